import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { Canvas, Host } from "../../host/Host.js";
import { Affine } from "../Affine.js";
import type { Bounds } from "../Bounds.js";
import { placeIn } from "../list/geometry.js";
import type { Surface } from "../pixels/Surface.js";
import { canvasOf } from "../pixels/surfaceCanvas.js";
import type { Brush } from "./Brush.js";
import { paintComposited } from "./compositing.js";
import { paintDrawing, paintFigure } from "./figures.js";
import { Ink, NO_INK } from "./Ink.js";
import { paintLayer } from "./layers.js";

import { recolored } from "./recolored.js";
import { slicedDrawing } from "./scale9.js";
import type { Target } from "./Target.js";

/** Working values for one level of the display list, so that drawing allocates nothing. */
class Level {
  readonly matrix = new Affine();
  readonly ink = new Ink();
}

/** Draws display objects on a canvas. Masks and blending are in compositing.ts, and filters in layers.ts. */
export class Painter implements Brush {
  readonly host: Host;
  /** Whether the objects' render nodes are up to date, so that their cached bitmaps can be used. */
  readonly retained: boolean;
  /** The object that `BitmapData.draw` was given. */
  source: DisplayObject = null;
  target: Target = null;
  /** The part of the target that matters. */
  area: Bounds = null;
  /** When set, objects whose nodes lie outside it are skipped. */
  cull: Bounds = null;
  /** Canvas pixels to one of the stage's. */
  scale = 1;
  ink = NO_INK;
  smoothing: "asked" | "always" | "never" = "asked";
  /** How fills and strokes are drawn. */
  paintFigure = paintFigure;
  /** Drawing a mask: every fill is opaque, a bitmap is its rectangle, and strokes don't count. */
  silhouette = false;
  /** Whether the target is a group's own, which the "alpha" and "erase" modes need. */
  inGroup = false;

  private readonly levels: Level[] = [];
  private depth = 0;

  constructor(host: Host, retained: boolean) {
    this.host = host;
    this.retained = retained;
  }

  begin(target: Target, area: Bounds, scale: number, cull: Bounds = null): void {
    this.target = target;
    this.area = area;
    this.scale = scale;
    this.cull = cull;
    this.ink = NO_INK;
    this.silhouette = this.inGroup = false;
    this.depth = 0;
  }

  get context(): CanvasRenderingContext2D {
    return this.target.context;
  }

  css(rgb: number, alpha = 1): string {
    return this.ink.css(rgb, this.silhouette ? 1 : alpha);
  }

  /** Draws an object. `outer` leads from its parent's coordinates to the canvas. */
  paint(object: DisplayObject, outer: Affine): void {
    const level = (this.levels[this.depth++] ??= new Level());
    const outerInk = this.ink;
    if ((object.$alpha !== 1 || object.$color !== null) && !this.silhouette)
      this.ink = level.ink.within(outerInk, object);
    if (this.ink.opacity > 0 || object.$blendMode === "alpha") {
      // While culling, the target is the stage's canvas, for which the node has the matrix already.
      const matrix = this.cull !== null ? object.$node.matrix : placeIn(level.matrix, outer, object);
      if (object.$mask !== null || object.$blendMode !== "normal")
        paintComposited(this, object, matrix, object.$blendMode);
      else this.paintFiltered(object, matrix);
    }
    this.ink = outerInk;
    this.depth--;
  }

  /** Draws an object without its mask and blend mode. */
  paintFiltered(object: DisplayObject, matrix: Affine): void {
    if ((object.$filters !== null || object.$cacheAsBitmap) && !this.silhouette) paintLayer(this, object, matrix);
    else this.paintPlain(object, matrix);
  }

  /** Draws an object without its mask, blend mode and filters. */
  paintPlain(object: DisplayObject, matrix: Affine): void {
    const { target } = this;
    const scroll = object.$scrollRect;
    if (scroll !== null) {
      target.transform(matrix);
      target.clipToBox(scroll.xMin, scroll.yMin, scroll.width, scroll.height);
    }
    if (object.$opaqueBackground !== null) this.paintBackground(object, matrix);
    object.$paint(this, matrix);
    const children = object.$children;
    if (children !== null) {
      const outerCull = this.cull;
      // A grid moves the shapes in it from where their nodes say they are.
      const cull = (this.cull = object.$scale9Grid === null ? outerCull : null);
      for (let i = 0; i < children.length; i++) {
        const child = children[i];
        if (!child.$visible || child.$maskee !== null) continue;
        if (cull === null || child.$node.bounds.meets(cull)) this.paint(child, matrix);
      }
      this.cull = outerCull;
    }
    if (scroll !== null) target.restore();
  }

  /** Draws an object's graphics, and what its `$drawContent` adds. */
  paintContent(object: DisplayObject, matrix: Affine): void {
    if (object.$drawing !== null) {
      const hasGrid = object.$scale9Grid !== null || !!object.$parent?.$scale9Grid;
      paintDrawing(this, hasGrid ? slicedDrawing(object) : object.$drawing, matrix);
    }
    if (object.$drawContent === undefined) return;
    const { target } = this;
    target.context.save();
    target.transform(matrix);
    target.setAlpha(this.ink.opacity);
    object.$drawContent(this);
    target.restore();
  }

  /** Draws a bitmap. `owner` keeps its recoloured copy, if it needs one. */
  paintSurface(owner: object, surface: Surface, matrix: Affine, smooth: boolean, snapping: string): void {
    const { target } = this;
    const { width, height } = surface;
    if (this.silhouette) {
      target.transform(matrix);
      target.setAlpha(1);
      target.context.fillStyle = "#000";
      target.context.fillRect(0, 0, width, height);
      return;
    }
    const image = this.inked(owner, canvasOf(surface), surface.version);
    const { a, d } = matrix;
    target.setAlpha(this.ink.opacity);
    target.setSmoothing(this.smooths(smooth));
    if (matrix.b !== 0 || matrix.c !== 0 || !(a > 0 && d > 0)) {
      target.transform(matrix);
      target.context.drawImage(image, 0, 0);
      return;
    }
    const unscaled = Math.abs(a - this.scale) < 0.001 && Math.abs(d - this.scale) < 0.001;
    const snaps = snapping === "auto" ? unscaled : snapping === "always";
    const x = snaps ? Math.round(matrix.tx) : matrix.tx;
    const y = snaps ? Math.round(matrix.ty) : matrix.ty;
    target.untransform();
    if (a === 1 && d === 1) target.context.drawImage(image, x, y);
    else target.context.drawImage(image, x, y, width * a, height * d);
  }

  smooths(asked: boolean): boolean {
    return this.smoothing === "asked" ? asked : this.smoothing === "always";
  }

  /** An image after the colour transform in force. */
  inked(owner: object, image: Canvas, version: number): Canvas {
    return this.ink.plain ? image : recolored(this.host, owner, image, version, this.ink);
  }

  private paintBackground(object: DisplayObject, matrix: Affine): void {
    const { target } = this;
    const box = object.$boundsIn(matrix);
    if (box.isEmpty) return;
    target.untransform();
    target.setAlpha(this.ink.opacity);
    target.context.fillStyle = this.css(object.$opaqueBackground);
    target.context.fillRect(box.xMin, box.yMin, box.width, box.height);
  }
}
