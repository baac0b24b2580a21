import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function li32(address: int): int {
  return memoryAt(address, 4).getInt32(address, true);
}
