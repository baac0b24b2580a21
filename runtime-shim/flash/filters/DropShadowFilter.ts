import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { applyLighting, lightingPadding } from "../../player/pixels/filters/lighting.js";
import type { Padding } from "../../player/pixels/filters/Padding.js";
import { fadeRamp } from "../../player/pixels/filters/ramps.js";
import { defineSettings, LIGHT_SETTINGS, toAlpha, toRgb } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

export class DropShadowFilter extends BitmapFilter {
  declare distance: number;
  declare angle: number;
  declare color: uint;
  declare alpha: number;
  declare blurX: number;
  declare blurY: number;
  declare strength: number;
  declare quality: int;
  declare inner: boolean;
  declare knockout: boolean;
  declare hideObject: boolean;

  constructor(
    distance: number = 4,
    angle: number = 45,
    color: uint = 0,
    alpha: number = 1,
    blurX: number = 4,
    blurY: number = 4,
    strength: number = 1,
    quality: int = 1,
    inner: boolean = false,
    knockout: boolean = false,
    hideObject: boolean = false,
  ) {
    super();
    Object.assign(this, {
      distance,
      angle,
      color,
      alpha,
      blurX,
      blurY,
      strength,
      quality,
      inner,
      knockout,
      hideObject,
    });
  }

  override $padding(scaleX: number, scaleY: number): Padding {
    return lightingPadding(this, false, scaleX, scaleY);
  }

  override $filter({ image, scaleX, scaleY }: FilterJob): void {
    const { inner, hideObject, knockout } = this;
    const ramp = fadeRamp(this.color, this.alpha);
    const placement = inner ? "inner" : hideObject && !knockout ? "full" : "outer";
    applyLighting(image, this, { ramp, level: inner ? "gap" : "cover", placement, hideObject }, scaleX, scaleY);
  }

  static {
    defineSettings(this, { ...LIGHT_SETTINGS, color: toRgb, alpha: toAlpha, inner: Boolean, hideObject: Boolean });
    declareClass(this, "flash.filters::DropShadowFilter", { final: true });
  }
}
