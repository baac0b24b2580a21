import { declareClass } from "../../as3/classes/declareClass.js";
import { required } from "../../player/arguments.js";
import { applyColorMatrix } from "../../player/pixels/filters/colorMatrix.js";
import type { FilterJob } from "../../player/pixels/filters/FilterJob.js";
import { defineSettings, toFloat } from "../../player/pixels/filters/settings.js";
import { BitmapFilter } from "./BitmapFilter.js";

const IDENTITY = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];

function toMatrix(values: any[]): number[] {
  required(values, "matrix");
  return IDENTITY.map((_, index) => toFloat(values[index]));
}

export class ColorMatrixFilter extends BitmapFilter {
  declare matrix: any[];

  constructor(matrix: any[] = null) {
    super();
    this.matrix = matrix ?? IDENTITY;
  }

  override $filter({ image }: FilterJob): void {
    applyColorMatrix(image, this.matrix);
  }

  static {
    defineSettings(this, { matrix: toMatrix });
    declareClass(this, "flash.filters::ColorMatrixFilter", { final: true });
  }
}
