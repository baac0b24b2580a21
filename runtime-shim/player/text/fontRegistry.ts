import { prepareBeforeStart } from "../embeddedAssets.js";
import type { FontName, OutlineFont } from "./fonts/OutlineFont.js";
import { readTrueType } from "./fonts/trueType.js";

export interface EmbeddedFont extends FontName {
  /** As in `[Embed]`: "U+0020,U+0041-U+005A". Without it the font keeps every character. */
  unicodeRange?: string;
}

const fonts: OutlineFont[] = [];
const deviceFonts: OutlineFont[] = [];
const fontsByClass = new WeakMap<object, OutlineFont>();

/** Makes a font available to text fields, and to the Font subclass `type`. */
export function registerOutlineFont(font: OutlineFont, type?: Function): void {
  if (!fonts.includes(font)) fonts.push(font);
  if (type) linkFont(type, font);
}

export function linkFont(type: Function, font: OutlineFont): void {
  fontsByClass.set(type, font);
}

/** As `registerOutlineFont`, for a TrueType or OpenType file. */
export function registerTrueTypeFont(
  { unicodeRange, ...name }: EmbeddedFont,
  bytes: Uint8Array,
  type?: Function,
): void {
  registerOutlineFont(readFont(name, bytes, unicodeRange), type);
}

/** Makes a font file available to text whose `embedFonts` is off. */
export function installDeviceFont(name: FontName, bytes: Uint8Array): void {
  deviceFonts.push(readFont(name, bytes));
}

function readFont(name: FontName, bytes: Uint8Array, unicodeRange?: string): OutlineFont {
  const font = readTrueType(name, bytes, rangeTest(unicodeRange));
  if (font.hostFamily) prepareBeforeStart((host) => host.registerFont(font.hostFamily, bytes));
  return font;
}

export function embeddedFonts(): readonly OutlineFont[] {
  return fonts;
}

/** The font linked to a class or to one of its bases, or null. */
export function linkedFont(type: object): OutlineFont {
  return type ? (fontsByClass.get(type) ?? linkedFont(Object.getPrototypeOf(type))) : null;
}

/** The first font of that name and style, or failing that the nearest in style; undefined when none has the name. */
export function findEmbeddedFont(name: string, bold: boolean, italic: boolean): OutlineFont {
  return nearest(fonts, name, bold, italic);
}

/** As `findEmbeddedFont`, among the installed files and then the embedded fonts. `names` may be a list. */
export function findDeviceFont(names: string, bold: boolean, italic: boolean): OutlineFont {
  const installed = names.split(",").map((name) => nearest(deviceFonts, name.trim(), bold, italic));
  return installed.find(Boolean) ?? nearest(fonts, names, bold, italic);
}

function nearest(among: readonly OutlineFont[], name: string, bold: boolean, italic: boolean): OutlineFont {
  const distance = (font: OutlineFont): number => (!!font.bold === bold ? 0 : 1) + (!!font.italic === italic ? 0 : 2);
  const family = among.filter((font) => font.name.toLowerCase() === name.toLowerCase());
  return family.sort((first, second) => distance(first) - distance(second))[0];
}

function rangeTest(unicodeRange = ""): (code: number) => boolean {
  const ranges = Array.from(
    unicodeRange.matchAll(/U\+([\da-f?]+)(?:\s*-\s*(?:U\+)?([\da-f]+))?/gi),
    ([, first, last = first]) => ({
      least: parseInt(first.replaceAll("?", "0"), 16),
      most: parseInt(last.replaceAll("?", "f"), 16),
    }),
  );
  return (code) => ranges.length === 0 || ranges.some(({ least, most }) => code >= least && code <= most);
}
