import type { int } from "../../../as3/toplevel/int.js";

export function sxi8(value: int): int {
  return (value << 24) >> 24;
}
