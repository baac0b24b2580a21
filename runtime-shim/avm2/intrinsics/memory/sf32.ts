import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function sf32(value: number, address: int): void {
  memoryAt(address, 4).setFloat32(address, value, true);
}
