import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { isWithin } from "../list/children.js";
import { placeIn, worldMatrix } from "../list/geometry.js";
import { clipToFigure } from "./figures.js";
import { Ink, NO_INK } from "./Ink.js";
import { measure } from "./measure.js";
import type { Painter } from "./Painter.js";
import { Target } from "./Target.js";

const OPERATIONS: Record<string, GlobalCompositeOperation> = {
  multiply: "multiply",
  screen: "screen",
  lighten: "lighten",
  darken: "darken",
  difference: "difference",
  add: "lighter",
  overlay: "overlay",
  hardlight: "hard-light",
  erase: "destination-out",
};

/** A spare canvas and working values. One is taken for each object that is being composited. */
class Group {
  target: Target = null;
  /** Where it lies on the target under it. */
  readonly place = new Bounds();
  readonly area = new Bounds();
  readonly matrix = new Affine();
  readonly maskMatrix = new Affine();
  readonly ink = new Ink();
}

const spareGroups: Group[] = [];
const masksInUse: DisplayObject[] = [];
const scratch = /* @__PURE__ */ new Affine();

/** Draws an object through its mask and in a blend mode. */
export function paintComposited(painter: Painter, object: DisplayObject, matrix: Affine, blendMode: string): void {
  const mode = painter.silhouette || blendMode === "shader" ? "normal" : blendMode;
  if ((mode === "alpha" || mode === "erase") && !painter.inGroup) return;
  const mask = masksInUse.includes(object.$mask) ? null : object.$mask;
  const group = spareGroups.pop() ?? new Group();
  const { target } = painter;

  const clips = mask !== null && isOneFill(mask) && !masksByAlpha(object);
  if (clips) clipToFigure(painter, mask.$drawing, placeMask(painter, group.maskMatrix, object, matrix));
  if (mask && !clips) {
    paintGroup(painter, group, object, matrix, mask, mode);
  } else if (mode === "normal") {
    painter.paintFiltered(object, matrix);
  } else if (mode in OPERATIONS && isOneDrawCall(object)) {
    target.context.globalCompositeOperation = OPERATIONS[mode];
    painter.paintFiltered(object, matrix);
    target.context.globalCompositeOperation = "source-over";
  } else {
    paintGroup(painter, group, object, matrix, null, mode);
  }
  if (clips) target.restore();
  spareGroups.push(group);
}

function isCached(object: DisplayObject): boolean {
  return object.$cacheAsBitmap || object.$filters !== null;
}

/** A mask's alpha counts only when both it and the object are cached as bitmaps. */
function masksByAlpha(object: DisplayObject): boolean {
  return isCached(object) && isCached(object.$mask);
}

function isOneFill(object: DisplayObject): boolean {
  const figures = object.$drawing?.figures;
  return (
    figures?.length === 1 &&
    !figures[0].line &&
    !object.$children?.length &&
    !object.$mask &&
    !object.$scrollRect &&
    !object.$scale9Grid
  );
}

function isOneDrawCall(object: DisplayObject): boolean {
  if (isCached(object)) return true;
  return (
    !object.$children?.length &&
    !object.$drawContent &&
    object.$opaqueBackground === null &&
    !(object.$drawing?.figures.length > 1)
  );
}

/** Sets `out` to the matrix from the mask's coordinates to the canvas, given the object's. */
function placeMask(painter: Painter, out: Affine, object: DisplayObject, matrix: Affine): Affine {
  // BitmapData.draw sets aside the matrix of its source, but not that of a mask beside it.
  const space = object === painter.source && !isWithin(object.$mask, object) ? object.$parent : object;
  out.compose(matrix, worldMatrix(space, scratch).invert());
  return placeIn(out, out.compose(out, worldMatrix(object.$mask.$parent, scratch)), object.$mask);
}

function paintGroup(
  painter: Painter,
  group: Group,
  object: DisplayObject,
  matrix: Affine,
  mask: DisplayObject,
  mode: string,
): void {
  const { target, area, cull, ink, inGroup } = painter;
  const place = measure(group.place, object, matrix, painter.scale).grow(1).roundOut().intersect(area);
  if (mask)
    place.intersect(
      measure(group.area, mask, placeMask(painter, group.maskMatrix, object, matrix), painter.scale)
        .grow(1)
        .roundOut(),
    );
  if (place.width === 0 || place.height === 0) return;

  // In a blend mode the object fades as a whole. Otherwise each of its parts does.
  const fadesWhole = mode !== "normal" && ink.plain;
  group.area.set(0, 0, place.width, place.height);
  group.matrix.set(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx - place.xMin, matrix.ty - place.yMin);
  painter.area = group.area;
  painter.cull = null;
  painter.inGroup = inGroup || mode !== "normal";
  painter.ink = fadesWhole ? NO_INK : ink;
  painter.target = canvasFor(painter, group, place);
  painter.paintFiltered(object, group.matrix);
  if (mask) cutToMask(painter, group, object);

  painter.target = target;
  painter.area = area;
  painter.cull = cull;
  painter.inGroup = inGroup;
  painter.ink = ink;
  blend(target, group.target, place, mode, fadesWhole ? ink.opacity : 1);
}

function canvasFor(painter: Painter, group: Group, size: Bounds): Target {
  group.target ??= Target.create(painter.host, size.width, size.height);
  return group.target.clear(size.width, size.height);
}

function cutToMask(painter: Painter, group: Group, object: DisplayObject): void {
  const { silhouette } = painter;
  const mask = object.$mask;
  const stencil = spareGroups.pop() ?? new Group();
  const matrix = placeMask(painter, group.maskMatrix, object, group.matrix);
  painter.target = canvasFor(painter, stencil, group.area);
  painter.silhouette ||= !masksByAlpha(object);
  painter.ink = painter.silhouette ? NO_INK : stencil.ink.within(NO_INK, mask);
  masksInUse.push(mask);
  if (mask.$mask) paintComposited(painter, mask, matrix, "normal");
  else painter.paintFiltered(mask, matrix);
  masksInUse.pop();
  blend(group.target, stencil.target, group.area, "alpha", 1);
  painter.silhouette = silhouette;
  spareGroups.push(stencil);
}

/** Draws the top left of `source` at `place`. */
function blend(target: Target, source: Target, place: Bounds, mode: string, opacity: number): void {
  const { context } = target;
  const { xMin: x, yMin: y, width, height } = place;
  if (mode === "invert") fillWhite(source, "source-atop", 0, 0, width, height);
  // A canvas can't subtract, but it can add to the negative.
  if (mode === "subtract") fillWhite(target, "difference", x, y, width, height);
  target.untransform();
  if (mode === "alpha") target.clipToBox(x, y, width, height);
  target.setAlpha(opacity);
  context.globalCompositeOperation =
    mode === "alpha"
      ? "destination-in"
      : mode === "invert"
        ? "difference"
        : mode === "subtract"
          ? "lighter"
          : (OPERATIONS[mode] ?? "source-over");
  context.drawImage(source.canvas, 0, 0, width, height, x, y, width, height);
  context.globalCompositeOperation = "source-over";
  if (mode === "alpha") target.restore();
  if (mode === "subtract") fillWhite(target, "difference", x, y, width, height);
}

function fillWhite(
  target: Target,
  operation: GlobalCompositeOperation,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const { context } = target;
  target.untransform();
  target.setAlpha(1);
  context.globalCompositeOperation = operation;
  context.fillStyle = "#fff";
  context.fillRect(x, y, width, height);
  context.globalCompositeOperation = "source-over";
}
