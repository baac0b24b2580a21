import { clampIndex } from "../builtins/indexes.js";
import { everyItem, filterItems, forEachItem, mapItems, someItem } from "../builtins/iteration.js";
import { sortArray } from "../builtins/sort.js";
import { localeTextOf } from "../callConversion.js";
import { declareClass } from "../classes/declareClass.js";
import { forwardingFunctions } from "../classes/forwardingFunctions.js";
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { strictEquals } from "../operators.js";
import {
  DELETE_PROPERTY,
  GET_PROPERTY,
  HAS_PROPERTY,
  KEYS,
  SET_PROPERTY,
  STRICT_EQUALS,
  UNHANDLED,
} from "../properties/hooks.js";
import type { Key } from "../properties/names.js";
import { IS_VECTOR, cast } from "../typeTests.js";
import { ElementIterator } from "../vectors/ElementIterator.js";
import { PROTOTYPE_METHODS, vectorMembers } from "../vectors/vectorMembers.js";
import { vectorIndexOf } from "../vectors/vectorIndexOf.js";
import type { Class } from "./Class.js";
import { int } from "./int.js";
import { uint } from "./uint.js";

/** An Array, of which TypeScript sees only what a Vector shares with it. */
const Elements = Array as unknown as new <T>(...elements: T[]) => {
  [index: number]: T;
  [Symbol.iterator](): Iterator<T>;
};

/** Beyond this the engine would stop the whole program, where Flash throws. */
const MOST_ELEMENTS = 2 ** 27;

/** Two Namespace objects can be strictly equal. */
function comparesByValue(value: any): boolean {
  return typeof value === "object" && value?.[STRICT_EQUALS] !== undefined;
}

/** What every `Vector.<T>` has. `vectorType` gives the classes that can be constructed. */
export class Vector<T> extends Elements<T> {
  declare length: uint;
  // The constructors set these: field initialisers would cost a call for each class in the chain.
  declare $fixed: boolean;
  /** Null for `*`. */
  declare $elementType: Class;

  constructor(_length: uint = 0, _fixed: boolean = false) {
    // Only arguments can make the engine store numbers unboxed from the start. A single one would be a length.
    if ((new.target as any).$holdsFractions) super(0.5 as T, 0.5 as T);
    else super();
    this.$fixed = false;
    if (new.target === Vector) throwError(1007);
  }

  get fixed(): boolean {
    return this.$fixed;
  }

  set fixed(value: boolean) {
    this.$fixed = Boolean(value);
  }

  /** `vector[index]` */
  get(index: number): T {
    return this.$isIndex(index, this.length) ? this[index] : this.$throwOutOfRange(index);
  }

  /** `vector[index] = value`, for a value that is already of the element type. */
  set(index: number, value: T): T {
    if (!this.$isIndex(index, this.$fixed ? this.length : this.length + 1)) this.$throwOutOfRange(index);
    return (this[index] = value);
  }

  /** `vector.length = length` */
  setLength(length: uint): uint {
    const wanted = uint(length);
    this.$checkResizable();
    if (wanted > MOST_ELEMENTS) throwError(1000);
    if (wanted < this.length) this.length = wanted;
    else this.$fillTo(wanted);
    return length;
  }

  concat(...items: any[]): Vector<T> {
    const result = this.slice();
    for (const item of items) {
      const other: Vector<T> = cast(item, this.$concatType());
      if (other.$elementType === this.$elementType) result.$copy(other, 0, other.length);
      else for (const element of other) result.push(element);
    }
    return result;
  }

  every(checker: Function, thisObject: any = null): boolean {
    return everyItem(this.$asArray(), cast(checker, Function), thisObject);
  }

  filter(checker: Function, thisObject: any = null): Vector<T> {
    return this.$create().$append(filterItems(this.$asArray(), cast(checker, Function), thisObject));
  }

  forEach(callback: Function, thisObject: any = null): void {
    forEachItem(this.$asArray(), cast(callback, Function), thisObject);
  }

  indexOf(searchElement: T, fromIndex: int = 0): int {
    const wanted = this.$coerceSought(searchElement);
    const start = clampIndex(fromIndex, this.length);
    if (!comparesByValue(wanted)) return this.$find(wanted, start);
    return this.$asArray().findIndex((element, index) => index >= start && strictEquals(element, wanted));
  }

  insertAt(index: int, element: T): void {
    this.$replace(clampIndex(int(index), this.length), 0, [element]);
  }

  join(separator: string = ","): string {
    const texts: string[] = [];
    for (let index = 0; index < this.length; index++) texts.push(stringOf(this[index]));
    return texts.join(stringOf(separator));
  }

  lastIndexOf(searchElement: T, fromIndex: int = 0x7fffffff): int {
    const wanted = this.$coerceSought(searchElement);
    let index = Math.min(clampIndex(fromIndex, this.length), this.length - 1);
    while (index >= 0 && !strictEquals(this[index], wanted)) index--;
    return index;
  }

  map(mapper: Function, thisObject: any = null): Vector<T> {
    const result = this.$create().$append(mapItems(this.$asArray(), cast(mapper, Function), thisObject));
    if (!mapper) result.setLength(this.length);
    return result;
  }

  pop(): T {
    this.$checkResizable();
    return this.length === 0 ? this.$nothing() : Array.prototype.pop.call(this);
  }

