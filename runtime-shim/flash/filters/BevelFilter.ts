import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { applyLighting, lightingPadding } from "../../player/pixels/filters/lighting.js";
import type { Padding } from "../../player/pixels/filters/Padding.js";
import { bevelRamp } from "../../player/pixels/filters/ramps.js";
import { defineSettings, LIGHT_SETTINGS, toAlpha, toFilterType, toRgb } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

export class BevelFilter extends BitmapFilter {
  declare distance: number;
  declare angle: number;
  declare highlightColor: uint;
  declare highlightAlpha: number;
  declare shadowColor: uint;
  declare shadowAlpha: number;
  declare blurX: number;
  declare blurY: number;
  declare strength: number;
  declare quality: int;
  declare type: string;
  declare knockout: boolean;

  constructor(
    distance: number = 4,
    angle: number = 45,
    highlightColor: uint = 0xffffff,
    highlightAlpha: number = 1,
    shadowColor: uint = 0,
    shadowAlpha: number = 1,
    blurX: number = 4,
    blurY: number = 4,
    strength: number = 1,
    quality: int = 1,
    type: string = "inner",
    knockout: boolean = false,
  ) {
    super();
    Object.assign(this, {
      distance,
      angle,
      highlightColor,
      highlightAlpha,
      shadowColor,
      shadowAlpha,
      blurX,
      blurY,
      strength,
      quality,
      type,
      knockout,
    });
  }

  override $padding(scaleX: number, scaleY: number): Padding {
    return lightingPadding(this, true, scaleX, scaleY);
  }

  override $filter({ image, scaleX, scaleY }: FilterJob): void {
    const ramp = bevelRamp(this.shadowColor, this.shadowAlpha, this.highlightColor, this.highlightAlpha);
    applyLighting(image, this, { ramp, level: "slope", placement: this.type }, scaleX, scaleY);
  }

  static {
    defineSettings(this, {
      ...LIGHT_SETTINGS,
      highlightColor: toRgb,
      highlightAlpha: toAlpha,
      shadowColor: toRgb,
      shadowAlpha: toAlpha,
      type: toFilterType,
    });
    declareClass(this, "flash.filters::BevelFilter", { final: true });
  }
}
