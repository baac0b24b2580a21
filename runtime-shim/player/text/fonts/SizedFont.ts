import { currentPlayer } from "../../current.js";
import { TWIPS_PER_PIXEL } from "../../units.js";
import { embeddedFonts, findDeviceFont, findEmbeddedFont } from "../fontRegistry.js";
import { type TextStyle } from "../TextStyle.js";
import type { OutlineFont } from "./OutlineFont.js";

/** A font at one size. Lengths are in twips. */
export interface SizedFont {
  readonly ascent: number;
  readonly descent: number;
  /** Where the glyphs come from: outlines, or else a canvas font. */
  readonly outlines: OutlineFont;
  readonly css: string;
  /** Undefined for a character that the font lacks. */
  advance(code: number): number | undefined;
  kerning(leftCode: number, rightCode: number): number;
}

const SANS = 'Arial, Helvetica, "Liberation Sans", sans-serif';
const SERIF = '"Times New Roman", Times, "Liberation Serif", serif';
const TYPEWRITER = '"Courier New", Courier, "Liberation Mono", monospace';
const GENERIC_FAMILIES = new Map([
  ["_sans", SANS],
  ["_serif", SERIF],
  ["_typewriter", TYPEWRITER],
]);

/** With `embedFonts` on and no such font, Flash shows nothing. */
const NO_FONT: SizedFont = {
  ascent: 0,
  descent: 0,
  outlines: null,
  css: null,
  advance: () => undefined,
  kerning: () => 0,
};

/** A SWF kept its fonts at this many units to the em, and the rounding shows in text metrics. */
const SWF_EM = 20480;
const MOST_CACHED = 500;
const cache = new Map<string, SizedFont>();
let ruler: CanvasRenderingContext2D;

function sizeOutlines(font: OutlineFont, size: number): SizedFont {
  const scale = (units: number, toWhole = Math.round): number =>
    Math.trunc((toWhole((units * SWF_EM) / font.unitsPerEm) * Math.round(size * TWIPS_PER_PIXEL)) / SWF_EM);
  return {
    ascent: scale(font.ascent),
    descent: scale(font.descent),
    outlines: font.hostFamily ? null : font,
    css: font.hostFamily ? `${size}px "${font.hostFamily}"` : null,
    advance(code) {
      const glyph = font.glyphs.get(code);
      return glyph && scale(glyph.advance, Math.trunc);
    },
    kerning: (left, right) => scale(font.kerning?.(left, right) ?? 0),
  };
}

function cssFamilies(names: string): string {
  const families = names.split(",").map((name) => name.trim());
  const listed = families.map((name) => GENERIC_FAMILIES.get(name) ?? `"${name.replace(/["\\\p{Cc}]/gu, "")}"`);
  // A font that is missing gives way to one of its kind, as far as its name tells.
  const fallback = /courier|mono|consol/i.test(names)
    ? TYPEWRITER
    : /times|georgia|garamond|(?<!sans.?)serif/i.test(names)
      ? SERIF
      : SANS;
  return [...listed, fallback].join(", ");
}

function sizeDeviceFont({ font, size, bold, italic }: TextStyle): SizedFont {
  const css = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${cssFamilies(font)}`;
  const measure = (text: string): TextMetrics => {
    ruler ??= currentPlayer().host.createCanvas(1, 1).getContext("2d");
    ruler.font = css;
    return ruler.measureText(text);
  };
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure("x");
  const advances = new Map<number, number>();
  return {
    ascent: Math.round(fontBoundingBoxAscent) * TWIPS_PER_PIXEL,
    descent: Math.round(fontBoundingBoxDescent) * TWIPS_PER_PIXEL,
    outlines: null,
    css,
    advance(code) {
      if (code < 32) return undefined;
      if (!advances.has(code))
        advances.set(code, Math.round(measure(String.fromCodePoint(code)).width * TWIPS_PER_PIXEL));
      return advances.get(code);
    },
    kerning: () => 0,
  };
}

export function hasGlyphs(font: OutlineFont, text: string): boolean {
  return Array.from(text).every((character) => font.glyphs.get(character.codePointAt(0)) !== undefined);
}

/**
 * The font for a run of text. Device text in a font that the program also embeds uses the embedded one if that has
 * its letters, since the machine is unlikely to have the font.
 */
export function fontFor(style: TextStyle, embedFonts: boolean, text: string): SizedFont {
  const embedded = (embedFonts ? findEmbeddedFont : findDeviceFont)(style.font, style.bold, style.italic);
  const useEmbedded = embedded !== undefined && (embedFonts || hasGlyphs(embedded, text.replace(/\p{Cc}/gu, "")));
  if (style.size <= 0 || (embedFonts && !embedded)) return NO_FONT;
  const key = `${useEmbedded ? embeddedFonts().indexOf(embedded) : "host"} ${style.size} ${style.bold} ${style.italic} ${style.font}`;
  if (!cache.has(key)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, useEmbedded ? sizeOutlines(embedded, style.size) : sizeDeviceFont(style));
  }
  return cache.get(key);
}
