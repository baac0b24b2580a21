import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function si32(value: int, address: int): void {
  memoryAt(address, 4).setInt32(address, value, true);
}
