import { toNumber } from "../conversions.js";
import { localNameOf, type Key } from "../properties/names.js";

/** The number that a key of a Vector stands for, valid as an index or not, or undefined for a name. */
export function vectorIndexOf(key: Key): number | undefined {
  if (typeof key === "number" && Number.isFinite(key)) return key;
  const name = localNameOf(key);
  const index = /^[\d-]/.test(name) ? toNumber(name) : NaN;
  return Number.isNaN(index) ? undefined : index;
}
