/** Action Message Format, in which ByteArray reads and writes objects. It is big-endian whatever the ByteArray is. */
import { byteArrayOf, ByteArray } from "../../flash/utils/ByteArray.js";
import { Amf0Reader, Amf0Writer } from "./amf0.js";
import { Amf3Reader } from "./Amf3Reader.js";
import { Amf3Writer } from "./Amf3Writer.js";

/** Each holds one message's tables of references. */
export interface ObjectReader {
  read(): any;
}

export interface ObjectWriter {
  write(value: any): void;
}

export function readAmf(source: ByteArray): any {
  const input = byteArrayOf(source.$bytes);
  input.position = source.position;
  try {
    return (source.objectEncoding === 0 ? new Amf0Reader(input) : new Amf3Reader(input)).read();
  } finally {
    source.position = input.position;
  }
}

export function writeAmf(target: ByteArray, value: any): void {
  const output = new ByteArray();
  (target.objectEncoding === 0 ? new Amf0Writer(output) : new Amf3Writer(output)).write(value);
  target.$write(output.$bytes);
}
