/** The six numbers of a 2D transform. `flash.geom.Matrix` has this shape. */
export interface AffineValues {
  a: number;
  b: number;
  c: number;
  d: number;
  tx: number;
  ty: number;
}

/** The player's own matrix: changed in place, and out of reach of a program's subclasses. */
export class Affine implements AffineValues {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  tx = 0;
  ty = 0;

  set(a: number, b: number, c: number, d: number, tx: number, ty: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
    return this;
  }

  copy(other: AffineValues): this {
    return this.set(other.a, other.b, other.c, other.d, other.tx, other.ty);
  }

  /** Becomes `inner` followed by `outer`. Either may be this matrix. */
  compose(outer: AffineValues, inner: AffineValues): this {
    const { a, b, c, d, tx, ty } = inner;
    const { a: oa, b: ob, c: oc, d: od } = outer;
    this.tx = oa * tx + oc * ty + outer.tx;
    this.ty = ob * tx + od * ty + outer.ty;
    this.a = oa * a + oc * b;
    this.b = ob * a + od * b;
    this.c = oa * c + oc * d;
    this.d = ob * c + od * d;
    return this;
  }

  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** A matrix that has no inverse becomes the identity. */
  invert(): this {
    const { a, b, c, d, tx, ty, determinant: det } = this;
    if (det === 0) return this.set(1, 0, 0, 1, 0, 0);
    return this.set(d / det, -b / det, -c / det, a / det, (c * ty - d * tx) / det, (b * tx - a * ty) / det);
  }

  mapX(x: number, y: number): number {
    return this.a * x + this.c * y + this.tx;
  }

  mapY(x: number, y: number): number {
    return this.b * x + this.d * y + this.ty;
  }

  /** Whether the two differ in position at most. */
  hasShapeOf(other: AffineValues): boolean {
    return this.a === other.a && this.b === other.b && this.c === other.c && this.d === other.d;
  }
}

/** Shared, so never changed. */
export const IDENTITY = /* @__PURE__ */ new Affine();
