import { beforeNul, decodeUtf8 } from "../../../as3/codecs/utf8.js";
import { TWIPS_PER_PIXEL } from "../../units.js";
import type { ArtGlyph, FontCharacter, GlyphRun, StaticTextCharacter, TextFieldCharacter } from "../model.js";
import { BitReader } from "./BitReader.js";
import { bit, readBox, readColor, readMatrix } from "./records.js";
import { type EdgeCount, readGlyph } from "./shapes.js";

const EM = 1024;

/** The flags of each record. */
const FONT_INFO = { wideCodes: 0x1, bold: 0x2, italic: 0x4 };

const FONT = { bold: 0x1, italic: 0x2, wideCodes: 0x4, wideOffsets: 0x8, hasLayout: 0x80 };

const RUN = { hasX: 0x1, hasY: 0x2, hasColor: 0x4, hasFont: 0x8 };

const FIELD = {
  embedFonts: 0x1,
  html: 0x2,
  wasStatic: 0x4,
  border: 0x8,
  notSelectable: 0x10,
  hasLayout: 0x20,
  autoSize: 0x40,
  hasFontClass: 0x80,
  hasFont: 0x100,
  hasMaxChars: 0x200,
  hasColor: 0x400,
  readOnly: 0x800,
  password: 0x1000,
  multiline: 0x2000,
  wordWrap: 0x4000,
  hasText: 0x8000,
};

function emptyFont(name: string, unitsPerEm: number, glyphs: ArtGlyph[]): FontCharacter {
  return { kind: "font", name, unitsPerEm, ascent: 0, descent: 0, leading: 0, staticOnly: true, glyphs };
}

function readName(reader: BitReader): string {
  return beforeNul(decodeUtf8(reader.bytes(reader.u8())));
}

/** Reads the glyphs that start at each offset into `table`. */
function readGlyphs(table: Uint8Array, offsets: readonly number[], count: EdgeCount): ArtGlyph[] {
  return offsets.map((offset, at) => {
    const data = table.subarray(offset, offsets[at + 1]);
    return { code: 0, advance: 0, path: data.length > 1 ? readGlyph(new BitReader(data), count) : "" };
  });
}

/** DefineFont has only outlines. A DefineFontInfo may name them later. */
export function readFirstFont(reader: BitReader, count: EdgeCount): FontCharacter {
  const table = reader.data.subarray(reader.at);
  const glyphCount = table.length < 2 ? 0 : new BitReader(table).u16() >> 1;
  const offsets = reader.list(glyphCount, () => reader.u16());
  return emptyFont("", EM, readGlyphs(table, offsets, count));
}

export function readFontInfo(reader: BitReader, font: FontCharacter, version: number): void {
  font.name = readName(reader);
  const flags = reader.u8();
  Object.assign(font, { bold: bit(flags, FONT_INFO.bold), italic: bit(flags, FONT_INFO.italic) });
  if (version === 2) reader.skip(1);
  for (const glyph of font.glyphs)
    if (reader.remaining > 0) glyph.code = flags & FONT_INFO.wideCodes ? reader.u16() : reader.u8();
}

/** DefineFont2, or DefineFont3 with its finer units. */
export function readFont(reader: BitReader, version: number, count: EdgeCount): FontCharacter {
  const flags = reader.u16();
  const font = emptyFont(readName(reader), version === 3 ? EM * TWIPS_PER_PIXEL : EM, []);
  Object.assign(font, { bold: bit(flags, FONT.bold), italic: bit(flags, FONT.italic) });
  const glyphCount = reader.u16();
  if (glyphCount === 0) return font;

  const start = reader.at;
  const offsets = reader.list(glyphCount + 1, () => (flags & FONT.wideOffsets ? reader.u32() : reader.u16()));
  const tableLength = offsets.pop()!;
  reader.at = start;
  font.glyphs = readGlyphs(reader.bytes(tableLength), offsets, count);
  const readCode = (): number => (flags & FONT.wideCodes ? reader.u16() : reader.u8());
  for (const glyph of font.glyphs) glyph.code = readCode();
  if (!(flags & FONT.hasLayout)) return font;

  Object.assign(font, { staticOnly: undefined, ascent: reader.u16(), descent: reader.u16(), leading: reader.s16() });
  for (const glyph of font.glyphs) glyph.advance = reader.u16();
  // Some tools stop before the glyphs' boxes, which Flash never used.
  for (let left = glyphCount; left > 0 && reader.remaining > 0; left--) readBox(reader);
  const pairs = reader.remaining >= 2 ? reader.u16() : 0;
  if (pairs > 0) font.kerning = reader.list(pairs, () => [readCode(), readCode(), reader.s16()]);
  return font;
}

