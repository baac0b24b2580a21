import { zlibSync } from "fflate";
import { joinBytes } from "../../joinBytes.js";
import { unzlibUpTo } from "../inflate.js";
import { ArtError, MAX_BITMAP_PIXELS } from "../limits.js";
import type { BitmapCharacter } from "../model.js";
import type { BitReader } from "./BitReader.js";

const INDEXED = 3;
const FIFTEEN_BITS = 4;
const FULL_COLOR = 5;
const JPEG_START = 0xd8;
const JPEG_END = 0xd9;
const JPEG_SCAN = 0xda;

function checkSize(width: number, height: number): void {
  if (width * height > MAX_BITMAP_PIXELS) throw new ArtError(`it has a bitmap of ${width} by ${height} pixels`);
}

export function readLosslessBitmap(reader: BitReader, transparent: boolean): BitmapCharacter {
  const [format, width, height] = [reader.u8(), reader.u16(), reader.u16()];
  checkSize(width, height);
  const bitmap = { kind: "bitmap", width, height, transparent, format: "argb" } as const;
  if (format === FULL_COLOR) return { ...bitmap, data: reader.bytes() };
  if (format !== INDEXED && format !== FIFTEEN_BITS)
    throw new ArtError(`it has a bitmap of the unknown format ${format}`);

  const entrySize = transparent ? 4 : 3;
  const paletteSize = format === INDEXED ? (reader.u8() + 1) * entrySize : 0;
  const pixelSize = format === INDEXED ? 1 : 2;
  const rowSize = (width * pixelSize + 3) & ~3;
  const packed = unzlibUpTo(reader.bytes(), paletteSize + rowSize * height);
  if (packed.length < paletteSize + rowSize * (height - 1)) throw new ArtError("its pixels are cut short");
  const palette = packed.subarray(0, paletteSize);
  const argb = new Uint8Array(width * height * 4);
  for (let index = 0, out = 0; index < width * height; index++, out += 4) {
    const at = paletteSize + Math.floor(index / width) * rowSize + (index % width) * pixelSize;
    const entry = packed[at] * entrySize;
    argb[out] = transparent && format === INDEXED ? palette[entry + 3] : 0xff;
    for (let channel = 0; channel < 3; channel++) {
      const fiveBits = (((packed[at] << 8) | packed[at + 1]) >> (10 - channel * 5)) & 31;
      argb[out + 1 + channel] = format === INDEXED ? palette[entry + channel] : Math.round((fiveBits * 255) / 31);
    }
  }
  return { ...bitmap, data: zlibSync(argb) };
}

/** DefineBits, whose JPEG lacks the file's shared `tables`, and DefineBitsJPEG2 to 4. */
export function readImageFile(reader: BitReader, version: number, tables: Uint8Array): BitmapCharacter {
  const length = version >= 3 ? reader.u32() : undefined;
  if (version === 4) reader.skip(2);
  const stored = reader.bytes(length);
  const isJpeg = stored[0] === 0xff;
  const image = isJpeg ? mendJpeg(version === 1 ? joinBytes([tables, stored]) : stored) : measureImage(stored);
  checkSize(image.width, image.height);
  const alpha = isJpeg && reader.remaining > 0 ? reader.bytes() : undefined;
  return { kind: "bitmap", ...image, transparent: !isJpeg || alpha !== undefined, format: "file", alpha };
}

type Image = Pick<BitmapCharacter, "width" | "height" | "data">;

function measureImage(data: Uint8Array): Image {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  if (data[0] === 0x89 && data.length > 24) return { width: view.getUint32(16), height: view.getUint32(20), data };
  if (data[0] === 0x47 && data.length > 10)
    return { width: view.getUint16(6, true), height: view.getUint16(8, true), data };
  throw new ArtError("it has an image that is no JPEG, PNG or GIF");
}

/** A SWF's JPEG may end and start again after its tables, which other decoders refuse. */
function mendJpeg(stored: Uint8Array): Image {
  const segments: Uint8Array[] = [Uint8Array.of(0xff, JPEG_START)];
  const word = (at: number): number => (stored[at] << 8) | stored[at + 1];
  let [width, height] = [0, 0];
  for (let at = 0; stored[at] === 0xff;) {
    const marker = stored[at + 1];
    if (marker === JPEG_SCAN) {
      // Flash does without the end mark, and a browser doesn't.
      const end = word(stored.length - 2) === 0xff00 + JPEG_END ? [] : [Uint8Array.of(0xff, JPEG_END)];
      return { width, height, data: joinBytes([...segments, stored.subarray(at), ...end]) };
    }
    if (marker === JPEG_START || marker === JPEG_END || marker === 0xff) {
      at += marker === 0xff ? 1 : 2;
      continue;
    }
    if (marker >= 0xc0 && marker <= 0xc3) [height, width] = [word(at + 5), word(at + 7)];
    segments.push(stored.subarray(at, (at += 2 + word(at + 2))));
  }
  throw new ArtError("it has a damaged JPEG");
}
