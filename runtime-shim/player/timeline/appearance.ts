import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { filtersOf } from "../art/filters.js";
import type { Appearance } from "../art/model.js";

/** How a child looks where no frame has said otherwise. */
export const BLANK_APPEARANCE: Appearance = {
  matrix: [1, 0, 0, 1, 0, 0],
  tint: [1, 1, 1, 1, 0, 0, 0, 0],
  filters: [],
  blendMode: "normal",
  cacheAsBitmap: false,
  opaqueBackground: null,
  ratio: 0,
};

/** Once code has moved or coloured an object, its timeline leaves it alone. */
export function applyAppearance(object: DisplayObject, appearance: Appearance): void {
  if (object.$isSetByCode) return;
  const { matrix, tint, filters, blendMode, cacheAsBitmap, visible, opaqueBackground } = appearance;
  if (matrix) {
    const [a, b, c, d, tx, ty] = matrix;
    object.$setMatrix({ a, b, c, d, tx, ty });
  }
  if (tint) {
    const [redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier] = tint;
    const offsets = { redOffset: tint[4], greenOffset: tint[5], blueOffset: tint[6], alphaOffset: tint[7] };
    object.$setColorTransform({ redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier, ...offsets });
  }
  if (filters && object.$filters !== filtersOf(filters)) {
    object.$filters = filtersOf(filters);
    object.$invalidate();
  }
  object.$blendMode = blendMode ?? object.$blendMode;
  object.$cacheAsBitmap = cacheAsBitmap ?? object.$cacheAsBitmap;
  object.$visible = visible ?? object.$visible;
  if (opaqueBackground !== undefined) object.$opaqueBackground = opaqueBackground;
  object.$version++;
  object.$isSetByCode = false;
}
