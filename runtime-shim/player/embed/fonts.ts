import type { Class } from "../../as3/toplevel/Class.js";
import { FontAsset } from "../../mx/core/FontAsset.js";
import { prepareBeforeStart } from "../embeddedAssets.js";
import { registerOutlineFont, registerTrueTypeFont, type EmbeddedFont } from "../text/fontRegistry.js";
import { assetClass } from "./assetClass.js";
import { readEmbedded } from "./readEmbedded.js";

const MEASURED_SIZE = 1024;

/** Of two fonts with one name the first counts, so they register in order, however fast each file arrives. */
let lastRegistration: Promise<void> = Promise.resolve();

/** Makes a TrueType or OpenType file available to text fields, and to a subclass of Font. */
export function linkFont(type: Class, url: URL, font: EmbeddedFont): Class {
  const earlier = lastRegistration;
  let done: () => void;
  lastRegistration = new Promise((resolve) => (done = resolve));
  readEmbedded(url, (bytes) => earlier.then(() => registerTrueTypeFont(font, bytes, type)).finally(done));
  return type;
}

export function embedFont(name: string, url: URL, font: EmbeddedFont): Class {
  return linkFont(assetClass(FontAsset, name), url, font);
}

export interface SystemFont extends EmbeddedFont {
  systemFont: string;
}

/** Stands in for a font that mxmlc took from the author's machine, with the one of that name on the player's. */
export function linkSystemFont(type: Class, { systemFont, name, bold, italic }: SystemFont): Class {
  prepareBeforeStart(async (host) => {
    const hostFamily = systemFont.replace(/["\\]/g, "");
    const context = host.createCanvas(1, 1).getContext("2d");
    context.font = `${MEASURED_SIZE}px "${hostFamily}"`;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText("x");
    const get = (code: number): { advance: number; outline: [] } => ({
      advance: context.measureText(String.fromCodePoint(code)).width,
      outline: [],
    });
    const unitsPerEm = MEASURED_SIZE;
    registerOutlineFont({ name, bold, italic, unitsPerEm, ascent, descent, glyphs: { get }, hostFamily }, type);
  });
  return type;
}

export function embedSystemFont(name: string, font: SystemFont): Class {
  return linkSystemFont(assetClass(FontAsset, name), font);
}
