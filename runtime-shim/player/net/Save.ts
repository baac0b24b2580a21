import { isPrimitive } from "../../as3/conversions.js";
import type { ASObject } from "../../as3/types.js";
import { ByteArray, byteArrayOf } from "../../flash/utils/ByteArray.js";
import type { HostStorage } from "../../host/Host.js";
import { fromBase64, toBase64 } from "./base64.js";

const FORMAT_VERSION = 1;

/** What is stored, as JSON. */
interface StoredSave {
  version: number;
  /** 0 or 3: the kind of AMF. */
  encoding: number;
  /** The data object in AMF, as base 64. */
  amf: string;
}

export function amfOf(data: ASObject, encoding: number): ByteArray {
  const bytes = new ByteArray();
  bytes.objectEncoding = encoding;
  bytes.writeObject(data);
  return bytes;
}

/** The place of one SharedObject in the host's storage. */
export class Save {
  private readonly storage: HostStorage;
  private readonly key: string;
  /** Stored text that is corrupt, or of a later version. It is set aside before anything replaces it. */
  private unreadable: string = null;
  /** Whether storage refused the last read. It may hold a save that the program has not seen. */
  private wasRefused = false;

  constructor(storage: HostStorage, path: string) {
    this.storage = storage;
    this.key = `as3ts.SharedObject:${path}`;
  }

  /** The saved data. Storage that is empty, blocked or unreadable gives an empty object. */
  read(): ASObject {
    let text: string = null;
    this.wasRefused = true;
    try {
      text = this.storage.read(this.key);
      this.wasRefused = false;
      return text === null ? {} : decode(text);
    } catch {
      this.unreadable = text;
      return {};
    }
  }

  /** Returns false when storage is full or blocked, which leaves the earlier save as it was. */
  write(amf: ByteArray): boolean {
    const stored: StoredSave = { version: FORMAT_VERSION, encoding: amf.objectEncoding, amf: toBase64(amf.$bytes) };
    try {
      if (this.wasRefused) this.unreadable = this.storage.read(this.key);
      this.wasRefused = false;
      if (this.unreadable !== null) this.storage.write(`${this.key}#unreadable`, this.unreadable);
      this.unreadable = null;
      this.storage.write(this.key, JSON.stringify(stored));
      return true;
    } catch {
      return false;
    }
  }

  remove(): void {
    try {
      this.storage.remove(this.key);
    } catch {
      // Blocked storage holds nothing to remove.
    }
  }
}

function decode(text: string): ASObject {
  const { version, encoding, amf }: StoredSave = JSON.parse(text);
  if (version !== FORMAT_VERSION) throw new Error(`Unknown save format ${version}`);
  const bytes = byteArrayOf(fromBase64(amf));
  bytes.objectEncoding = encoding;
  const data = bytes.readObject();
  if (isPrimitive(data)) throw new Error("A save must hold an object");
  return data;
}
