import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { convolve } from "../../player/pixels/filters/convolution.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { evenPadding, type Padding } from "../../player/pixels/filters/Padding.js";
import { defineSettings, listOf, toAlpha, toFloat, toRgb, wholeBetween } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

const WIDEST = 15;

export class ConvolutionFilter extends BitmapFilter {
  declare matrixX: number;
  declare matrixY: number;
  declare matrix: any[];
  declare divisor: number;
  declare bias: number;
  declare preserveAlpha: boolean;
  declare clamp: boolean;
  declare color: uint;
  declare alpha: number;

  constructor(
    matrixX: number = 0,
    matrixY: number = 0,
    matrix: any[] = null,
    divisor: number = 1,
    bias: number = 0,
    preserveAlpha: boolean = true,
    clamp: boolean = true,
    color: uint = 0,
    alpha: number = 0,
  ) {
    super();
    Object.assign(this, { matrixX, matrixY, matrix: matrix ?? [], divisor, bias, preserveAlpha, clamp, color, alpha });
  }

  override $padding(): Padding {
    return evenPadding(this.matrixX >> 1, this.matrixY >> 1);
  }

  override $filter({ image, input }: FilterJob): void {
    convolve(image, input, this);
  }

  static {
    defineSettings(
      this,
      {
        matrixX: wholeBetween(0, WIDEST),
        matrixY: wholeBetween(0, WIDEST),
        matrix: listOf("matrix", toFloat, WIDEST * WIDEST),
        divisor: toFloat,
        bias: toFloat,
        preserveAlpha: Boolean,
        clamp: Boolean,
        color: toRgb,
        alpha: toAlpha,
      },
      (name, value, { matrixX, matrixY }) =>
        name === "matrix" ? Array.from({ length: matrixX * matrixY }, (_, index) => value[index] ?? 0) : value,
    );
    declareClass(this, "flash.filters::ConvolutionFilter");
  }
}
