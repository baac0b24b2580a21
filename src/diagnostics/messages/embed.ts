/** Messages about `[Embed]`. */
import { error, warning, type Message } from "../Diagnostic.js";

const invalid = (text: string, hint?: string): Message => error("invalid-embed", text, hint);

export const embedNotFound = (written: string, folders: readonly string[]): Message =>
  error("embed-not-found", `Can't find the embedded file "${written}".`, `Looked for it from ${folders.join(", ")}.`);

export const unreadableEmbed = (written: string, reason: string): Message =>
  error("unreadable-embed", `Can't embed "${written}": ${reason}.`);

export const embedWithoutSource = (): Message => invalid("[Embed] needs a source.");

export const misplacedEmbed = (): Message => invalid("[Embed] belongs on a class, or on a variable of a class.");

export const embedWithValue = (name: string): Message => invalid(`${name} has [Embed], so it can't be given a value.`);

export const embedOfWrongType = (name: string): Message =>
  invalid(`${name} has [Embed], so its type must be Class or String.`);

export const embedOfWrongBase = (name: string, bases: readonly string[]): Message =>
  invalid(`${name} must extend ${bases.join(" or ")} to hold this file.`);

export const xmlEmbedOnClass = (): Message =>
  invalid("XML can be embedded only in a variable.", 'For a ByteArray, add mimeType="application/octet-stream".');

export const unconvertibleClassEmbed = (name: string): Message =>
  invalid(`${name} can't be made without its file.`, "Export the file as a PNG or a SWF.");

export const unknownEmbedType = (written: string): Message =>
  invalid(
    `"${written}" is not a type of file that [Embed] knows.`,
    'For its bytes, use mimeType="application/octet-stream".',
  );

export const fontWithoutName = (): Message => invalid("An embedded font needs a fontName or a fontFamily.");

export const invalidScaleGrid = (): Message =>
  invalid(
    "A scale grid needs numbers for scaleGridLeft, scaleGridTop, scaleGridRight and scaleGridBottom, in rising order.",
  );

export const unknownEmbedEncoding = (name: string): Message =>
  invalid(`"${name}" is not an encoding that as3ts knows.`);

export const embedNotProvided = (written: string): Message =>
  warning(
    "embed-not-provided",
    `as3ts can't convert "${written}", so making an instance of this class throws an error.`,
    "Export it as a PNG or a SWF.",
  );

export const systemFontEmbed = (name: string): Message =>
  warning(
    "system-font-embed",
    `The font "${name}" is not embedded, so text in it looks right only where it is installed.`,
    "Put its TTF or OTF file in the project, and name that file with source instead of systemFont.",
  );
