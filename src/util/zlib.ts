import type * as Zlib from "node:zlib";

/** Loaded on first use, since it brings all of Node's streams along. */
export function zlib(): typeof Zlib {
  return process.getBuiltinModule("node:zlib");
}
