import { declareClass } from "../../as3/classes/declareClass.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { evenPadding, type Padding } from "../../player/pixels/filters/Padding.js";
import type { Region } from "../../player/pixels/region.js";

export class BitmapFilter {
  /** The values behind the accessors that `defineSettings` makes. */
  $settings: Record<string, any> = {};

  clone(): BitmapFilter {
    const copy: BitmapFilter = Object.create(Object.getPrototypeOf(this));
    copy.$settings = { ...this.$settings };
    return copy;
  }

  /** The scales are the image's pixels per stage pixel. */
  $padding(_scaleX: number, _scaleY: number): Padding {
    return evenPadding(0, 0);
  }

  /** The region to filter so that all of `output` comes out right. */
  $inputFor(output: Region, _source: Region): Region {
    const margin = Math.max(...Object.values(this.$padding(1, 1)));
    return {
      x: output.x - margin,
      y: output.y - margin,
      width: output.width + 2 * margin,
      height: output.height + 2 * margin,
    };
  }

  $filter(_job: FilterJob): void {
    throw notProvided("A filter that extends BitmapFilter directly");
  }

  static {
    declareClass(this, "flash.filters::BitmapFilter");
  }
}
