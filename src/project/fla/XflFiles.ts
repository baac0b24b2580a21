import { parseXml, type XmlElement, type XmlError } from "@rgrove/parse-xml";
import { decodeBytes } from "../encodings.js";
import type { Files } from "../Files.js";
import { foldName } from "../Folders.js";
import { isInside } from "../../util/paths.js";
import { FlaError, MAX_ENTRY_BYTES, MAX_UNPACKED_BYTES, MAX_XML_BYTES } from "./limits.js";
import { unpack, zipEntries } from "./zip.js";

type Reader = (name: string, limit: number) => Uint8Array | undefined;

/** Flash lets these into scripts and text, though XML forbids them. */
// oxlint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

/** The files of a document, zipped or in a folder. Nothing is ever unpacked to disk. */
export class XflFiles {
  private readonly reader: Reader;
  /** For XML that has no mark and isn't valid UTF-8. Without one, the bytes have to show their encoding. */
  private readonly encoding: string | undefined;
  private unpacked = 0;

  private constructor(reader: Reader, encoding?: string) {
    this.reader = reader;
    this.encoding = encoding;
  }

  static ofZip(bytes: Uint8Array): XflFiles {
    const keyOf = (name: string): string => foldName(name.replaceAll("\\", "/"));
    const entries = new Map(zipEntries(bytes).map((entry) => [keyOf(entry.name), entry]));
    return new XflFiles((name, limit) => {
      const entry = entries.get(keyOf(name));
      return entry && unpack(entry, limit);
    }, "utf-8");
  }

  /** What the document names is read only from inside its folder, so that a build can't be made to carry other files. */
  static ofFolder({ folders, host }: Files, folder: string): XflFiles {
    return new XflFiles((name, limit) => {
      const path = folders.resolve(folder, `./${name}`);
      const stats = path === undefined ? undefined : host.stat(path);
      if (!path || !stats || stats.isFolder) return undefined;
      if (!isInside(host.realPath(folder), host.realPath(path))) throw new FlaError(`${name} lies outside its folder`);
      if (stats.size > limit) throw new FlaError(`${name} has more than ${limit} bytes`);
      return readFile(() => host.read(path));
    });
  }

  bytes(name: string, limit: number = MAX_ENTRY_BYTES): Uint8Array | undefined {
    const bytes = this.reader(name, limit);
    if (bytes && bytes.length > limit) throw new FlaError(`${name} has more than ${limit} bytes`);
    this.count(bytes?.length ?? 0);
    return bytes;
  }

  /** Counts bytes against the limit of the whole document. */
  count(length: number): void {
    this.unpacked += length;
    if (this.unpacked > MAX_UNPACKED_BYTES) throw new FlaError(`it unpacks to more than ${MAX_UNPACKED_BYTES} bytes`);
  }

  xml(name: string): XmlElement | undefined {
    const bytes = this.bytes(name, MAX_XML_BYTES);
    if (!bytes) return undefined;
    // Flash writes UTF-8, but the files of a folder get edited.
    const decoded = decodeBytes(bytes, this.encoding);
    if (decoded.candidates)
      throw new FlaError(`${name} may be in ${decoded.candidates.join(" or ")}, and needs saving as UTF-8`);
    const text = decoded.text.replace(FORBIDDEN, " ");
    try {
      return parseXml(text.replace(/^\s*<\?xml[^>]*>/, ""), { ignoreUndefinedEntities: true }).root!;
    } catch (error) {
      const { line, message } = error as XmlError;
      if (error instanceof RangeError) throw new FlaError(`${name} is nested too deeply`);
      throw new FlaError(`line ${line} of ${name} is not XML (${message.replace(/ \(line \d+[^]*/, "")})`);
    }
  }
}

export function readFile(read: () => Uint8Array): Uint8Array {
  try {
    return read();
  } catch (error) {
    throw new FlaError((error as Error).message);
  }
}
