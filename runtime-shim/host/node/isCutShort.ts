const JPEG_SCAN = [0xff, 0xda];
const JPEG_END = [0xff, 0xd9];
const GIF_IMAGE = 0x2c;
const GIF_EXTENSION = 0x21;

/** Whether a PNG, JPEG or GIF stops before its picture does. A browser refuses such a file, and Skia would not. */
export function isCutShort(file: Buffer): boolean {
  if (file[0] === 0x89) return !file.includes("IEND");
  if (file[0] === 0xff) return !file.includes(Buffer.from(JPEG_END), endOfJpegHeaders(file));
  return file[0] === 0x47 && !hasWholeGifFrame(file);
}

/** Steps over the segments, since one may hold a thumbnail with an end mark of its own. */
function endOfJpegHeaders(file: Buffer): number {
  let at = 2;
  while (at + 4 <= file.length && file[at] === JPEG_SCAN[0] && file[at + 1] !== JPEG_SCAN[1])
    at += file[at + 1] === 0xff ? 1 : 2 + file.readUInt16BE(at + 2);
  return at;
}

function hasWholeGifFrame(file: Buffer): boolean {
  const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteSize(file[10]);
  while (file[at] === GIF_IMAGE || file[at] === GIF_EXTENSION) {
    const isImage = file[at] === GIF_IMAGE;
    at += isImage ? 11 + paletteSize(file[at + 9]) : 2;
    // Runs of bytes, each after its length, up to an empty one.
    while (file[at] > 0) at += file[at] + 1;
    if (isImage) return at < file.length;
    at++;
  }
  return false;
}
