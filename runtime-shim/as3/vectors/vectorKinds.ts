/**
 * The four classes behind all Vectors. Each repeats the hottest methods, because the engine specialises a method to the
 * kinds of array that it has seen, and a shared one would see them all.
 */
import { OWN_CLASS } from "../classes/classOf.js";
import { toNumber } from "../conversions.js";
import type { Class } from "../toplevel/Class.js";
import { Vector } from "../toplevel/Vector.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";

export class IntVector extends Vector<int> {
  constructor(length: uint = 0, fixed: boolean = false) {
    super();
    prepare(this, int, length, fixed);
  }

  override get(index: number): int {
    const value = this[index];
    return value !== undefined ? value : super.get(index);
  }

  override set(index: number, value: int): int {
    const isWritable = index >>> 0 === index && (index < this.length || (index === this.length && !this.$fixed));
    return isWritable ? (this[index] = value) : super.set(index, value);
  }

  override push(...items: any[]): uint {
    if (this.$fixed) return super.push();
    for (let index = 0; index < items.length; index++) this[this.length] = int(items[index]);
    return this.length;
  }

  override $coerce(value: any): int {
    return int(value);
  }
}

export class UintVector extends Vector<uint> {
  constructor(length: uint = 0, fixed: boolean = false) {
    super();
    prepare(this, uint, length, fixed);
  }

  override get(index: number): uint {
    const value = this[index];
    return value !== undefined ? value : super.get(index);
  }

  override set(index: number, value: uint): uint {
    const isWritable = index >>> 0 === index && (index < this.length || (index === this.length && !this.$fixed));
    return isWritable ? (this[index] = value) : super.set(index, value);
  }

  override push(...items: any[]): uint {
    if (this.$fixed) return super.push();
    for (let index = 0; index < items.length; index++) this[this.length] = uint(items[index]);
    return this.length;
  }

  override $coerce(value: any): uint {
    return uint(value);
  }
}

export class NumberVector extends Vector<number> {
  static readonly $holdsFractions = true;

  constructor(length: uint = 0, fixed: boolean = false) {
    super();
    this[0] = this[1] = 0;
    prepare(this, Number, length, fixed);
  }

  override get(index: number): number {
    const value = this[index];
    return value !== undefined ? value : super.get(index);
  }

  override set(index: number, value: number): number {
    const isWritable = index >>> 0 === index && (index < this.length || (index === this.length && !this.$fixed));
    return isWritable ? (this[index] = value) : super.set(index, value);
  }

  override push(...items: any[]): uint {
    if (this.$fixed) return super.push();
    // Not through `$append`: once it has seen a list of arguments, the engine boxes the numbers of every list it gets.
    for (let index = 0; index < items.length; index++) this[this.length] = toNumber(items[index]);
    return this.length;
  }

  override $coerce(value: any): number {
    return toNumber(value);
  }

  override $append(items: ArrayLike<any>): this {
    for (let index = 0; index < items.length; index++) {
      const element = toNumber(items[index]);
      this[this.length] = element;
    }
    return this;
  }

  override $fillTo(length: number): void {
    for (let index = this.length; index < length; index++) this[index] = 0;
  }
}

/** `Vector.<*>`, and with another `type` and `elementType` any Vector that doesn't hold numbers. */
export class ObjectVector extends Vector<any> {
  declare [OWN_CLASS]: Class;

  constructor(length: uint = 0, fixed: boolean = false, type: Class = ObjectVector, elementType: Class = null) {
    super();
    this[OWN_CLASS] = type;
    prepare(this, elementType, length, fixed);
  }

  override get(index: number): any {
    const value = this[index];
    return value !== undefined ? value : super.get(index);
  }

  override set(index: number, value: any): any {
    const isWritable = index >>> 0 === index && (index < this.length || (index === this.length && !this.$fixed));
    return isWritable ? (this[index] = value) : super.set(index, value);
  }

  override push(...items: any[]): uint {
    if (items.length !== 1 || this.$fixed) return super.push(...items);
    const element = this.$coerce(items[0]);
    this[this.length] = element;
    return this.length;
  }

  override $create(): Vector<any> {
    return new (this.constructor as typeof ObjectVector)(0, false, this[OWN_CLASS], this.$elementType);
  }

  override $fillTo(length: number): void {
    const blank: any = this.$elementType === null ? undefined : null;
    for (let index = this.length; index < length; index++) this[index] = blank;
  }

  override $find(wanted: any, start: number): number {
    for (let index = start, { length } = this; index < length; index++) if (this[index] === wanted) return index;
    return -1;
  }

  override $remove(start: number, count: number): void {
    const length = this.length - count;
    for (let index = start; index < length; index++) this[index] = this[index + count];
    this.length = length;
  }

  override $nothing(): any {
    return undefined;
  }

  override $concatType(): Class {
    return ObjectVector;
  }

  override $coerceSought(value: any): any {
    return value ?? null;
  }
}

/** Its unwritten elements are null, as `join` shows in Flash, but code that knows its type reads them as false. */
export class BooleanVector extends ObjectVector {
  override get(index: number): boolean {
    const value = this[index];
    return (value !== undefined ? value : super.get(index)) === true;
  }

  override *[Symbol.iterator](): Iterator<boolean> {
    for (let index = 0; index < this.length; index++) yield this[index] === true;
  }
}

function prepare(vector: Vector<any>, elementType: Class, length: uint, fixed: boolean): void {
  vector.$elementType = elementType;
  if (length !== vector.length) vector.setLength(length);
  if (fixed) vector.$fixed = true;
}