/** DefineFont4 serves flash.text.engine alone, so only its name is kept. */
export function readCompactFont(reader: BitReader): FontCharacter {
  const flags = reader.u8();
  return { ...emptyFont(reader.text(), EM, []), bold: bit(flags, FONT.bold), italic: bit(flags, FONT.italic) };
}

export function readStaticText(reader: BitReader, hasAlpha: boolean): StaticTextCharacter {
  const [bounds, matrix, indexBits, advanceBits] = [readBox(reader), readMatrix(reader), reader.u8(), reader.u8()];
  const runs: GlyphRun[] = [];
  let [font, size, color, x, y] = [0, 0, 0xff000000, 0, 0];
  for (let flags = reader.u8(); flags !== 0; flags = reader.u8()) {
    if (flags & RUN.hasFont) font = reader.u16();
    if (flags & RUN.hasColor) color = readColor(reader, hasAlpha);
    if (flags & RUN.hasX) x = reader.s16();
    if (flags & RUN.hasY) y = reader.s16();
    if (flags & RUN.hasFont) size = reader.u16() / TWIPS_PER_PIXEL;
    const run: GlyphRun = {
      font,
      size,
      color,
      x: x / TWIPS_PER_PIXEL,
      y: y / TWIPS_PER_PIXEL,
      glyphs: [],
      advances: [],
    };
    const glyphCount = reader.u8();
    for (let left = indexBits + advanceBits > 0 ? glyphCount : 0; left > 0; left--) {
      run.glyphs.push(reader.bits(indexBits));
      const advance = reader.signedBits(advanceBits);
      run.advances.push(advance / TWIPS_PER_PIXEL);
      x += advance;
    }
    runs.push(run);
  }
  return { kind: "staticText", bounds, matrix, runs };
}

export function readTextField(reader: BitReader): TextFieldCharacter {
  const bounds = readBox(reader);
  const flags = (reader.u8() << 8) | reader.u8();
  const field: TextFieldCharacter = {
    kind: "textField",
    bounds,
    wordWrap: bit(flags, FIELD.wordWrap),
    multiline: bit(flags, FIELD.multiline),
    password: bit(flags, FIELD.password),
    input: bit(~flags, FIELD.readOnly),
    autoSize: bit(flags, FIELD.autoSize),
    selectable: bit(~flags, FIELD.notSelectable),
    border: bit(flags, FIELD.border),
    wasStatic: bit(flags, FIELD.wasStatic),
    html: bit(flags, FIELD.html),
    embedFonts: bit(flags, FIELD.embedFonts),
  };
  if (flags & FIELD.hasFont) field.font = reader.u16();
  if (flags & FIELD.hasFontClass) field.fontClass = reader.text();
  if (flags & (FIELD.hasFont | FIELD.hasFontClass)) field.size = reader.u16() / TWIPS_PER_PIXEL;
  if (flags & FIELD.hasColor) field.color = readColor(reader);
  if (flags & FIELD.hasMaxChars) field.maxChars = reader.u16();
  if (flags & FIELD.hasLayout) {
    field.align = ([undefined, "right", "center", "justify"] as const)[reader.u8()];
    for (const name of ["leftMargin", "rightMargin", "indent", "leading"] as const) {
      field[name] = reader.s16() / TWIPS_PER_PIXEL || undefined;
    }
  }
  // The name of an ActionScript 1 variable.
  reader.text();
  if (flags & FIELD.hasText) field.text = reader.text();
  return field;
}

export function readAntiAliasing(reader: BitReader): TextFieldCharacter["antiAliasing"] {
  const flags = reader.u8();
  const gridFit = (["none", "pixel", "subpixel"] as const)[(flags >> 3) & 7] ?? "none";
  return { advanced: flags >> 6 !== 0, gridFit, thickness: reader.f32(), sharpness: reader.f32() };
}
