import type { Affine } from "./Affine.js";

/** A box that grows to hold what is added to it. It starts empty. */
export class Bounds {
  xMin = Infinity;
  yMin = Infinity;
  xMax = -Infinity;
  yMax = -Infinity;

  get isEmpty(): boolean {
    return !(this.xMin <= this.xMax && this.yMin <= this.yMax);
  }

  get width(): number {
    return this.isEmpty ? 0 : this.xMax - this.xMin;
  }

  get height(): number {
    return this.isEmpty ? 0 : this.yMax - this.yMin;
  }

  set(xMin: number, yMin: number, xMax: number, yMax: number): this {
    this.xMin = xMin;
    this.yMin = yMin;
    this.xMax = xMax;
    this.yMax = yMax;
    return this;
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  copy(other: Bounds): this {
    return this.set(other.xMin, other.yMin, other.xMax, other.yMax);
  }

  addPoint(x: number, y: number): void {
    if (x < this.xMin) this.xMin = x;
    if (x > this.xMax) this.xMax = x;
    if (y < this.yMin) this.yMin = y;
    if (y > this.yMax) this.yMax = y;
  }

  add(other: Bounds): void {
    if (other.xMin < this.xMin) this.xMin = other.xMin;
    if (other.xMax > this.xMax) this.xMax = other.xMax;
    if (other.yMin < this.yMin) this.yMin = other.yMin;
    if (other.yMax > this.yMax) this.yMax = other.yMax;
  }

  intersect(other: Bounds): this {
    if (other.xMin > this.xMin) this.xMin = other.xMin;
    if (other.xMax < this.xMax) this.xMax = other.xMax;
    if (other.yMin > this.yMin) this.yMin = other.yMin;
    if (other.yMax < this.yMax) this.yMax = other.yMax;
    return this.isEmpty ? this.clear() : this;
  }

  grow(margin: number): this {
    return this.set(this.xMin - margin, this.yMin - margin, this.xMax + margin, this.yMax + margin);
  }

  /** Grows to whole numbers. */
  roundOut(): this {
    return this.set(Math.floor(this.xMin), Math.floor(this.yMin), Math.ceil(this.xMax), Math.ceil(this.yMax));
  }

  /** Becomes the box around its own transformed corners. */
  transform(matrix: Affine): this {
    if (this.isEmpty) return this;
    const { a, b, c, d } = matrix;
    const { xMin, yMin, xMax, yMax } = this;
    this.xMin = a * (a < 0 ? xMax : xMin) + c * (c < 0 ? yMax : yMin) + matrix.tx;
    this.xMax = a * (a < 0 ? xMin : xMax) + c * (c < 0 ? yMin : yMax) + matrix.tx;
    this.yMin = b * (b < 0 ? xMax : xMin) + d * (d < 0 ? yMax : yMin) + matrix.ty;
    this.yMax = b * (b < 0 ? xMin : xMax) + d * (d < 0 ? yMin : yMax) + matrix.ty;
    return this;
  }

  contains(x: number, y: number): boolean {
    return x >= this.xMin && x <= this.xMax && y >= this.yMin && y <= this.yMax;
  }

  /** True also when they only touch. */
  meets(other: Bounds): boolean {
    return this.xMin <= other.xMax && other.xMin <= this.xMax && this.yMin <= other.yMax && other.yMin <= this.yMax;
  }
}
