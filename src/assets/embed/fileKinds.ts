import { extname } from "node:path";

/** What an embedded file is turned into. "other" is a type that mxmlc converts and we don't. */
export type FileKind = "image" | "sound" | "font" | "xml" | "bytes" | "swf" | "other";

const KINDS: [FileKind, extensions: RegExp, mimeTypes: RegExp][] = [
  ["image", /^\.(png|jpe?g|gif)$/, /^image\/(png|jpe?g|gif)$/],
  ["sound", /^\.mp3$/, /^audio\/mpeg$/],
  ["font", /^\.(ttf|otf|ttc)$/, /^application\/x-font(-truetype|-opentype|-truetype-collection)?$/],
  ["xml", /^\.xml$/, /^text\/xml$/],
  ["bytes", /^\.(txt|text)$/, /^(application\/octet-stream|text\/plain)$/],
  ["swf", /^\.swf$/, /^application\/x-shockwave-flash$/],
  ["other", /^\.(svgz?|pbj|fxg|dfont)$/, /^(image\/svg([-+]xml)?|application\/x-pbj|text\/fxg|application\/x-dfont)$/],
];

export function kindOfFile(path: string, mimeType: string | undefined): FileKind | undefined {
  const extension = extname(path).toLowerCase();
  const isMatch = ([, extensions, mimeTypes]: (typeof KINDS)[number]): boolean =>
    mimeType === undefined ? extensions.test(extension) : mimeTypes.test(mimeType.trim().toLowerCase());
  return KINDS.find(isMatch)?.[0];
}

/** How each format starts, in hexadecimal, and what a message calls it. */
const SIGNATURES: Partial<Record<FileKind, [RegExp, string]>> = {
  image: [/^(89504e47|ffd8|47494638)/, "a PNG, JPEG or GIF image"],
  font: [/^(00010000|74727565|4f54544f|74746366)/, "a TrueType or OpenType font"],
  swf: [/^(46|43|5a)5753/, "a SWF file"],
};

/** What the file should be, when its first bytes show that it isn't. */
export function unmetFormat(kind: FileKind, bytes: Uint8Array): string | undefined {
  const signature = SIGNATURES[kind];
  return signature && !signature[0].test(Buffer.from(bytes.subarray(0, 4)).toString("hex")) ? signature[1] : undefined;
}
