/** The small records that many tags share. */
import { TWIPS_PER_PIXEL } from "../../units.js";
import type { Box, Color, MatrixValues, TintValues } from "../model.js";
import type { BitReader } from "./BitReader.js";

const BLEND_MODES =
  "normal normal layer multiply screen lighten darken difference add subtract invert alpha erase overlay hardlight";

export function readBox(reader: BitReader): Box {
  reader.align();
  const size = reader.bits(5);
  const [xMin, xMax, yMin, yMax] = [0, 1, 2, 3].map(() => reader.signedBits(size) / TWIPS_PER_PIXEL);
  reader.align();
  return [xMin, yMin, xMax, yMax];
}

export function readMatrix(reader: BitReader): MatrixValues {
  const pair = (unit: number): number[] => {
    const size = reader.bits(5);
    return [reader.signedBits(size) / unit, reader.signedBits(size) / unit];
  };
  reader.align();
  const [a, d] = reader.flag() ? pair(0x10000) : [1, 1];
  const [b, c] = reader.flag() ? pair(0x10000) : [0, 0];
  const [tx, ty] = pair(TWIPS_PER_PIXEL);
  reader.align();
  return [a, b, c, d, tx, ty];
}

export function readTint(reader: BitReader, withAlpha: boolean): TintValues {
  reader.align();
  const [hasOffsets, hasMultipliers, size] = [reader.flag(), reader.flag(), reader.bits(4)];
  const tint: TintValues = [1, 1, 1, 1, 0, 0, 0, 0];
  const channels = withAlpha ? 4 : 3;
  for (let at = 0; hasMultipliers && at < channels; at++) tint[at] = reader.signedBits(size) / 0x100;
  for (let at = 0; hasOffsets && at < channels; at++) tint[4 + at] = reader.signedBits(size);
  reader.align();
  return tint;
}

export function readColor(reader: BitReader, withAlpha = true): Color {
  const rgb = (reader.u8() << 16) | (reader.u8() << 8) | reader.u8();
  return (((withAlpha ? reader.u8() : 0xff) << 24) | rgb) >>> 0;
}

export function readBlendMode(reader: BitReader): string {
  return BLEND_MODES.split(" ")[reader.u8()] ?? "normal";
}

/** True for a flag that is set, and otherwise undefined, which the model leaves out. */
export function bit(flags: number, mask: number): true | undefined {
  return flags & mask ? true : undefined;
}
