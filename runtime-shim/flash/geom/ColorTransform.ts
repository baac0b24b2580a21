import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

const FIELDS = [
  "redMultiplier",
  "greenMultiplier",
  "blueMultiplier",
  "alphaMultiplier",
  "redOffset",
  "greenOffset",
  "blueOffset",
  "alphaOffset",
] as const;

export class ColorTransform {
  declare redMultiplier: number;
  declare greenMultiplier: number;
  declare blueMultiplier: number;
  declare alphaMultiplier: number;
  declare redOffset: number;
  declare greenOffset: number;
  declare blueOffset: number;
  declare alphaOffset: number;

  constructor(
    redMultiplier: number = 1,
    greenMultiplier: number = 1,
    blueMultiplier: number = 1,
    alphaMultiplier: number = 1,
    redOffset: number = 0,
    greenOffset: number = 0,
    blueOffset: number = 0,
    alphaOffset: number = 0,
  ) {
    this.redMultiplier = +redMultiplier;
    this.greenMultiplier = +greenMultiplier;
    this.blueMultiplier = +blueMultiplier;
    this.alphaMultiplier = +alphaMultiplier;
    this.redOffset = +redOffset;
    this.greenOffset = +greenOffset;
    this.blueOffset = +blueOffset;
    this.alphaOffset = +alphaOffset;
  }

  get color(): uint {
    return ((this.redOffset << 16) | (this.greenOffset << 8) | this.blueOffset) >>> 0;
  }
  set color(value: uint) {
    this.redMultiplier = this.greenMultiplier = this.blueMultiplier = 0;
    this.redOffset = (value >> 16) & 0xff;
    this.greenOffset = (value >> 8) & 0xff;
    this.blueOffset = value & 0xff;
  }

  concat(second: ColorTransform): void {
    this.redOffset += this.redMultiplier * second.redOffset;
    this.greenOffset += this.greenMultiplier * second.greenOffset;
    this.blueOffset += this.blueMultiplier * second.blueOffset;
    this.alphaOffset += this.alphaMultiplier * second.alphaOffset;
    this.redMultiplier *= second.redMultiplier;
    this.greenMultiplier *= second.greenMultiplier;
    this.blueMultiplier *= second.blueMultiplier;
    this.alphaMultiplier *= second.alphaMultiplier;
  }

  toString(): string {
    return `(${FIELDS.map((name) => `${name}=${this[name]}`).join(", ")})`;
  }

  static {
    declareClass(this, "flash.geom::ColorTransform", {
      members: Object.fromEntries(FIELDS.map((name) => [name, "Number"])),
    });
  }
}
