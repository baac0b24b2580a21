import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { applyLighting, lightingPadding } from "../../player/pixels/filters/lighting.js";
import type { Padding } from "../../player/pixels/filters/Padding.js";
import { gradientRamp } from "../../player/pixels/filters/ramps.js";
import { defineSettings, fitStops, GRADIENT_SETTINGS } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

export class GradientBevelFilter extends BitmapFilter {
  declare distance: number;
  declare angle: number;
  declare colors: any[];
  declare alphas: any[];
  declare ratios: any[];
  declare blurX: number;
  declare blurY: number;
  declare strength: number;
  declare quality: int;
  declare type: string;
  declare knockout: boolean;

  constructor(
    distance: number = 4,
    angle: number = 45,
    colors: any[] = null,
    alphas: any[] = null,
    ratios: any[] = null,
    blurX: number = 4,
    blurY: number = 4,
    strength: number = 1,
    quality: int = 1,
    type: string = "inner",
    knockout: boolean = false,
  ) {
    super();
    Object.assign(this, { distance, angle, blurX, blurY, strength, quality, type, knockout });
    Object.assign(this, { colors: colors ?? [], alphas: alphas ?? [], ratios: ratios ?? [] });
  }

  override $padding(scaleX: number, scaleY: number): Padding {
    return lightingPadding(this, true, scaleX, scaleY);
  }

  override $filter({ image, scaleX, scaleY }: FilterJob): void {
    const ramp = gradientRamp(this.colors, this.alphas, this.ratios);
    applyLighting(image, this, { ramp, level: "slope", placement: this.type }, scaleX, scaleY);
  }

  static {
    defineSettings(this, GRADIENT_SETTINGS, fitStops);
    declareClass(this, "flash.filters::GradientBevelFilter", { final: true });
  }
}
