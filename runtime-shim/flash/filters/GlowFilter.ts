import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { blurPadding } from "../../player/pixels/filters/blur.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { applyLighting } from "../../player/pixels/filters/lighting.js";
import type { Padding } from "../../player/pixels/filters/Padding.js";
import { fadeRamp } from "../../player/pixels/filters/ramps.js";
import { defineSettings, GLOW_SETTINGS, toAlpha, toRgb } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

export class GlowFilter extends BitmapFilter {
  declare color: uint;
  declare alpha: number;
  declare blurX: number;
  declare blurY: number;
  declare strength: number;
  declare quality: int;
  declare inner: boolean;
  declare knockout: boolean;

  constructor(
    color: uint = 0xff0000,
    alpha: number = 1,
    blurX: number = 6,
    blurY: number = 6,
    strength: number = 2,
    quality: int = 1,
    inner: boolean = false,
    knockout: boolean = false,
  ) {
    super();
    Object.assign(this, { color, alpha, blurX, blurY, strength, quality, inner, knockout });
  }

  override $padding(scaleX: number, scaleY: number): Padding {
    return blurPadding(this, scaleX, scaleY);
  }

  override $filter({ image, scaleX, scaleY }: FilterJob): void {
    const ramp = fadeRamp(this.color, this.alpha);
    applyLighting(
      image,
      this,
      { ramp, level: this.inner ? "gap" : "cover", placement: this.inner ? "inner" : "outer" },
      scaleX,
      scaleY,
    );
  }

  static {
    defineSettings(this, { ...GLOW_SETTINGS, color: toRgb, alpha: toAlpha, inner: Boolean });
    declareClass(this, "flash.filters::GlowFilter", { final: true });
  }
}
