/**
 * Flash writes a wrong size for the central directory, which zip libraries refuse, and a save that was cut short has
 * none. So the directory is followed by its signatures, and failing that the entries are read from the front.
 */
import { inflateRawSync } from "node:zlib";
import { FlaError, MAX_ENTRIES } from "./limits.js";

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DESCRIPTOR = Buffer.from("PK\x07\x08", "latin1");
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
  return inflated(name, () => inflateRawSync(packed, { maxOutputLength: limit }), limit);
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

function has(zip: Buffer, at: number, signature: number, length: number): boolean {
  return at + length <= zip.length && zip.readUInt32LE(at) === signature;
}

function add(entries: ZipEntry[], entry: ZipEntry): void {
  if (entries.push(entry) > MAX_ENTRIES) throw new FlaError(`it has more than ${MAX_ENTRIES} files`);
}

function entryAt(zip: Buffer, at: number, sizeFrom: (dataStart: number) => number): ZipEntry & { end: number } {
  const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
  const start = nameEnd + zip.readUInt16LE(at + 28);
  const end = start + sizeFrom(start);
  const name = zip.toString("utf8", at + 30, nameEnd);
  return {
    name,
    flags: zip.readUInt16LE(at + 6),
    method: zip.readUInt16LE(at + 8),
    packed: zip.subarray(start, end),
    end,
  };
}

function fromDirectory(zip: Buffer): ZipEntry[] | undefined {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > zip.length) return undefined;
  const entries: ZipEntry[] = [];
  for (let at = zip.readUInt32LE(end + 16); has(zip, at, CENTRAL_HEADER, 46);) {
    const size = zip.readUInt32LE(at + 20);
    const header = zip.readUInt32LE(at + 42);
    if (!has(zip, header, LOCAL_HEADER, 30)) return undefined;
    add(
      entries,
      entryAt(zip, header, () => size),
    );
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries.length > 0 && entries.length >= zip.readUInt16LE(end + 10) ? entries : undefined;
}

function fromFront(zip: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = 0; has(zip, at, LOCAL_HEADER, 30);) {
    const isStreamed = (zip.readUInt16LE(at + 6) & HAS_DESCRIPTOR) !== 0;
    const entry = entryAt(zip, at, (start) => (isStreamed ? streamedSize(zip, start) : zip.readUInt32LE(at + 18)));
    if (entry.end > zip.length) throw new FlaError(`it ends in the middle of ${entry.name}`);
    add(entries, entry);
    at = entry.end + (isStreamed ? 16 : 0);
  }
  return entries;
}

/** The size follows the data, in a record that states its own distance from their start. */
function streamedSize(zip: Buffer, start: number): number {
  for (
    let at = zip.indexOf(DESCRIPTOR, start);
    at >= 0 && at + 16 <= zip.length;
    at = zip.indexOf(DESCRIPTOR, at + 1)
  ) {
    if (zip.readUInt32LE(at + 8) === at - start) return at - start;
  }
  return Infinity;
}
