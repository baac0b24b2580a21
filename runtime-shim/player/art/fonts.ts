import type { Glyph, OutlineFont } from "../text/fonts/OutlineFont.js";
import type { FontCharacter } from "./model.js";
import { stepsOf } from "./pathText.js";

export function outlineFontOf(font: FontCharacter): OutlineFont {
  const { name, bold, italic, unitsPerEm, ascent, descent } = font;
  const stored = new Map(font.glyphs.map((glyph) => [glyph.code, glyph]));
  const parsed = new Map<number, Glyph>();
  const get = (code: number): Glyph | undefined => {
    const glyph = stored.get(code);
    if (glyph && !parsed.has(code)) parsed.set(code, { advance: glyph.advance, outline: stepsOf(glyph.path) });
    return parsed.get(code);
  };
  const pairs = new Map(font.kerning?.map(([left, right, adjustment]) => [left * 0x10000 + right, adjustment]));
  const kerning = (left: number, right: number): number => pairs.get(left * 0x10000 + right) ?? 0;
  return { name, bold, italic, unitsPerEm, ascent, descent, glyphs: { get }, kerning };
}
