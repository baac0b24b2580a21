const HEADER_LENGTH = 10;
const TEXT_ENCODINGS = ["latin1", "utf-16le", "utf-16be", "utf-8"];

/** Where ID3v1 keeps the fields that ID3v2 has frames for: start and length. */
const VERSION_1_FIELDS = { TIT2: [3, 30], TPE1: [33, 30], TALB: [63, 30], TYER: [93, 4], COMM: [97, 30] };

const latin1 = (bytes: Uint8Array, start: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));

function sizeAt(bytes: Uint8Array, offset: number, bitsPerByte: number): number {
  return bytes.subarray(offset, offset + 4).reduce((size, byte) => size * 2 ** bitsPerByte + byte, 0);
}

/** The size of the ID3v2 tag at the start of a file; 0 when there is none. */
export function id3Length(bytes: Uint8Array): number {
  return latin1(bytes, 0, 3) === "ID3" ? HEADER_LENGTH + sizeAt(bytes, 6, 7) : 0;
}

/** The text of a file's ID3 tags (versions 1, 2.3 and 2.4), by ID3v2 frame name. */
export function readId3(bytes: Uint8Array): Record<string, string> {
  return { ...readVersion1(bytes.subarray(-128)), ...readVersion2(bytes.subarray(0, id3Length(bytes))) };
}

function readVersion1(tag: Uint8Array): Record<string, string> {
  if (tag.length < 128 || latin1(tag, 0, 3) !== "TAG") return {};
  const frames: Record<string, string> = { TCON: String(tag[127]) };
  for (const [name, [start, length]] of Object.entries(VERSION_1_FIELDS)) {
    frames[name] = latin1(tag, start, length).split("\0")[0].trimEnd();
  }
  if (tag[125] === 0 && tag[126] !== 0) frames.TRCK = String(tag[126]);
  return frames;
}

function readVersion2(tag: Uint8Array): Record<string, string> {
  const frames: Record<string, string> = {};
  const version = tag[3];
  if (version !== 3 && version !== 4) return frames;
  for (let offset = HEADER_LENGTH; offset + HEADER_LENGTH < tag.length && tag[offset] !== 0;) {
    const name = latin1(tag, offset, 4);
    const start = offset + HEADER_LENGTH;
    offset = start + sizeAt(tag, offset + 4, version === 4 ? 7 : 8);
    // A comment has a language and a description before its text.
    if (name === "COMM") frames[name] = stringsOf(tag[start], tag.subarray(start + 4, offset))[1] ?? "";
    else if (name[0] === "T") frames[name] = stringsOf(tag[start], tag.subarray(start + 1, offset))[0];
  }
  return frames;
}

function stringsOf(encoding: number, bytes: Uint8Array): string[] {
  const label = encoding === 1 && bytes[0] === 0xfe ? "utf-16be" : (TEXT_ENCODINGS[encoding] ?? "latin1");
  return new TextDecoder(label).decode(bytes).replaceAll("\ufeff", "").split("\0");
}
