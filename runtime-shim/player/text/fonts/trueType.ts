import type { FontName, Glyph, OutlineFont } from "./OutlineFont.js";
import { glyphOutline } from "./trueTypeOutlines.js";

export type Tables = Map<string, DataView>;

const REQUIRED_TABLES = ["head", "hhea", "hmtx", "cmap"];

function readTables(bytes: Uint8Array): Tables {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tagAt = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  // Of a collection, the first font.
  const start = tagAt(0) === "ttcf" ? file.getUint32(12) : 0;
  const tables: Tables = new Map();
  for (let index = 0; index < file.getUint16(start + 4); index++) {
    const entry = start + 12 + index * 16;
    const offset = file.getUint32(entry + 8);
    tables.set(tagAt(entry), new DataView(bytes.buffer, bytes.byteOffset + offset, bytes.length - offset));
  }
  return tables;
}

function lookUpSegments(cmap: DataView, start: number, code: number): number {
  const size = cmap.getUint16(start + 6);
  for (let end = start + 14; end < start + 14 + size; end += 2) {
    if (cmap.getUint16(end) < code) continue;
    const first = cmap.getUint16(end + size + 2);
    if (first > code) return 0;
    const delta = cmap.getUint16(end + 2 * size + 2);
    const pointer = end + 3 * size + 2;
    if (cmap.getUint16(pointer) === 0) return (code + delta) & 0xffff;
    const glyph = cmap.getUint16(pointer + cmap.getUint16(pointer) + 2 * (code - first));
    return glyph && (glyph + delta) & 0xffff;
  }
  return 0;
}

function lookUpGroups(cmap: DataView, start: number, code: number): number {
  for (let index = 0; index < cmap.getUint32(start + 12); index++) {
    const group = start + 16 + index * 12;
    if (code >= cmap.getUint32(group) && code <= cmap.getUint32(group + 4))
      return cmap.getUint32(group + 8) + code - cmap.getUint32(group);
  }
  return 0;
}

function lookUp(cmap: DataView, start: number, code: number): number {
  switch (cmap.getUint16(start)) {
    case 0:
      return code < 256 ? cmap.getUint8(start + 6 + code) : 0;
    case 4:
      return lookUpSegments(cmap, start, code);
    case 6: {
      const index = code - cmap.getUint16(start + 6);
      return index >= 0 && index < cmap.getUint16(start + 8) ? cmap.getUint16(start + 10 + 2 * index) : 0;
    }
    case 12:
      return lookUpGroups(cmap, start, code);
    default:
      return 0;
  }
}

/** The number of a character's glyph, or 0 when the font lacks it. */
function glyphNumber(cmap: DataView, code: number): number {
  for (let index = 0; index < cmap.getUint16(2); index++) {
    const platform = cmap.getUint16(4 + index * 8);
    const isSymbol = platform === 3 && cmap.getUint16(6 + index * 8) === 0;
    // The Macintosh's table agrees with Unicode in ASCII only.
    if (platform === 1 && code > 127) continue;
    const start = cmap.getUint32(8 + index * 8);
    const glyph = lookUp(cmap, start, code) || (isSymbol ? lookUp(cmap, start, code | 0xf000) : 0);
    if (glyph !== 0) return glyph;
  }
  return 0;
}

/** Adjustments by the two glyph numbers, packed into one. */
function kerningPairs(kern: DataView): Map<number, number> {
  const pairs = new Map<number, number>();
  const isPlainList = kern && kern.getUint16(0) === 0 && kern.getUint16(2) > 0 && kern.getUint8(8) === 0;
  for (let index = 0; isPlainList && index < kern.getUint16(10); index++)
    pairs.set(kern.getInt32(18 + index * 6), kern.getInt16(22 + index * 6));
  return pairs;
}

function createFont(name: FontName, tables: Tables, includes: (code: number) => boolean): OutlineFont {
  const [head, hhea, hmtx, cmap] = REQUIRED_TABLES.map((tag) => tables.get(tag));
  const os2 = tables.get("OS/2");
  const lastAdvance = hhea.getUint16(34) - 1;
  const glyphs = new Map<number, Glyph & { number: number }>();
  let pairs: Map<number, number>;

  const get = (code: number): Glyph & { number: number } => {
    if (!glyphs.has(code)) {
      const number = includes(code) ? glyphNumber(cmap, code) : 0;
      const advance = hmtx.getUint16(4 * Math.min(number, lastAdvance));
      glyphs.set(
        code,
        number ? { number, advance, outline: tables.has("glyf") ? glyphOutline(tables, number) : [] } : undefined,
      );
    }
    return glyphs.get(code);
  };
  // Flash's compilers took the Windows metrics.
  const hasWindowsMetrics = os2 !== undefined && os2.getUint16(74) > 0;
  return {
    ...name,
    unitsPerEm: head.getUint16(18),
    ascent: hasWindowsMetrics ? os2.getUint16(74) : hhea.getInt16(4),
    descent: Math.abs(hasWindowsMetrics ? os2.getInt16(76) : hhea.getInt16(6)),
    glyphs: { get },
    kerning: (left, right) =>
      (pairs ??= kerningPairs(tables.get("kern"))).get((get(left)?.number << 16) | get(right)?.number) ?? 0,
    hostFamily: tables.has("glyf")
      ? undefined
      : `as3ts ${name.name.replace(/\W/g, "_")} ${+!!name.bold}${+!!name.italic}`,
  };
}

/** Reads a TrueType or OpenType file. Glyphs are read when they are first used. */
export function readTrueType(name: FontName, bytes: Uint8Array, includes: (code: number) => boolean): OutlineFont {
  try {
    return createFont(name, readTables(bytes), includes);
  } catch (cause) {
    throw new Error(`The embedded font "${name.name}" is not a TrueType or OpenType file.`, { cause });
  }
}
