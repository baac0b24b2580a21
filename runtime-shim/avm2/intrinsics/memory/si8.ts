import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function si8(value: int, address: int): void {
  memoryAt(address, 1).setUint8(address, value);
}
