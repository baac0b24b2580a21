import { toNumber } from "../conversions.js";

export function isNaN(value: number = NaN): boolean {
  return Number.isNaN(toNumber(value));
}
