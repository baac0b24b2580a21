import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { type ColorValues, Tint } from "../Tint.js";
import { clamp } from "../units.js";

/** The colour transform in force, split into what a canvas can do by `globalAlpha` and what we must work out. */
export class Ink extends Tint {
  /** True when `opacity` says it all. */
  plain = true;
  opacity = 1;

  set(values: ColorValues): this {
    return this.copy(values).settle();
  }

  /** Becomes `outer` applied to an object's own transform. */
  within(outer: Ink, object: DisplayObject): this {
    this.copy(outer);
    if (object.$color) this.after(object.$color);
    this.alphaMultiplier *= object.$alpha;
    return this.settle();
  }

  /** A colour after all but `opacity`. */
  css(rgb: number, alpha: number): string {
    const red = clamp(((rgb >> 16) & 255) * this.redMultiplier + this.redOffset, 0, 255) | 0;
    const green = clamp(((rgb >> 8) & 255) * this.greenMultiplier + this.greenOffset, 0, 255) | 0;
    const blue = clamp((rgb & 255) * this.blueMultiplier + this.blueOffset, 0, 255) | 0;
    return `rgba(${red},${green},${blue},${(this.alphaOf(alpha * 255) / 255).toFixed(4)})`;
  }

  /** Applies all but `opacity` to straight RGBA bytes. */
  recolor(rgba: Uint8ClampedArray): void {
    const { redMultiplier, greenMultiplier, blueMultiplier, redOffset, greenOffset, blueOffset } = this;
    for (let at = 0; at < rgba.length; at += 4) {
      if (rgba[at + 3] === 0) continue;
      rgba[at] = rgba[at] * redMultiplier + redOffset;
      rgba[at + 1] = rgba[at + 1] * greenMultiplier + greenOffset;
      rgba[at + 2] = rgba[at + 2] * blueMultiplier + blueOffset;
      rgba[at + 3] = this.alphaOf(rgba[at + 3]);
    }
  }

  private get fadesByCanvas(): boolean {
    return this.alphaOffset === 0 && this.alphaMultiplier <= 1;
  }

  private alphaOf(alpha: number): number {
    return this.fadesByCanvas ? alpha : clamp(alpha * this.alphaMultiplier + this.alphaOffset, 0, 255);
  }

  private settle(): this {
    this.plain = this.fadesByCanvas && this.onlyFades;
    this.opacity = this.fadesByCanvas ? Math.max(this.alphaMultiplier, 0) : 1;
    return this;
  }
}

export const NO_INK = /* @__PURE__ */ new Ink();
