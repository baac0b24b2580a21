import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import { Affine } from "../../player/Affine.js";
import { notConstructible, oneOf, required } from "../../player/arguments.js";
import { Drawing, Figure } from "../../player/graphics/Drawing.js";
import { drawCommands, drawEllipse, drawRoundedBox } from "../../player/graphics/outlines.js";
import { bitmapPaint, gradientPaint, solidPaint } from "../../player/graphics/paints.js";
import { Pen } from "../../player/graphics/Pen.js";
import { readGraphicsData } from "../../player/graphics/readGraphicsData.js";
import type { Paint } from "../../player/graphics/styles.js";
import { drawTriangles } from "../../player/graphics/triangles.js";
import { clamp } from "../../player/units.js";
import type { Matrix } from "../geom/Matrix.js";
import type { BitmapData } from "./BitmapData.js";
import type { DisplayObject } from "./DisplayObject.js";
import { IGraphicsData } from "./IGraphicsData.js";

let nextOwner: DisplayObject = null;

export function graphicsFor(owner: DisplayObject): Graphics {
  nextOwner = owner;
  return new Graphics();
}

/** @missing beginShaderFill, lineShaderStyle */
export class Graphics {
  readonly $owner: DisplayObject = nextOwner;
  $pen: Pen;

  constructor() {
    if (!nextOwner) throw notConstructible(Graphics);
    nextOwner = null;
    this.$pen = new Pen((this.$owner.$drawing = this.$owner.$drawing?.editable() ?? new Drawing()));
  }

  clear(): void {
    const { drawing } = this.$pen;
    drawing.clear();
    this.$pen = new Pen(drawing);
  }

  beginFill(color: uint, alpha: number = 1): void {
    this.$pen.beginFill(solidPaint(color, alpha));
  }

  beginGradientFill(
    type: string,
    colors: any[],
    alphas: any[],
    ratios: any[],
    matrix: Matrix = null,
    spreadMethod: string = "pad",
    interpolationMethod: string = "rgb",
    focalPointRatio: number = 0,
  ): void {
    this.$pen.beginFill(
      gradientPaint(type, colors, alphas, ratios, matrix, spreadMethod, interpolationMethod, focalPointRatio),
    );
  }

  beginBitmapFill(bitmap: BitmapData, matrix: Matrix = null, repeat: boolean = true, smooth: boolean = false): void {
    this.$pen.beginFill(bitmapPaint(bitmap, matrix, repeat, smooth));
  }

  endFill(): void {
    this.$pen.beginFill(null);
  }

  lineStyle(
    thickness: number = NaN,
    color: uint = 0,
    alpha: number = 1,
    pixelHinting: boolean = false,
    scaleMode: string = "normal",
    caps: string = null,
    joints: string = null,
    miterLimit: number = 3,
  ): void {
    if (Number.isNaN(+thickness)) {
      this.$pen.setLine(null, null);
      return;
    }
    const line = {
      thickness: clamp(+thickness, 0, 255),
      pixelHinting,
      scaleMode: scaleMode ?? "normal",
      caps: caps ?? "round",
      joints: joints ?? "round",
      miterLimit: clamp(miterLimit, 1, 255),
    };
    this.$pen.setLine(line, solidPaint(color, alpha));
  }

  lineGradientStyle(
    type: string,
    colors: any[],
    alphas: any[],
    ratios: any[],
    matrix: Matrix = null,
    spreadMethod: string = "pad",
    interpolationMethod: string = "rgb",
    focalPointRatio: number = 0,
  ): void {
    this.$paintLine(
      gradientPaint(type, colors, alphas, ratios, matrix, spreadMethod, interpolationMethod, focalPointRatio),
    );
  }

  lineBitmapStyle(bitmap: BitmapData, matrix: Matrix = null, repeat: boolean = true, smooth: boolean = false): void {
    this.$paintLine(bitmapPaint(bitmap, matrix, repeat, smooth));
  }

  moveTo(x: number, y: number): void {
    this.$pen.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.$pen.lineTo(x, y);
  }

