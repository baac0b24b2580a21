import { flashError } from "../../as3/errors/flashError.js";
import { CUBIC, CURVE, LINE, MOVE } from "./Path.js";
import type { Pen } from "./Pen.js";

const WIDE_MOVE = 4;
const WIDE_LINE = 5;
const VALUES_PER_COMMAND = [0, 2, 2, 4, 4, 4, 6];

/** Flash draws a quarter of an ellipse as two quadratic curves. These place their points on a unit circle. */
const NEAR = Math.SQRT2 - 1;
const DIAGONAL = Math.SQRT1_2;

/** From `centre + from` to `centre + to`, where the two are radii at a right angle. */
function quarter(pen: Pen, x: number, y: number, fromX: number, fromY: number, toX: number, toY: number): void {
  pen.curveTo(
    x + fromX + toX * NEAR,
    y + fromY + toY * NEAR,
    x + (fromX + toX) * DIAGONAL,
    y + (fromY + toY) * DIAGONAL,
  );
  pen.curveTo(x + toX + fromX * NEAR, y + toY + fromY * NEAR, x + toX, y + toY);
}

export function drawEllipse(pen: Pen, x: number, y: number, radiusX: number, radiusY: number): void {
  pen.moveTo(x + radiusX, y);
  quarter(pen, x, y, radiusX, 0, 0, radiusY);
  quarter(pen, x, y, 0, radiusY, -radiusX, 0);
  quarter(pen, x, y, -radiusX, 0, 0, -radiusY);
  quarter(pen, x, y, 0, -radiusY, radiusX, 0);
}

type Radii = [x: number, y: number];

/** The corners are top left, top right, bottom left and bottom right. */
export function drawRoundedBox(pen: Pen, x: number, y: number, width: number, height: number, corners: Radii[]): void {
  const fit = (radius: number, side: number): number =>
    Math.sign(side) * Math.min(Math.abs(radius), Math.abs(side) / 2);
  const [[tlX, tlY], [trX, trY], [blX, blY], [brX, brY]] = corners.map(([rx, ry]) => [fit(rx, width), fit(ry, height)]);
  const right = x + width;
  const bottom = y + height;
  pen.moveTo(right, bottom - brY);
  quarter(pen, right - brX, bottom - brY, brX, 0, 0, brY);
  pen.lineTo(x + blX, bottom);
  quarter(pen, x + blX, bottom - blY, 0, blY, -blX, 0);
  pen.lineTo(x, y + tlY);
  quarter(pen, x + tlX, y + tlY, -tlX, 0, 0, -tlY);
  pen.lineTo(right - trX, y);
  quarter(pen, right - trX, y + trY, 0, -trY, trX, 0);
  pen.lineTo(right, bottom - brY);
}

/** Draws `GraphicsPathCommand`s, up to the first that is unknown or lacks its data. */
export function drawCommands(pen: Pen, commands: ArrayLike<number>, data: ArrayLike<number>, nonZero: boolean): void {
  if (!commands?.length || !data?.length) return;
  if (data.length % 2 !== 0) throw flashError(2004);
  pen.separate(nonZero);
  for (let index = 0, at = 0; index < commands.length; index++) {
    const command = commands[index];
    const end = at + VALUES_PER_COMMAND[command];
    if (!(end <= data.length)) break;
    const x = data[end - 2];
    const y = data[end - 1];
    if (command === MOVE || command === WIDE_MOVE) pen.moveTo(x, y);
    else if (command === LINE || command === WIDE_LINE) pen.lineTo(x, y);
    else if (command === CURVE) pen.curveTo(data[at], data[at + 1], x, y);
    else if (command === CUBIC) pen.cubicTo(data[at], data[at + 1], data[at + 2], data[at + 3], x, y);
    at = end;
  }
}