  push(...items: any[]): uint {
    this.$checkResizable();
    return this.$append(items).length;
  }

  removeAt(index: int): T {
    this.$checkResizable();
    const at = int(index) < 0 ? Math.max(this.length + int(index), 0) : int(index);
    const removed = this.get(at);
    this.$remove(at, 1);
    return removed;
  }

  reverse(): Vector<T> {
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      const element = this[low];
      this[low] = this[high];
      this[high] = element;
    }
    return this;
  }

  shift(): T {
    this.$checkResizable();
    if (this.length === 0) return this.$nothing();
    const first = this[0];
    this.$remove(0, 1);
    return first;
  }

  slice(startIndex: int = 0, endIndex: int = 0x7fffffff): Vector<T> {
    return this.$create().$copy(this, clampIndex(startIndex, this.length), clampIndex(endIndex, this.length));
  }

  some(checker: Function, thisObject: any = null): boolean {
    return someItem(this.$asArray(), cast(checker, Function), thisObject);
  }

  sort(sortBehavior: any): Vector<T> {
    sortArray(this.$asArray(), sortBehavior);
    return this;
  }

  splice(startIndex: int, deleteCount: uint = 0xffffffff, ...items: any[]): Vector<T> {
    const start = clampIndex(startIndex, this.length);
    const count = clampIndex(deleteCount, this.length - start);
    const removed = this.slice(start, start + count);
    // Whatever its documentation says, Flash splices a fixed Vector.
    this.$replace(start, count, items, false);
    return removed;
  }

  override toLocaleString(): string {
    return Array.from(this, localeTextOf).join();
  }

  override toString(): string {
    return this.join();
  }

  unshift(...items: any[]): uint {
    this.$replace(0, 0, items);
    return this.length;
  }

  /** A store of any value into an element. */
  $coerce(value: any): T {
    return this.$elementType === null ? value : cast(value, this.$elementType);
  }

  /** An empty Vector of the same type. */
  $create(): Vector<T> {
    return new (this.constructor as new () => Vector<T>)();
  }

  $append(items: ArrayLike<any>): this {
    for (let index = 0; index < items.length; index++) {
      const element = this.$coerce(items[index]);
      this[this.length] = element;
    }
    return this;
  }

  /** Appends elements that are of the right type already. */
  $copy(source: Vector<T>, start: number, end: number): this {
    for (let index = start; index < end; index++) this[this.length] = source[index];
    return this;
  }

  /** Grows by appending, which leaves the engine's array without holes: those would slow every read by a fifth. */
  $fillTo(length: number): void {
    for (let index = this.length; index < length; index++) this[index] = 0 as T;
  }

  /** What `pop` and `shift` give when there is no element. */
  $nothing(): T {
    return 0 as T;
  }

  $concatType(): Class {
    return this.constructor;
  }

  $coerceSought(value: any): any {
    return this.$coerce(value);
  }

  $find(wanted: T, start: number): number {
    for (let index = start, { length } = this; index < length; index++) if (this[index] === wanted) return index;
    return -1;
  }

  $remove(start: number, count: number): void {
    const length = this.length - count;
    for (let index = start; index < length; index++) this[index] = this[index + count];
    this.length = length;
  }

  private $replace(start: number, count: number, items: any[], checksFixed: boolean = true): void {
    if (checksFixed) this.$checkResizable();
    const elements = items.length > 0 ? items.map((item) => this.$coerce(item)) : items;
    const { length } = this;
    const growth = elements.length - count;
    if (growth > 0) {
      this.$fillTo(length + growth);
      for (let index = length - 1; index >= start + count; index--) this[index + growth] = this[index];
    } else if (growth < 0) {
      this.$remove(start, -growth);
    }
    for (let index = 0; index < elements.length; index++) this[start + index] = elements[index];
  }

  private $asArray(): any[] {
    return this as unknown as any[];
  }

  private $checkResizable(): void {
    if (this.$fixed) throwError(1126);
  }

  private $isIndex(index: number, limit: number): boolean {
    return index >>> 0 === index && index < limit;
  }

  private $throwOutOfRange(index: number): never {
    throwError(1125, index, this.length);
  }

  override [Symbol.iterator](): Iterator<T> {
    return new ElementIterator(this);
  }

  get [IS_VECTOR](): boolean {
    return true;
  }

  [GET_PROPERTY](key: Key): any {
    const index = vectorIndexOf(key);
    if (index === undefined) return UNHANDLED;
    return this.$isIndex(index, this.length) ? this[index] : this.$throwOutOfRange(index);
  }

  [SET_PROPERTY](key: Key, value: any): unknown {
    const index = vectorIndexOf(key);
    return index === undefined ? UNHANDLED : this.set(index, this.$coerce(value));
  }

  [HAS_PROPERTY](key: Key): boolean | typeof UNHANDLED {
    return this.$isIndex(vectorIndexOf(key), this.length) || UNHANDLED;
  }

  [DELETE_PROPERTY](): boolean {
    return true;
  }

  [KEYS](): Iterable<number> {
    return this.$asArray().keys();
  }

  static {
    declareClass(this, "__AS3__.vec::Vector", {
      base: Object,
      as3Methods: true,
      hidden: ["get", "set", "setLength"],
      members: vectorMembers(),
      prototype: () => forwardingFunctions(this, PROTOTYPE_METHODS),
    });
  }
}
