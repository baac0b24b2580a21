import { flashError } from "../../as3/errors/flashError.js";
import { Affine } from "../Affine.js";
import { Figure } from "./Drawing.js";
import type { Pen } from "./Pen.js";
import type { BitmapPaint } from "./styles.js";

interface Corner {
  x: number;
  y: number;
  u: number;
  v: number;
  /** One over the distance from the eye. */
  t: number;
}

/** A canvas maps textures affinely, so a triangle in perspective is split until its depths are nearly alike. */
const MOST_SPLITS = 3;
const FLAT_ENOUGH = 1.03;

export function drawTriangles(
  pen: Pen,
  vertices: ArrayLike<number>,
  indices: ArrayLike<number>,
  uvt: ArrayLike<number>,
  culling: string,
): void {
  if (!vertices) return;
  const count = vertices.length / 2;
  const corners = indices ? indices.length : count;
  if (vertices.length % 2 !== 0 || corners % 3 !== 0) throw flashError(2004);
  const stride = uvt?.length >= count * 3 ? 3 : 2;
  const paint = pen.fillPaint;
  const texture = uvt?.length >= count * 2 && paint?.kind === "bitmap" ? paint : null;

  const cornerAt = (position: number): Corner => {
    const index = indices ? indices[position] : position;
    if (!(index >= 0 && index < count)) return null;
    const at = index * stride;
    return {
      x: vertices[index * 2],
      y: vertices[index * 2 + 1],
      u: uvt?.[at],
      v: uvt?.[at + 1],
      t: uvt && stride === 3 ? uvt[at + 2] : 1,
    };
  };

  pen.separate(true);
  if (texture) pen.beginFill(null);
  for (let position = 0; position < corners; position += 3) {
    const a = cornerAt(position);
    const b = cornerAt(position + 1);
    const c = cornerAt(position + 2);
    if (!a || !b || !c) break;
    const turn = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if ((culling === "positive" && turn >= 0) || (culling === "negative" && turn <= 0)) continue;
    if (texture) addTextured(pen, texture, a, b, c, MOST_SPLITS);
    // All turn one way, so that those that overlap leave no hole.
    const [second, third] = turn < 0 ? [c, b] : [b, c];
    pen.moveTo(a.x, a.y);
    for (const corner of [second, third, a]) pen.lineTo(corner.x, corner.y);
  }
  pen.beginFill(paint);
}

function addTextured(pen: Pen, texture: BitmapPaint, a: Corner, b: Corner, c: Corner, splits: number): void {
  if (splits > 0 && Math.max(a.t, b.t, c.t) > Math.min(a.t, b.t, c.t) * FLAT_ENOUGH) {
    const [ab, bc, ca] = [between(a, b), between(b, c), between(c, a)];
    for (const [p, q, r] of [
      [a, ab, ca],
      [ab, b, bc],
      [ca, bc, c],
      [ab, bc, ca],
    ])
      addTextured(pen, texture, p, q, r, splits - 1);
    return;
  }
  const { width, height } = texture.source.$surface ?? { width: 0, height: 0 };
  const inTexture = new Affine().set(
    (b.u - a.u) * width,
    (b.v - a.v) * height,
    (c.u - a.u) * width,
    (c.v - a.v) * height,
    a.u * width,
    a.v * height,
  );
  const matrix = new Affine().set(b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y, a.x, a.y);
  matrix.compose(matrix, inTexture.invert());

  const figure = new Figure({ ...texture, matrix });
  figure.isTile = true;
  figure.path.moveTo(a.x, a.y);
  for (const corner of [b, c, a]) figure.path.lineTo(corner.x, corner.y);
  pen.drawing.add(figure);
}

function between(p: Corner, q: Corner): Corner {
  const t = p.t + q.t;
  return {
    x: (p.x + q.x) / 2,
    y: (p.y + q.y) / 2,
    u: (p.u * p.t + q.u * q.t) / t,
    v: (p.v * p.t + q.v * q.t) / t,
    t: t / 2,
  };
}
