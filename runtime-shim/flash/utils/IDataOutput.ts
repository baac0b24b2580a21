import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ByteArray } from "./ByteArray.js";

export interface IDataOutput {
  endian: string;
  objectEncoding: uint;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  writeDouble(value: number): void;
  writeFloat(value: number): void;
  writeInt(value: int): void;
  writeMultiByte(value: string, charSet: string): void;
  writeObject(object: any): void;
  writeShort(value: int): void;
  writeUnsignedInt(value: uint): void;
  writeUTF(value: string): void;
  writeUTFBytes(value: string): void;
}

export const IDataOutput: Interface<IDataOutput> =
  /* @__PURE__ */ defineInterface<IDataOutput>("flash.utils::IDataOutput");
