import { TWIPS_PER_PIXEL } from "../../units.js";
import { ArtError } from "../limits.js";
import type { Color, Fill, GradientFill, MatrixValues, Stroke } from "../model.js";
import type { BitReader } from "./BitReader.js";
import { bit, readColor, readMatrix } from "./records.js";

const FILL = { solid: 0, linear: 0x10, radial: 0x12, focal: 0x13, firstBitmap: 0x40, lastBitmap: 0x43 };

/** How one of the shape tags stores its styles. */
export interface ShapeFormat {
  hasAlpha: boolean;
  /** Strokes have caps, joints and fills. */
  hasFullStrokes: boolean;
  /** 2 for a morph, which has each value for its start and then for its end. Otherwise 1. */
  ends: number;
}

/** A style as it is at each end. */
export type Style = { fill: Fill; stroke?: Stroke }[];

export interface Styles {
  fills: Style[];
  lines: Style[];
}

export function readStyles(reader: BitReader, format: ShapeFormat): Styles {
  const count = (): number => {
    const short = reader.u8();
    return short === 0xff ? reader.u16() : short;
  };
  const fills = reader.list(count(), () => readFill(reader, format).map((fill) => ({ fill })));
  return { fills, lines: reader.list(count(), () => readLine(reader, format)) };
}

function readFill(reader: BitReader, format: ShapeFormat): Fill[] {
  const type = reader.u8();
  if (type === FILL.solid) return readSolid(reader, format);
  if (type === FILL.linear || type === FILL.radial || type === FILL.focal) return readGradient(reader, type, format);
  if (type < FILL.firstBitmap || type > FILL.lastBitmap)
    throw new ArtError(`it has a fill of the unknown type ${type}`);
  const id = reader.u16();
  return reader.list(format.ends, () => ({
    kind: "bitmap",
    id,
    matrix: readMatrix(reader).map((value, at) => (at < 4 ? value / TWIPS_PER_PIXEL : value)) as MatrixValues,
    repeat: bit(~type, 1),
    smooth: bit(~type, 2),
  }));
}

function readSolid(reader: BitReader, { ends, hasAlpha }: ShapeFormat): Fill[] {
  return reader.list(ends, () => ({ kind: "solid", color: readColor(reader, hasAlpha) }));
}

function readGradient(reader: BitReader, type: number, { ends, hasAlpha }: ShapeFormat): GradientFill[] {
  const matrices = reader.list(ends, () => readMatrix(reader));
  const flags = reader.u8();
  const stops = reader.list((flags & 0xf) * ends, (): [number, Color] => [reader.u8(), readColor(reader, hasAlpha)]);
  return matrices.map((matrix, end) => ({
    kind: type === FILL.linear ? "linear" : "radial",
    stops: stops.filter((_, at) => at % ends === end),
    matrix,
    spread: ([undefined, "reflect", "repeat"] as const)[flags >> 6],
    linearRgb: bit(flags, 0x10),
    focalPoint: type === FILL.focal ? reader.fixed8() : undefined,
  }));
}

function readLine(reader: BitReader, format: ShapeFormat): Style {
  const thicknesses = reader.list(format.ends, () => reader.u16() / TWIPS_PER_PIXEL);
  const flags = format.hasFullStrokes ? reader.u16() : 0;
  const joints = ([undefined, "bevel", "miter"] as const)[(flags >> 4) & 3];
  const shared: Omit<Stroke, "thickness"> = {
    pixelHinting: bit(flags, 1),
    scaleMode: ([undefined, "horizontal", "vertical", "none"] as const)[(flags >> 1) & 3],
    caps: ([undefined, "none", "square"] as const)[(flags >> 6) & 3],
    joints,
    miterLimit: joints === "miter" ? reader.u16() / 0x100 : undefined,
  };
  const fills = flags & 8 ? readFill(reader, format) : readSolid(reader, format);
  return fills.map((fill, end) => ({ fill, stroke: { thickness: thicknesses[end], ...shared } }));
}
