/** Math's constants and functions, which Flash repeats as statics of Number. */
import { integerPower } from "./numberText.js";

export const NUMBER_E: number = Math.E;
export const NUMBER_LN10: number = Math.LN10;
export const NUMBER_LN2: number = Math.LN2;
export const NUMBER_LOG10E: number = Math.LOG10E;
export const NUMBER_LOG2E: number = Math.LOG2E;
export const NUMBER_PI: number = Math.PI;
export const NUMBER_SQRT1_2: number = Math.SQRT1_2;
export const NUMBER_SQRT2: number = Math.SQRT2;

export const {
  abs: numberAbs,
  acos: numberAcos,
  asin: numberAsin,
  atan: numberAtan,
  atan2: numberAtan2,
  ceil: numberCeil,
  cos: numberCos,
  exp: numberExp,
  floor: numberFloor,
  log: numberLog,
  max: numberMax,
  min: numberMin,
  random: numberRandom,
  sin: numberSin,
  sqrt: numberSqrt,
  tan: numberTan,
} = Math;

export function numberRound(x: number): number {
  return Math.floor(x + 0.5);
}

export function numberPow(base: number, exponent: number): number {
  if (exponent === (exponent | 0)) {
    if (base === -Infinity && exponent < 0) return -0;
    // Squaring overflows before the result does.
    return integerPower(base, exponent) || base ** exponent;
  }
  if (base === -Infinity && exponent >= 1 && exponent < Infinity) return base;
  return base ** exponent;
}
