import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function sf64(value: number, address: int): void {
  memoryAt(address, 8).setFloat64(address, value, true);
}
