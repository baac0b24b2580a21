import { readAmf, writeAmf, type ObjectReader, type ObjectWriter } from "../../as3/amf/amf.js";
import { withLength } from "../../as3/classes/builtinTable.js";
import { declareClass } from "../../as3/classes/declareClass.js";
import { decodeMarkedText, decodeText, encodeText } from "../../as3/codecs/charsets.js";
import { CODECS, type Codec } from "../../as3/codecs/compression.js";
import { HEADER_LENGTH as LZMA_HEADER_LENGTH } from "../../as3/codecs/lzmaModel.js";
import { beforeNul, decodeUtf8, encodeUtf8, withoutUtf8Mark } from "../../as3/codecs/utf8.js";
import { coerceString } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import {
  GET_PROPERTY,
  HAS_PROPERTY,
  localNameOf,
  SET_PROPERTY,
  UNHANDLED,
  useHookFallback,
  type Key,
  type Unhandled,
} from "../../as3/properties/hooks.js";
import { int } from "../../as3/toplevel/int.js";
import { uint } from "../../as3/toplevel/uint.js";
import { checkedEncoding, required } from "../../player/arguments.js";
import { IDataInput } from "./IDataInput.js";
import { IDataOutput } from "./IDataOutput.js";

const LONGEST = 0x7fffffff;
const NO_BYTES = new Uint8Array(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);
const linkedBytes = new WeakMap<Function, () => Uint8Array>();
let defaultObjectEncoding: uint = 3;

export class ByteArray implements IDataInput, IDataOutput {
  /** Holds the contents, then zeros. */
  private $buffer: Uint8Array = NO_BYTES;
  $view: DataView = NO_VIEW;
  private $length: uint = 0;
  private $position: uint = 0;
  private $littleEndian = false;
  private $objectEncoding: uint = defaultObjectEncoding;
  private $shareable = false;
  /** On the stream that an IExternalizable is handed: its objects share the outer message's references. */
  $reader: ObjectReader = null;
  $writer: ObjectWriter = null;

  static {
    declareClass(this, "flash.utils::ByteArray", {
      interfaces: [IDataInput, IDataOutput],
      hidden: ["get", "set"],
      prototype: () => ({ toJSON: withLength(1, () => "ByteArray") }),
    });
    useHookFallback(this);
  }

  static get defaultObjectEncoding(): uint {
    return defaultObjectEncoding;
  }

  static set defaultObjectEncoding(version: uint) {
    defaultObjectEncoding = checkedEncoding(version);
  }

  constructor() {
    for (let type: Function = new.target; type !== ByteArray; type = Object.getPrototypeOf(type)) {
      if (!linkedBytes.has(type)) continue;
      this.$replace(linkedBytes.get(type)().slice());
      break;
    }
  }

  /** The contents, not a copy. The view is good until the length changes. */
  get $bytes(): Uint8Array {
    return this.$buffer.subarray(0, this.$length);
  }

  get length(): uint {
    return this.$length;
  }

  set length(value: uint) {
    const length = uint(value);
    if (length < this.$length) this.$buffer.fill(0, length, this.$length);
    this.$resize(length);
    if (this.$position > length) this.$position = length;
  }

  get position(): uint {
    return this.$position;
  }

  set position(offset: uint) {
    this.$position = uint(offset);
  }

  get bytesAvailable(): uint {
    return this.$length > this.$position ? this.$length - this.$position : 0;
  }

  get endian(): string {
    return this.$littleEndian ? "littleEndian" : "bigEndian";
  }

  set endian(type: string) {
    const name = required(coerceString(type), "endian");
    if (name !== "bigEndian" && name !== "littleEndian") throwError(2008, "type");
    this.$littleEndian = name === "littleEndian";
  }

  get objectEncoding(): uint {
    return this.$objectEncoding;
  }

  set objectEncoding(version: uint) {
    this.$objectEncoding = checkedEncoding(version);
  }

  get shareable(): boolean {
    return this.$shareable;
  }

  set shareable(value: boolean) {
    this.$shareable = Boolean(value);
  }

  /** `bytes[index]` */
  get(index: any): any {
    if (index < this.$length) return this.$buffer[index];
    return typeof index === "number" ? undefined : (this as any)[index];
  }

