import { toNumber } from "../conversions.js";

export function toInteger(value: any): number {
  return Math.trunc(toNumber(value)) || 0;
}

/** An index from 0 to `length`. A negative one counts back from the end. */
export function clampIndex(index: any, length: number): number {
  const whole = toInteger(index);
  return whole < 0 ? Math.max(whole + length, 0) : Math.min(whole, length);
}
