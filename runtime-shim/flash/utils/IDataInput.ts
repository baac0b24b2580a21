import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ByteArray } from "./ByteArray.js";

export interface IDataInput {
  readonly bytesAvailable: uint;
  endian: string;
  objectEncoding: uint;
  readBoolean(): boolean;
  readByte(): int;
  readBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  readDouble(): number;
  readFloat(): number;
  readInt(): int;
  readMultiByte(length: uint, charSet: string): string;
  readObject(): any;
  readShort(): int;
  readUnsignedByte(): uint;
  readUnsignedInt(): uint;
  readUnsignedShort(): uint;
  readUTF(): string;
  readUTFBytes(length: uint): string;
}

export const IDataInput: Interface<IDataInput> = /* @__PURE__ */ defineInterface<IDataInput>("flash.utils::IDataInput");
