import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { blurPadding, blurSurface } from "../../player/pixels/filters/blur.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import type { Padding } from "../../player/pixels/filters/Padding.js";
import { BLUR_SETTINGS, defineSettings } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

export class BlurFilter extends BitmapFilter {
  declare blurX: number;
  declare blurY: number;
  declare quality: int;

  constructor(blurX: number = 4, blurY: number = 4, quality: int = 1) {
    super();
    Object.assign(this, { blurX, blurY, quality });
  }

  override $padding(scaleX: number, scaleY: number): Padding {
    return blurPadding(this, scaleX, scaleY);
  }

  override $filter({ image, scaleX, scaleY }: FilterJob): void {
    blurSurface(image, this, scaleX, scaleY);
  }

  static {
    defineSettings(this, BLUR_SETTINGS);
    declareClass(this, "flash.filters::BlurFilter", { final: true });
  }
}
