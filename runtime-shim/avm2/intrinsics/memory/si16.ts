import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function si16(value: int, address: int): void {
  memoryAt(address, 2).setUint16(address, value, true);
}
