import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { ColorTransform } from "../../flash/geom/ColorTransform.js";
import { Affine, type AffineValues, IDENTITY } from "../Affine.js";
import { rasterise } from "../render/rasterise.js";
import { blendOf } from "./blendModes.js";
import { isNeutral, transformColors } from "./colorTransform.js";
import { drawSurface } from "./drawSurface.js";
import type { Region } from "./region.js";
import { Surface } from "./Surface.js";
import { surfaceFromRgba } from "./surfaceCanvas.js";

/** What `BitmapData.draw` does. `clip` lies on the target; the matrix, colour and mode may be null. */
export function drawSource(
  target: Surface,
  source: Surface | DisplayObject,
  matrix: AffineValues,
  color: ColorTransform,
  blendMode: string,
  clip: Region,
  smoothing: boolean,
): void {
  if (clip.width === 0) return;
  const blend = blendMode === null ? undefined : blendOf(blendMode);
  if (!(source instanceof Surface)) {
    const drawn = rasterise(source, clip, matrix, color, smoothing);
    if (!drawn) return;
    const image = surfaceFromRgba(drawn.data, drawn.width, drawn.height);
    drawSurface(target, image, new Affine().set(1, 0, 0, 1, drawn.x, drawn.y), clip, blend, false);
    return;
  }
  const recolored = color !== null && !isNeutral(color);
  const image = recolored || source === target ? source.clone(true) : source;
  if (recolored) transformColors(image, image.bounds, color);
  drawSurface(target, image, matrix ?? IDENTITY, clip, blend, smoothing);
}
