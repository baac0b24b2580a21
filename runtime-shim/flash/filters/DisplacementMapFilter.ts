import { declareClass } from "../../as3/classes/declareClass.js";
import { toNumber } from "../../as3/conversions.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { oneOf } from "../../player/arguments.js";
import { displace } from "../../player/pixels/filters/displacement.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { between, defineSettings, toAlpha, toFloat, toRgb } from "../../player/pixels/filters/settings.js";
import type { Region } from "../../player/pixels/region.js";
import type { BitmapData } from "../display/BitmapData.js";
import { Point } from "../geom/Point.js";
import { BitmapFilter } from "./BitmapFilter.js";

const toScale = (value: any): number => toFloat(between(-65535, 65535)(value));
const toChannel = (value: any): uint => toNumber(value) >>> 0;

function toMode(mode: string): string {
  return oneOf(mode, ["wrap", "clamp", "ignore", "color"], "mode");
}

export class DisplacementMapFilter extends BitmapFilter {
  declare mapBitmap: BitmapData;
  declare mapPoint: Point;
  declare componentX: uint;
  declare componentY: uint;
  declare scaleX: number;
  declare scaleY: number;
  declare mode: string;
  declare color: uint;
  declare alpha: number;

  constructor(
    mapBitmap: BitmapData = null,
    mapPoint: Point = null,
    componentX: uint = 0,
    componentY: uint = 0,
    scaleX: number = 0,
    scaleY: number = 0,
    mode: string = "wrap",
    color: uint = 0,
    alpha: number = 0,
  ) {
    super();
    Object.assign(this, { mapBitmap, mapPoint, componentX, componentY, scaleX, scaleY, mode, color, alpha });
  }

  /** A pixel may be fetched from anywhere. */
  override $inputFor(_output: Region, source: Region): Region {
    return source;
  }

  override $filter({ image, input, origin, scaleX, scaleY }: FilterJob): void {
    const map = this.mapBitmap?.$surface;
    if (map) displace(image, input, origin, map, this, scaleX, scaleY);
  }

  static {
    defineSettings(
      this,
      {
        mapBitmap: (map) => map ?? null,
        mapPoint: (point) => new Point(point?.x | 0, point?.y | 0),
        componentX: toChannel,
        componentY: toChannel,
        scaleX: toScale,
        scaleY: toScale,
        mode: toMode,
        color: toRgb,
        alpha: toAlpha,
      },
      (name, value) => (name === "mapPoint" ? value.clone() : value),
    );
    declareClass(this, "flash.filters::DisplacementMapFilter", { final: true });
  }
}
