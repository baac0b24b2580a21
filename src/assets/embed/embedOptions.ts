/** Reads the arguments of `[Embed]` that belong to one kind of file. */
import type { Message } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/embed.js";
import { encodingNamed } from "../../project/encodings.js";
import { fontSymbol } from "../art/symbols.js";
import type { Embed, EmbedArguments } from "./Embed.js";
import type { FileKind } from "./fileKinds.js";

export type Usage = Pick<Embed, "form" | "options">;

const GRID_SIDES = ["scaleGridLeft", "scaleGridTop", "scaleGridRight", "scaleGridBottom"];

export function usageOf(kind: FileKind, args: EmbedArguments): Usage | Message {
  switch (kind) {
    case "image":
      return imageUsage(args);
    case "font":
      return fontUsage(args);
    case "xml":
      return xmlUsage(args);
    case "swf":
      return swfUsage(args);
    case "sound":
      return { form: "Sound" };
    case "bytes":
      return { form: "Bytes" };
    case "other":
      return { form: "Missing", options: { source: args.source } };
  }
}

/** With a scale grid or smoothing, mxmlc makes a Sprite that is filled with the image. */
function imageUsage(args: EmbedArguments): Usage | Message {
  const smoothing = args.smoothing?.toLowerCase() === "true" || undefined;
  if (GRID_SIDES.every((side) => args[side] === undefined)) {
    return smoothing ? { form: "BitmapSprite", options: { smoothing } } : { form: "Bitmap" };
  }
  const scaleGrid = GRID_SIDES.map((side) => Number(args[side]));
  const [left, top, right, bottom] = scaleGrid;
  if (!scaleGrid.every(Number.isFinite) || left >= right || top >= bottom) return messages.invalidScaleGrid();
  return { form: "BitmapSprite", options: { scaleGrid, smoothing } };
}

export function fontUsage(args: EmbedArguments): Usage | Message {
  const name = args.fontName ?? args.systemFont ?? args.fontFamily;
  if (name === undefined) return messages.fontWithoutName();
  const weight = args.fontWeight ?? "";
  const bold = /^(bold|heavy)/i.test(weight) || Number(weight) >= 700 || undefined;
  const italic = /^(italic|oblique)$/i.test(args.fontStyle ?? "") || undefined;
  return { form: "Font", options: { name, bold, italic, unicodeRange: args.unicodeRange } };
}

function swfUsage(args: EmbedArguments): Usage {
  const font = fontUsage(args);
  const symbol = args.symbol ?? ("code" in font ? undefined : fontSymbol(font.options as { name: string }));
  return symbol === undefined ? { form: "Movie" } : { form: "Symbol", options: { symbol } };
}

function xmlUsage({ encoding: written }: EmbedArguments): Usage | Message {
  if (written === undefined) return { form: "Xml" };
  const encoding = encodingNamed(written);
  return encoding ? { form: "Xml", options: { encoding } } : messages.unknownEmbedEncoding(written);
}
