import type { Canvas, Host } from "../../host/Host.js";
import type { Affine } from "../Affine.js";

/** A canvas being drawn on. It remembers the context's state, since setting that costs more than a small image. */
export class Target {
  readonly canvas: Canvas;
  readonly context: CanvasRenderingContext2D;
  private untransformed = false;
  private alpha = -1;
  private smoothing = -1;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
  }

  static create(host: Host, width: number, height: number, readBack = false): Target {
    return new Target(host.createCanvas(Math.max(width, 1), Math.max(height, 1), readBack));
  }

  /** Makes it exactly this size, and transparent. */
  reset(width: number, height: number): this {
    if (this.canvas.width === width && this.canvas.height === height) return this.clear(width, height);
    this.canvas.width = width;
    this.canvas.height = height;
    this.forget();
    return this;
  }

  /** Makes it at least this size, and transparent that far. */
  clear(width: number, height: number): this {
    const { canvas } = this;
    if (canvas.width < width || canvas.height < height)
      return this.reset(Math.max(canvas.width, width), Math.max(canvas.height, height));
    this.untransform();
    this.context.clearRect(0, 0, width, height);
    return this;
  }

  transform(matrix: Affine): void {
    this.context.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
    this.untransformed = false;
  }

  untransform(): void {
    if (!this.untransformed) this.context.setTransform(1, 0, 0, 1, 0, 0);
    this.untransformed = true;
  }

  setAlpha(alpha: number): void {
    if (alpha !== this.alpha) this.context.globalAlpha = this.alpha = alpha;
  }

  setSmoothing(smooth: boolean): void {
    if (+smooth !== this.smoothing) this.context.imageSmoothingEnabled = smooth;
    this.smoothing = +smooth;
  }

  /** Saves the state, and clips to a rectangle in the present transform. */
  clipToBox(x: number, y: number, width: number, height: number): void {
    const { context } = this;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
  }

  restore(): void {
    this.context.restore();
    this.forget();
  }

  /** Call it after anything else has changed the context's state. */
  forget(): void {
    this.untransformed = false;
    this.alpha = this.smoothing = -1;
  }
}
