import { zlib } from "../../../util/zlib.js";
import type { BitmapCharacter } from "../../../../runtime-shim/player/art/model.js";
import type { LibraryItem } from "../../../project/fla/FlaDocument.js";
import { FlaError, MAX_BITMAP_PIXELS } from "../../../project/fla/limits.js";
import type { XflFiles } from "../../../project/fla/XflFiles.js";
import { inflated } from "../../../project/fla/zip.js";

const PALETTED = 0x0303;
const FULL_COLOR = 0x0305;
const JPEG = 0xffd8;
const HEADER_LENGTH = 26;
const TRANSPARENCY_FLAG_AT = 24;
/** The markers from 0xc0 to 0xcf start a frame, but for these. */
const OTHER_JPEG_MARKERS = [0xc4, 0xc8, 0xcc];

/** Flash keeps an imported JPEG as it came, and any other image as rows of pixels. */
export function bitmapOf({ name, xml }: LibraryItem, files: XflFiles): BitmapCharacter {
  const found = files.bytes(`bin/${xml.attributes.bitmapDataHRef}`);
  if (!found) throw new FlaError(`it lacks the pixels of "${name}"`);
  const bytes = Buffer.from(found.buffer, found.byteOffset, found.length);
  const what = `the bitmap "${name}"`;
  try {
    const format = bytes.readUInt16BE(0);
    if (format === JPEG) return { kind: "bitmap", ...jpegSize(bytes), transparent: false, format: "file", data: bytes };
    if (format === PALETTED || format === FULL_COLOR) return fromRows(bytes, what, files);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new FlaError(`${what} is damaged`);
}

function jpegSize(bytes: Buffer): { width: number; height: number } {
  for (let at = 2; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    while (bytes[at + 1] === 0xff) at++;
    const isFrame = (bytes[at + 1] & 0xf0) === 0xc0 && !OTHER_JPEG_MARKERS.includes(bytes[at + 1]);
    if (isFrame) return { width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5) };
  }
}

function fromRows(bytes: Buffer, what: string, files: XflFiles): BitmapCharacter {
  const [rowLength, width, height] = [2, 4, 6].map((at) => bytes.readUInt16LE(at));
  if (width * height > MAX_BITMAP_PIXELS) throw new FlaError(`${what} has more than ${MAX_BITMAP_PIXELS} pixels`);
  const isPaletted = bytes.readUInt16BE(0) === PALETTED;
  const transparent = bytes[TRANSPARENCY_FLAG_AT] !== 0;
  // A palette is a count and four bytes a colour, and stands before the byte that says whether the rows are packed.
  const paletteEnd = isPaletted ? HEADER_LENGTH + 1 + 4 * bytes.readUInt16LE(HEADER_LENGTH - 1) : HEADER_LENGTH - 1;
  const stride = isPaletted ? rowLength : width * 4;
  const size = stride * height;
  if (size === 0 || stride < width || stride > 4 * width) throw new RangeError();
  files.count(width * height * 4);
  const rest = bytes.subarray(paletteEnd + 1);
  const rows = bytes[paletteEnd]
    ? inflated(what, () => zlib().inflateSync(joinedChunks(rest), { maxOutputLength: size }), size)
    : rest;
  if (rows.length < size) throw new RangeError();

  const argb = Buffer.alloc(width * height * 4);
  if (!isPaletted) argb.set(rows.subarray(0, size));
  for (let pixel = 0; isPaletted && pixel < width * height; pixel++) {
    const entry = HEADER_LENGTH + 1 + 4 * rows[Math.floor(pixel / width) * stride + (pixel % width)];
    argb.set(bytes.subarray(entry, entry + 4), pixel * 4);
  }
  for (let at = 0; !transparent && at < argb.length; at += 4) argb[at] = 255;
  return { kind: "bitmap", width, height, transparent, format: "argb", data: zlib().deflateSync(argb) };
}

/** Each chunk has its length before it, and an empty one ends the list. */
function joinedChunks(bytes: Buffer): Buffer {
  const joined = Buffer.alloc(bytes.length);
  let size = 0;
  for (let at = 0, length; (length = bytes.readUInt16LE(at)) > 0; at += 2 + length)
    size += bytes.copy(joined, size, at + 2, at + 2 + length);
  return joined.subarray(0, size);
}