  curveTo(controlX: number, controlY: number, anchorX: number, anchorY: number): void {
    this.$pen.curveTo(controlX, controlY, anchorX, anchorY);
  }

  cubicCurveTo(
    controlX1: number,
    controlY1: number,
    controlX2: number,
    controlY2: number,
    anchorX: number,
    anchorY: number,
  ): void {
    this.$pen.cubicTo(controlX1, controlY1, controlX2, controlY2, anchorX, anchorY);
  }

  drawRect(x: number, y: number, width: number, height: number): void {
    checkSize(width, height);
    const pen = this.$pen;
    pen.moveTo(x, y);
    pen.lineTo(x + width, y);
    pen.lineTo(x + width, y + height);
    pen.lineTo(x, y + height);
    pen.lineTo(x, y);
  }

  drawRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    ellipseWidth: number,
    ellipseHeight: number = NaN,
  ): void {
    checkSize(width, height);
    const corner: [number, number] = [
      ellipseWidth / 2 || 0,
      (Number.isNaN(ellipseHeight) ? ellipseWidth : ellipseHeight) / 2 || 0,
    ];
    drawRoundedBox(this.$pen, x, y, width, height, [corner, corner, corner, corner]);
  }

  drawRoundRectComplex(
    x: number,
    y: number,
    width: number,
    height: number,
    topLeftRadius: number,
    topRightRadius: number,
    bottomLeftRadius: number,
    bottomRightRadius: number,
  ): void {
    const most = Math.min(Math.abs(width), Math.abs(height)) / 2;
    const radii = [topLeftRadius, topRightRadius, bottomLeftRadius, bottomRightRadius].map((radius) =>
      clamp(radius, 0, most),
    );
    drawRoundedBox(
      this.$pen,
      x,
      y,
      width,
      height,
      radii.map((radius) => [radius, radius]),
    );
  }

  drawCircle(x: number, y: number, radius: number): void {
    drawEllipse(this.$pen, x, y, radius, radius);
  }

  drawEllipse(x: number, y: number, width: number, height: number): void {
    drawEllipse(this.$pen, x + width / 2, y + height / 2, width / 2, height / 2);
  }

  drawPath(commands: Vector<int>, data: Vector<number>, winding: string = "evenOdd"): void {
    drawCommands(this.$pen, commands, data, oneOf(winding, ["evenOdd", "nonZero"], "winding") === "nonZero");
  }

  drawTriangles(
    vertices: Vector<number>,
    indices: Vector<int> = null,
    uvtData: Vector<number> = null,
    culling: string = "none",
  ): void {
    if (!["none", "positive", "negative"].includes(culling)) throw flashError(2004);
    drawTriangles(this.$pen, vertices, indices, uvtData, culling);
  }

  drawGraphicsData(graphicsData: Vector<IGraphicsData>): void {
    for (const item of graphicsData ?? []) item?.$drawOn?.(this);
  }

  readGraphicsData(recurse: boolean = true): Vector<IGraphicsData> {
    return vectorOf(IGraphicsData, readGraphicsData(this.$owner, new Affine(), recurse));
  }

  copyFrom(sourceGraphics: Graphics): void {
    const source = required(sourceGraphics, "sourceGraphics").$pen;
    const { figures } = source.drawing;
    this.clear();
    for (const { paint, line, path, nonZero, isTile } of figures) {
      const copy = new Figure(
        paint,
        line,
        path.mapped((x, y) => [x, y]),
      );
      this.$pen.drawing.add(Object.assign(copy, { nonZero, isTile }));
    }
    this.$pen.continueFrom(source);
  }

  $paintLine(paint: Paint): void {
    if (paint && this.$pen.line) this.$pen.setLine(this.$pen.line, paint);
  }

  static {
    declareClass(this, "flash.display::Graphics", { final: true });
  }
}

function checkSize(width: number, height: number): void {
  if (Number.isNaN(width) || Number.isNaN(height)) throw flashError(2004);
}
