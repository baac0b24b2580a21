import { int } from "../../as3/toplevel/int.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import type { BitmapData } from "../../flash/display/BitmapData.js";
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { GraphicsBitmapFill } from "../../flash/display/GraphicsBitmapFill.js";
import { GraphicsEndFill } from "../../flash/display/GraphicsEndFill.js";
import { GraphicsGradientFill } from "../../flash/display/GraphicsGradientFill.js";
import { GraphicsPath } from "../../flash/display/GraphicsPath.js";
import { GraphicsSolidFill } from "../../flash/display/GraphicsSolidFill.js";
import { GraphicsStroke } from "../../flash/display/GraphicsStroke.js";
import type { IGraphicsData } from "../../flash/display/IGraphicsData.js";
import type { IGraphicsFill } from "../../flash/display/IGraphicsFill.js";
import { Matrix } from "../../flash/geom/Matrix.js";
import { Affine } from "../Affine.js";
import { placeIn } from "../list/geometry.js";
import type { Paint } from "./styles.js";

/** Describes an object's figures, and with `recurse` those of its descendants, after `matrix`. */
export function readGraphicsData(object: DisplayObject, matrix: Affine, recurse: boolean): IGraphicsData[] {
  const own = (object.$drawing?.figures ?? []).flatMap(({ path, paint, line, nonZero }) => {
    const { verbs, points } = path.mapped((x, y) => [matrix.mapX(x, y), matrix.mapY(x, y)]);
    const outline = new GraphicsPath(vectorOf(int, verbs), vectorOf(Number, points), nonZero ? "nonZero" : "evenOdd");
    const fill = describePaint(paint, matrix);
    if (!line) return [fill, outline, new GraphicsEndFill()];
    const { thickness, pixelHinting, scaleMode, caps, joints, miterLimit } = line;
    return [
      new GraphicsStroke(thickness, pixelHinting, scaleMode, caps, joints, miterLimit, fill),
      outline,
      new GraphicsStroke(),
    ];
  });
  const children = recurse ? (object.$children ?? []) : [];
  return [...own, ...children.flatMap((child) => readGraphicsData(child, placeIn(new Affine(), matrix, child), true))];
}

function describePaint(paint: Paint, outer: Affine): IGraphicsFill & IGraphicsData {
  if (paint.kind === "solid") return new GraphicsSolidFill(paint.color, paint.alpha);
  const { a, b, c, d, tx, ty } = new Affine().compose(outer, paint.matrix);
  const matrix = new Matrix(a, b, c, d, tx, ty);
  if (paint.kind === "bitmap")
    return new GraphicsBitmapFill(paint.source as BitmapData, matrix, paint.repeat, paint.smooth);
  const [colors, alphas, ratios] = (["color", "alpha", "ratio"] as const).map((key) =>
    paint.stops.map((stop) => stop[key]),
  );
  return new GraphicsGradientFill(
    paint.kind,
    colors,
    alphas,
    ratios,
    matrix,
    paint.spreadMethod,
    paint.interpolationMethod,
    paint.focalPointRatio,
  );
}
