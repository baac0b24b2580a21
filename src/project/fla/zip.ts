/**
 * Flash writes a wrong size for the central directory, which zip libraries refuse, and a save that was cut short has
 * none. So the directory is followed by its signatures, and failing that the entries are read from the front.
 */
import { zlib } from "../../util/zlib.js";
import { FlaError, MAX_ENTRIES } from "./limits.js";

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DATA_DESCRIPTOR = Buffer.from("PK\x07\x08", "latin1");

/** Where each record keeps its fields, and the length of its fixed part. */
const LOCAL = { flags: 6, method: 8, packedSize: 18, nameLength: 26, extraLength: 28, length: 30 };
const CENTRAL = { packedSize: 20, nameLength: 28, extraLength: 30, commentLength: 32, localHeader: 42, length: 46 };
const END = { entryCount: 10, directory: 16, length: 22 };
const DESCRIPTOR = { packedSize: 8, length: 16 };

const ENCRYPTED = 1;
const HAS_DESCRIPTOR = 8;
const STORED = 0;
const DEFLATED = 8;

export interface ZipEntry {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly packed: Buffer;
}

export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return fromDirectory(zip) ?? fromFront(zip);
}

export function unpack({ name, flags, method, packed }: ZipEntry, limit: number): Uint8Array {
  if (flags & ENCRYPTED) throw new FlaError(`${name} is encrypted`);
  if (method !== STORED && method !== DEFLATED) throw new FlaError(`${name} is packed by an unknown method`);
  if (method === STORED || packed.length === 0) return packed;
  return inflated(name, () => zlib().inflateRawSync(packed, { maxOutputLength: limit }), limit);
}

/** Turns zlib's errors into ours. */
export function inflated(name: string, inflate: () => Uint8Array, limit: number): Uint8Array {
  try {
    return inflate();
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw new FlaError(isTooLarge ? `${name} unpacks to more than ${limit} bytes` : `${name} is damaged`);
  }
}

function hasRecord(zip: Buffer, at: number, signature: number, length: number): boolean {
  return at + length <= zip.length && zip.readUInt32LE(at) === signature;
}

function addEntry(entries: ZipEntry[], entry: ZipEntry): void {
  if (entries.push(entry) > MAX_ENTRIES) throw new FlaError(`it has more than ${MAX_ENTRIES} files`);
}

function entryAt(zip: Buffer, at: number, sizeFrom: (dataStart: number) => number): ZipEntry & { end: number } {
  const nameEnd = at + LOCAL.length + zip.readUInt16LE(at + LOCAL.nameLength);
  const start = nameEnd + zip.readUInt16LE(at + LOCAL.extraLength);
  const end = start + sizeFrom(start);
  return {
    name: zip.toString("utf8", at + LOCAL.length, nameEnd),
    flags: zip.readUInt16LE(at + LOCAL.flags),
    method: zip.readUInt16LE(at + LOCAL.method),
    packed: zip.subarray(start, end),
    end,
  };
}

function fromDirectory(zip: Buffer): ZipEntry[] | undefined {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + END.length > zip.length) return undefined;
  const entries: ZipEntry[] = [];
  for (let at = zip.readUInt32LE(end + END.directory); hasRecord(zip, at, CENTRAL_HEADER, CENTRAL.length);) {
    const size = zip.readUInt32LE(at + CENTRAL.packedSize);
    const header = zip.readUInt32LE(at + CENTRAL.localHeader);
    if (!hasRecord(zip, header, LOCAL_HEADER, LOCAL.length)) return undefined;
    const entry = entryAt(zip, header, () => size);
    addEntry(entries, entry);
    at +=
      CENTRAL.length +
      zip.readUInt16LE(at + CENTRAL.nameLength) +
      zip.readUInt16LE(at + CENTRAL.extraLength) +
      zip.readUInt16LE(at + CENTRAL.commentLength);
  }
  return entries.length > 0 && entries.length >= zip.readUInt16LE(end + END.entryCount) ? entries : undefined;
}

function fromFront(zip: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = 0; hasRecord(zip, at, LOCAL_HEADER, LOCAL.length);) {
    const isStreamed = (zip.readUInt16LE(at + LOCAL.flags) & HAS_DESCRIPTOR) !== 0;
    const statedSize = zip.readUInt32LE(at + LOCAL.packedSize);
    const entry = entryAt(zip, at, (start) => (isStreamed ? streamedSize(zip, start) : statedSize));
    if (entry.end > zip.length) throw new FlaError(`it ends in the middle of ${entry.name}`);
    addEntry(entries, entry);
    at = entry.end + (isStreamed ? DESCRIPTOR.length : 0);
  }
  return entries;
}

/** The size follows the data, in a record that states its own distance from their start. */
function streamedSize(zip: Buffer, start: number): number {
  let at = zip.indexOf(DATA_DESCRIPTOR, start);
  for (; at >= 0 && at + DESCRIPTOR.length <= zip.length; at = zip.indexOf(DATA_DESCRIPTOR, at + 1)) {
    if (zip.readUInt32LE(at + DESCRIPTOR.packedSize) === at - start) return at - start;
  }
  return Infinity;
}
