import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { ColorTransform } from "../../flash/geom/ColorTransform.js";
import { clamp } from "../../player/units.js";

const mix = (from: number, to: number, share: number): number => from * (1 - share) + to * share;

/**
 * A colour transform in the terms of Flash Professional's colour effects.
 * @missing static fromXML
 */
export class Color extends ColorTransform {
  private $tintColor: uint = 0;
  private $tintMultiplier = 0;

  static interpolateColor(fromColor: uint, toColor: uint, progress: number): uint {
    const channel = (shift: number): number =>
      mix((fromColor >>> shift) & 0xff, (toColor >>> shift) & 0xff, progress) << shift;
    return (channel(24) | channel(16) | channel(8) | channel(0)) >>> 0;
  }

  static interpolateTransform(fromColor: ColorTransform, toColor: ColorTransform, progress: number): ColorTransform {
    const between = new ColorTransform();
    for (const channel of ["red", "green", "blue", "alpha"] as const) {
      for (const key of [`${channel}Multiplier`, `${channel}Offset`] as const)
        between[key] = mix(fromColor[key], toColor[key], progress);
    }
    return between;
  }

  /** From -1, which is black, to 1, which is white. */
  get brightness(): number {
    return this.redOffset ? 1 - this.redMultiplier : this.redMultiplier - 1;
  }

  set brightness(value: number) {
    const level = clamp(+value, -1, 1);
    this.$blend(Math.abs(level), () => (level > 0 ? level * 0xff : 0));
  }

  get tintColor(): uint {
    return this.$tintColor;
  }

  set tintColor(value: uint) {
    this.setTint(value >>> 0, this.$tintMultiplier);
  }

  get tintMultiplier(): number {
    return this.$tintMultiplier;
  }

  set tintMultiplier(value: number) {
    this.setTint(this.$tintColor, +value);
  }

  setTint(tintColor: uint, tintMultiplier: number): void {
    this.$tintColor = tintColor;
    this.$tintMultiplier = tintMultiplier;
    this.$blend(tintMultiplier, (shift) => Math.round(((tintColor >> shift) & 0xff) * tintMultiplier));
  }

  /** Takes `share` of each colour away, and adds an offset in its place. */
  private $blend(share: number, offsetAt: (shift: number) => number): void {
    this.redMultiplier = this.greenMultiplier = this.blueMultiplier = 1 - share;
    [this.redOffset, this.greenOffset, this.blueOffset] = [16, 8, 0].map(offsetAt);
  }

  static {
    declareClass(this, "fl.motion::Color");
  }
}
