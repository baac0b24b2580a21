import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function lf64(address: int): number {
  return memoryAt(address, 8).getFloat64(address, true);
}
