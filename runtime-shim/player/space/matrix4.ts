/** Sixteen numbers, column by column. */
export type Matrix4 = ArrayLike<number>;
export type Triple = [x: number, y: number, z: number];

export const IDENTITY: Matrix4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const scaled = (a: Triple, factor: number): Triple => [a[0] * factor, a[1] * factor, a[2] * factor];
export const unit = (a: Triple): Triple => scaled(a, 1 / Math.hypot(...a));
export const minus = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** The unit vector along what is left of `a` without its part along the unit vector `axis`. */
export const perpendicular = (a: Triple, axis: Triple): Triple => unit(minus(a, scaled(axis, dot(a, axis))));

export const columnOf = (m: Matrix4, column: number): Triple => [m[column * 4], m[column * 4 + 1], m[column * 4 + 2]];

export function fromColumns(x: Triple, y: Triple, z: Triple, position: Triple = [0, 0, 0]): number[] {
  return [...x, 0, ...y, 0, ...z, 0, ...position, 1];
}

export const translation = (x: number, y: number, z: number): number[] => [
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  x,
  y,
  z,
  1,
];
export const scaling = (x: number, y: number, z: number): number[] => [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];

export function transposed(m: Matrix4): number[] {
  return Array.from(m, (_, index) => m[(index & 3) * 4 + (index >> 2)]);
}

const product = /* @__PURE__ */ new Float32Array(16);

/** `inner` followed by `outer`. The result lasts until the next call. */
export function multiply(outer: Matrix4, inner: Matrix4): Float32Array {
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 4; row++)
      product[column + row] = rowTimes(
        outer,
        row,
        inner[column],
        inner[column + 1],
        inner[column + 2],
        inner[column + 3],
      );
  }
  return product;
}

export function rowTimes(m: Matrix4, row: number, x: number, y: number, z: number, w: number): number {
  return m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w;
}

const OTHERS = [
  [1, 2, 3],
  [0, 2, 3],
  [0, 1, 3],
  [0, 1, 2],
];

function cofactor(m: Matrix4, column: number, row: number): number {
  const [i, j, k] = OTHERS[row];
  const [a, b, c] = OTHERS[column].map((other): Triple => [m[other * 4 + i], m[other * 4 + j], m[other * 4 + k]]);
  return ((column + row) & 1 ? -1 : 1) * dot(a, cross(b, c));
}

export function determinantOf(m: Matrix4): number {
  return [0, 1, 2, 3].reduce((sum, row) => sum + m[row] * cofactor(m, 0, row), 0);
}

/** Null when there is no inverse. */
export function inverseOf(m: Matrix4): number[] {
  const determinant = determinantOf(m);
  if (!determinant) return null;
  return Array.from(m, (_, index) => cofactor(m, index & 3, index >> 2) / determinant + 0);
}
