import { toNumber } from "../conversions.js";

export function isFinite(value: number = NaN): boolean {
  return Number.isFinite(toNumber(value));
}
