/** The ByteArray that the memory intrinsics read and write, always little-endian. */
import type { ByteArray } from "../flash/utils/ByteArray.js";
import { throwError } from "./errors/flashError.js";

export const LEAST_DOMAIN_MEMORY = 1024;

let memory: ByteArray = null;
/** What the intrinsics use until a program sets its own. */
let scratch: DataView;

export function domainMemory(): ByteArray {
  return memory;
}

export function setDomainMemory(bytes: ByteArray): void {
  if (bytes && bytes.length < LEAST_DOMAIN_MEMORY) throwError(1504);
  memory = bytes ?? null;
}

/** A view in which `size` bytes at `address` exist. */
export function memoryAt(address: number, size: number): DataView {
  if (address < 0 || address + size > (memory ? memory.length : LEAST_DOMAIN_MEMORY)) throwError(1506);
  return memory ? memory.$view : (scratch ??= new DataView(new ArrayBuffer(LEAST_DOMAIN_MEMORY)));
}
