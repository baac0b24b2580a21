import type { int } from "../../../as3/toplevel/int.js";

export function sxi16(value: int): int {
  return (value << 16) >> 16;
}
