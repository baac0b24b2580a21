import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { RgbaImage } from "../../host/Host.js";
import { Affine, type AffineValues } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { currentPlayer } from "../current.js";
import { applyScroll } from "../list/geometry.js";
import { applyScrollRects } from "../list/scrolling.js";
import type { Region } from "../pixels/region.js";
import type { Player } from "../Player.js";
import type { ColorValues } from "../Tint.js";
import { paintComposited } from "./compositing.js";
import { Ink } from "./Ink.js";
import { measure } from "./measure.js";
import { Painter } from "./Painter.js";
import { Target } from "./Target.js";

class Rasteriser {
  readonly painter: Painter;
  readonly target: Target;

  constructor({ host }: Player) {
    this.painter = new Painter(host, false);
    this.target = Target.create(host, 1, 1, true);
  }
}

/**
 * Draws an object on nothing, for `BitmapData.draw`: by `matrix` and `color` in place of its own, and visible or not.
 * The result is the part of `area` that the object covers, or null when there is none.
 */
export function rasterise(
  source: DisplayObject,
  area: Region,
  matrix: AffineValues,
  color: ColorValues,
  smoothing: boolean,
): (RgbaImage & Region) | null {
  applyScrollRects();
  const placed = applyScroll(matrix ? new Affine().copy(matrix) : new Affine(), source);
  const covered = measure(new Bounds(), source, placed, 1).grow(1).roundOut();
  const {
    xMin: x,
    yMin: y,
    width,
    height,
  } = covered.intersect(new Bounds().set(area.x, area.y, area.x + area.width, area.y + area.height));
  if (!(width > 0 && height > 0)) return null;

  const { painter, target } = currentPlayer().service(Rasteriser);
  placed.tx -= x;
  placed.ty -= y;
  painter.begin(target.clear(width, height), covered.set(0, 0, width, height), 1);
  painter.inGroup = true;
  painter.source = source;
  painter.smoothing = smoothing ? "always" : "asked";
  if (color) painter.ink = new Ink().set(color);
  if (painter.ink.opacity > 0) paintComposited(painter, source, placed, "normal");
  painter.source = null;
  return { x, y, width, height, data: target.context.getImageData(0, 0, width, height).data };
}
