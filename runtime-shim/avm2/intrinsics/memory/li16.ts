import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function li16(address: int): int {
  return memoryAt(address, 2).getUint16(address, true);
}