  /** `bytes[index] = value` */
  set<T>(index: any, value: T): T {
    if (index === this.$length && typeof value === "number") this.$resize(index + 1);
    if (index < this.$length && typeof value === "number") this.$buffer[index] = value;
    else if (this[SET_PROPERTY](index, value) === UNHANDLED) (this as any)[index] = value;
    return value;
  }

  [GET_PROPERTY](key: Key): any {
    const index = indexOf(key);
    return index < 0 ? UNHANDLED : this.get(index);
  }

  [SET_PROPERTY](key: Key, value: any): void | Unhandled {
    const index = indexOf(key);
    if (index < 0) return UNHANDLED;
    const byte = int(value);
    if (index >= this.$length) this.$resize(index + 1);
    this.$buffer[index] = byte;
  }

  [HAS_PROPERTY](key: Key): boolean | Unhandled {
    const index = indexOf(key);
    return index < 0 ? UNHANDLED : index < this.$length;
  }

  readBoolean(): boolean {
    return this.$buffer[this.$take(1)] !== 0;
  }

  readByte(): int {
    return this.$view.getInt8(this.$take(1));
  }

  readUnsignedByte(): uint {
    return this.$view.getUint8(this.$take(1));
  }

  readShort(): int {
    return this.$view.getInt16(this.$take(2), this.$littleEndian);
  }

  readUnsignedShort(): uint {
    return this.$view.getUint16(this.$take(2), this.$littleEndian);
  }

  readInt(): int {
    return this.$view.getInt32(this.$take(4), this.$littleEndian);
  }

  readUnsignedInt(): uint {
    return this.$view.getUint32(this.$take(4), this.$littleEndian);
  }

  readFloat(): number {
    return this.$view.getFloat32(this.$take(4), this.$littleEndian);
  }

  readDouble(): number {
    return this.$view.getFloat64(this.$take(8), this.$littleEndian);
  }

  readBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    required(bytes, "bytes");
    const count = length || this.bytesAvailable;
    if (count > this.bytesAvailable) throwError(2030);
    if (offset + count > 0xffffffff) throwError(2006);
    if (offset + count > bytes.$length) bytes.$resize(offset + count);
    bytes.$buffer.set(this.$read(count), offset);
  }

  readMultiByte(length: uint, charSet: string): string {
    required(charSet, "charSet");
    return beforeNul(decodeText(this.$read(length), charSet));
  }

  readUTF(): string {
    return this.readUTFBytes(this.readUnsignedShort());
  }

  readUTFBytes(length: uint): string {
    return beforeNul(decodeUtf8(withoutUtf8Mark(this.$read(length))));
  }

  readObject(): any {
    return this.$reader ? this.$reader.read() : readAmf(this);
  }

  writeBoolean(value: boolean): void {
    const at = this.$reserve(1);
    this.$buffer[at] = value ? 1 : 0;
  }

  writeByte(value: int): void {
    const at = this.$reserve(1);
    this.$view.setInt8(at, value);
  }

  writeShort(value: int): void {
    const at = this.$reserve(2);
    this.$view.setInt16(at, value, this.$littleEndian);
  }

  writeInt(value: int): void {
    const at = this.$reserve(4);
    this.$view.setInt32(at, value, this.$littleEndian);
  }

  writeUnsignedInt(value: uint): void {
    const at = this.$reserve(4);
    this.$view.setUint32(at, value, this.$littleEndian);
  }

  writeFloat(value: number): void {
    const at = this.$reserve(4);
    this.$view.setFloat32(at, value, this.$littleEndian);
  }

  writeDouble(value: number): void {
    const at = this.$reserve(8);
    this.$view.setFloat64(at, value, this.$littleEndian);
  }

  writeBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    const total = required(bytes, "bytes").$length;
    if (offset + length > total) throwError(2006);
    const part = bytes.$buffer.subarray(offset, length > 0 ? offset + length : total);
    if (part.length > 0) this.$write(part);
  }

  writeMultiByte(value: string, charSet: string): void {
    this.$write(encodeText(required(value, "value"), required(charSet, "charSet")));
  }

  writeUTF(value: string): void {
    const bytes = encodeUtf8(required(value, "value"));
    if (bytes.length > 0xffff) throwError(2006);
    this.writeShort(bytes.length);
    this.$write(bytes);
  }

  writeUTFBytes(value: string): void {
    this.$write(encodeUtf8(required(value, "value")));
  }

  writeObject(object: any): void {
    if (this.$writer) this.$writer.write(object);
    else writeAmf(this, object);
  }

  compress(algorithm: string = "zlib"): void {
    const codec = codecFor(algorithm);
    if (this.$length === 0) return;
    this.$replace(codec.compress(this.$bytes));
    this.$position = this.$length;
  }

  uncompress(algorithm: string = "zlib"): void {
    const codec = codecFor(algorithm);
    if (this.$length < (algorithm === "lzma" ? LZMA_HEADER_LENGTH : 1)) return;
    try {
      this.$replace(codec.decompress(this.$bytes));
    } catch {
      throwError(2058);
    }
  }

  deflate(): void {
    this.compress("deflate");
  }

  inflate(): void {
    this.uncompress("deflate");
  }

  clear(): void {
    this.$replace(NO_BYTES);
  }

  toString(): string {
    return decodeMarkedText(this.$bytes);
  }

  atomicCompareAndSwapIntAt(byteIndex: int, expectedValue: int, newValue: int): int {
    if (byteIndex < 0 || byteIndex % 4 !== 0 || byteIndex + 4 > this.$length) throwError(1506);
    const value = this.$view.getInt32(byteIndex, true);
    if (value === expectedValue) this.$view.setInt32(byteIndex, newValue, true);
    return value;
  }

  atomicCompareAndSwapLength(expectedLength: int, newLength: int): int {
    const length = this.$length;
    if (length === expectedLength) this.length = newLength;
    return length;
  }

  /** Takes the bytes, uncopied, for its contents, and goes to their start. */
  $replace(bytes: Uint8Array): void {
    this.$use(bytes);
    this.$length = bytes.length;
    this.$position = 0;
  }

  /** The next bytes, not a copy. */
  $read(count: number): Uint8Array {
    if (count === 0) return NO_BYTES;
    const at = this.$take(count);
    return this.$buffer.subarray(at, at + count);
  }

  $write(bytes: Uint8Array): void {
    const at = this.$reserve(bytes.length);
    this.$buffer.set(bytes, at);
  }

  /** Steps over bytes that are to be read, and returns where they start. */
  private $take(count: number): number {
    const at = this.$position;
    if (at + count > this.$length) throwError(2030);
    this.$position = at + count;
    return at;
  }

  /** Steps over bytes that are to be written, and returns where they start. It may replace the buffer. */
  private $reserve(count: number): number {
    const at = this.$position;
    if (at + count > this.$length) this.$resize(at + count);
    this.$position = at + count;
    return at;
  }

  private $resize(length: number): void {
    if (length > this.$buffer.length) this.$grow(length);
    this.$length = length;
  }

  private $grow(length: number): void {
    if (length > LONGEST) throwError(1000);
    const buffer = new Uint8Array(Math.min(Math.max(length, this.$buffer.length * 2, 64), LONGEST));
    buffer.set(this.$buffer);
    this.$use(buffer);
  }

  private $use(buffer: Uint8Array): void {
    this.$buffer = buffer;
    this.$view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  }
}

/** A ByteArray that takes the bytes, uncopied, for its contents. */
export function byteArrayOf(bytes: Uint8Array): ByteArray {
  const result = new ByteArray();
  result.$replace(bytes);
  return result;
}

/** Makes each instance of a subclass start with a copy of an embedded file. */
export function linkBytes(type: Function, read: () => Uint8Array): void {
  linkedBytes.set(type, read);
}

/** The index that a key names, or -1. */
function indexOf(key: Key): number {
  if (typeof key === "number") return key === key >>> 0 ? key : -1;
  const name = localNameOf(key);
  return /^(?:0|[1-9]\d{0,9})$/.test(name) ? indexOf(Number(name)) : -1;
}

function codecFor(algorithm: string): Codec {
  return CODECS.get(required(algorithm, "algorithm")) ?? throwError(2058);
}
