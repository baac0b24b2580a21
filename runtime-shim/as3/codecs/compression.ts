import { deflateSync, inflateSync, unzlibSync, zlibSync } from "fflate";
import { compressLzma } from "./lzmaEncoder.js";
import { decompressLzma } from "./lzmaDecoder.js";

export interface Codec {
  compress(bytes: Uint8Array): Uint8Array;
  /** Throws when the data is damaged. */
  decompress(bytes: Uint8Array): Uint8Array;
}

/** By the values of `CompressionAlgorithm`. */
export const CODECS: ReadonlyMap<string, Codec> = new Map<string, Codec>([
  ["zlib", { compress: (bytes) => zlibSync(bytes, { level: 9 }), decompress: decompressZlib }],
  ["deflate", { compress: (bytes) => deflateSync(bytes, { level: 9 }), decompress: (bytes) => inflateSync(bytes) }],
  ["lzma", { compress: compressLzma, decompress: decompressLzma }],
]);

/** fflate skips the checksum. Flash checks it, and allows other data after it. */
function decompressZlib(bytes: Uint8Array): Uint8Array {
  const result = unzlibSync(bytes);
  const checksum = adler32(result);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = bytes.length - 4; at > 2; at--) if (view.getInt32(at) === checksum) return result;
  throw new Error("The zlib checksum is wrong");
}

function adler32(bytes: Uint8Array): number {
  let sum = 1;
  let sumOfSums = 0;
  for (let index = 0; index < bytes.length; index++) {
    sum = (sum + bytes[index]) % 65521;
    sumOfSums = (sumOfSums + sum) % 65521;
  }
  return (sumOfSums << 16) | sum;
}
