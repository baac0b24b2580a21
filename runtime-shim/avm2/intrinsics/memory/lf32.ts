import { memoryAt } from "../../../as3/domainMemory.js";
import type { int } from "../../../as3/toplevel/int.js";

export function lf32(address: int): number {
  return memoryAt(address, 4).getFloat32(address, true);
}
