import type { int } from "../../../as3/toplevel/int.js";

export function sxi1(value: int): int {
  return (value << 31) >> 31;
}
