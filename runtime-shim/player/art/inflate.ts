import { Inflate } from "fflate";
import { joinBytes } from "../joinBytes.js";
import { ArtError } from "./limits.js";

/** Deflate expands at most about a thousandfold, so feeding it little by little bounds the memory. */
const STEP = 16 * 1024;
const ZLIB_HEADER = 2;

/** The first `length` bytes of a deflate stream, or fewer if it ends sooner. */
function inflateUpTo(stream: Uint8Array, length: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < stream.length && size < length; at += STEP) inflater.push(stream.subarray(at, at + STEP));
  } catch {
    throw new ArtError("its compressed data is damaged");
  }
  return joinBytes(chunks).subarray(0, length);
}

export function unzlibUpTo(stream: Uint8Array, length: number): Uint8Array {
  return inflateUpTo(stream.subarray(ZLIB_HEADER), length);
}
