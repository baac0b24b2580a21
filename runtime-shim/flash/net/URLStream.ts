import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { Transfer } from "../../player/net/Transfer.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { ByteArray } from "../utils/ByteArray.js";
import { IDataInput } from "../utils/IDataInput.js";
import type { URLRequest } from "./URLRequest.js";

/** @missing diskCacheEnabled, length, position, stop */
export class URLStream extends EventDispatcher implements IDataInput {
  private $buffer = new ByteArray();
  private $transfer: Transfer = null;

  constructor() {
    super();
  }

  get connected(): boolean {
    return this.$transfer !== null;
  }

  get bytesAvailable(): uint {
    return this.$buffer.bytesAvailable;
  }

  get endian(): string {
    return this.$buffer.endian;
  }

  set endian(value: string) {
    this.$buffer.endian = value;
  }

  get objectEncoding(): uint {
    return this.$buffer.objectEncoding;
  }

  set objectEncoding(value: uint) {
    this.$buffer.objectEncoding = value;
  }

  load(request: URLRequest): void {
    this.$transfer?.cancel();
    this.$buffer.clear();
    this.$transfer = new Transfer(this, request, {
      received: (piece) => this.$append(piece),
      finished: () => this.$dispatch(new Event(Event.COMPLETE)),
    });
  }

  close(): void {
    this.$open().clear();
    this.$transfer.cancel();
    this.$transfer = null;
  }

  readBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    this.$open().readBytes(bytes, offset, length);
  }

  readBoolean(): boolean {
    return this.$open().readBoolean();
  }

  readByte(): int {
    return this.$open().readByte();
  }

  readUnsignedByte(): uint {
    return this.$open().readUnsignedByte();
  }

  readShort(): int {
    return this.$open().readShort();
  }

  readUnsignedShort(): uint {
    return this.$open().readUnsignedShort();
  }

  readInt(): int {
    return this.$open().readInt();
  }

  readUnsignedInt(): uint {
    return this.$open().readUnsignedInt();
  }

  readFloat(): number {
    return this.$open().readFloat();
  }

  readDouble(): number {
    return this.$open().readDouble();
  }

  readUTF(): string {
    return this.$open().readUTF();
  }

  readUTFBytes(length: uint): string {
    return this.$open().readUTFBytes(length);
  }

  readMultiByte(length: uint, charSet: string): string {
    return this.$open().readMultiByte(length, charSet);
  }

  readObject(): any {
    return this.$open().readObject();
  }

  private $open(): ByteArray {
    return this.$transfer ? this.$buffer : throwError(2029);
  }

  private $append(piece: Uint8Array): void {
    const buffer = this.$buffer;
    // What was read is dropped, so that an endless stream takes no more memory than its unread part.
    if (buffer.bytesAvailable === 0) buffer.length = 0;
    const { position } = buffer;
    buffer.position = buffer.length;
    buffer.$write(piece);
    buffer.position = position;
  }

  static {
    declareClass(this, "flash.net::URLStream", { interfaces: [IDataInput] });
  }
}
