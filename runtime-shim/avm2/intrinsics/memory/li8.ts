import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function li8(address: int): int {
  return memoryAt(address, 1).getUint8(address);
}
