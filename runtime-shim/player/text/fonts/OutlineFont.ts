/** A move, a line or a quadratic curve, in font units from the glyph's origin on the baseline. y grows downwards. */
export type OutlineStep =
  ["M" | "L", x: number, y: number] | ["Q", controlX: number, controlY: number, x: number, y: number];

export interface Glyph {
  advance: number;
  /** Filled by the non-zero rule. */
  outline: readonly OutlineStep[];
}

export interface FontName {
  name: string;
  bold?: boolean;
  italic?: boolean;
}

/** A font that comes with the program. Lengths are in font units, and `descent` is positive. */
export interface OutlineFont extends FontName {
  unitsPerEm: number;
  ascent: number;
  descent: number;
  /** By character code. A Map will do. */
  glyphs: { get(code: number): Glyph | undefined };
  kerning?(leftCode: number, rightCode: number): number;
  /** Set when the host draws the glyphs, under this family name, and their outlines are empty. */
  hostFamily?: string;
}
