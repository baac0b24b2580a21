import { BitmapData } from "../../runtime-shim/flash/display/BitmapData.js";
import { Point } from "../../runtime-shim/flash/geom/Point.js";

export const ORIGIN = new Point();
export const [CLEAR, RED, GREEN, BLUE] = [0, 0xffff0000, 0xff00ff00, 0xff0000ff];

export function bitmapOf(rows, transparent = true) {
  const bitmap = new BitmapData(rows[0].length, rows.length, transparent, 0);
  rows.forEach((row, y) => row.forEach((color, x) => bitmap.setPixel32(x, y, color)));
  return bitmap;
}

export const rowsOf = (bitmap) =>
  Array.from({ length: bitmap.height }, (_, y) =>
    Array.from({ length: bitmap.width }, (_, x) => bitmap.getPixel32(x, y)),
  );
