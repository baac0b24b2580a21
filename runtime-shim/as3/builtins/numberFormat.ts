/** Number's formatting methods. Flash rounds and pads otherwise than JavaScript, and programs print the results. */
import { throwError } from "../errors/flashError.js";
import { int } from "../toplevel/int.js";
import { formatNumber } from "./numberText.js";

/** A magnitude as d.ddd × 10^exponent. */
interface Decimal {
  digits: string;
  exponent: number;
}

/** `value.toString(radix)`. In any radix but 10, Flash drops the fraction. */
export function numberToString(value: number, radix: any = 10): string {
  const base = int(radix);
  if (base === 10 || !Number.isFinite(value)) return formatNumber(value);
  if (base < 2 || base > 36) throwError(1003, base);
  let rest = Math.floor(Math.abs(value));
  if (rest <= Number.MAX_SAFE_INTEGER) return Math.trunc(value).toString(base);
  let text = "";
  while (rest > 0) {
    const quotient = Math.floor(rest / base);
    const digit = rest - quotient * base;
    text = (digit >= 0 && digit < base ? digit.toString(base) : "0") + text;
    rest = quotient;
  }
  return signOf(value) + text;
}

export function toFixed(value: number, fractionDigits: any = 0): string {
  const places = checkedPrecision(fractionDigits, 0, 20);
  if (!Number.isFinite(value)) return formatNumber(value);
  // Away from a tie, and with digits to spare, any way of rounding gives the same.
  const scaled = Math.abs(value) * 10 ** places;
  if (scaled > 1.001 && scaled < 1e10 && Math.abs((scaled % 1) - 0.5) > 0.001) {
    return signOf(value) + withPoint(String(Math.round(scaled)), places);
  }
  const { digits, exponent } = decimalOf(value, places);
  const count = exponent + 1 + places;
  // Flash rounds only when it keeps a digit of the number: 0.009 to two places is 0.00.
  return signOf(value) + withPoint(count > 0 ? rounded(digits, count) : "", places);
}

export function toPrecision(value: number, ...precision: any[]): string {
  if (precision.length > 0 && (precision[0] === undefined || precision[0] === null)) return formatNumber(value);
  const count = checkedPrecision(precision[0], 1, 21);
  if (!Number.isFinite(value)) return formatNumber(value);
  if (value === 0) return withPoint("", count);
  const { digits, exponent } = decimalOf(value, count);
  const kept = rounded(digits, count);
  if (exponent < count) return signOf(value) + withPoint(kept, count - 1 - exponent);
  // Flash has no room for a carry out of the first digit.
  const mantissa = kept.length === count ? withPoint(kept, count - 1) : count === 1 ? "1" : "0.";
  const carry = kept.length === count ? 0 : Math.max(1, count - 1);
  return signOf(value) + mantissa + exponentText(exponent + carry);
}

/** Flash cuts the digits off without rounding, and leaves out an exponent of 0. */
export function toExponential(value: number, fractionDigits: any = 0): string {
  const places = checkedPrecision(fractionDigits, 0, 20);
  if (!Number.isFinite(value)) return formatNumber(value);
  if (value === 0) return places === 0 ? "1e-15" : withPoint("", places) + "e-16";
  const { digits, exponent } = decimalOf(value, places);
  return signOf(value) + withPoint(truncated(digits, places + 1), places) + exponentText(exponent);
}

function checkedPrecision(argument: any, least: number, most: number): number {
  const precision = int(argument);
  if (precision < least || precision > most) throwError(1002, precision, least, most);
  return precision;
}

function signOf(value: number): string {
  return value < 0 ? "-" : "";
}

function exponentText(exponent: number): string {
  return exponent === 0 ? "" : `e${exponent > 0 ? "+" : ""}${exponent}`;
}

function truncated(digits: string, count: number): string {
  return digits.slice(0, count).padEnd(count, "0");
}

/** The first `count` digits, rounded half up. A carry makes them one more. */
function rounded(digits: string, count: number): string {
  const kept = truncated(digits, count);
  return digits.charAt(count) >= "5" ? String(BigInt(kept) + 1n) : kept;
}

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, "0");
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The fewest digits that come within 10^-precision of half the gap between the value and its neighbours. */
function decimalOf(value: number, precision: number): Decimal {
  if (value === 0) return { digits: "0", exponent: 0 };
  bits.setFloat64(0, Math.abs(value));
  const biasedPower = bits.getUint16(0) >> 4;
  const fraction = bits.getBigUint64(0) & (2n ** 52n - 1n);
  const power = Math.max(biasedPower, 1) - 1075;

  // The value is remainder / unit, and may be missed by `above` or `below`, on the same scale.
  const fineness = 10n ** BigInt(precision);
  const gap = 2n ** BigInt(Math.max(power, 0));
  let remainder = (biasedPower > 0 ? fraction + 2n ** 52n : fraction) * gap * 4n * fineness;
  let unit = 2n ** BigInt(Math.max(-power, 0)) * 4n * fineness;
  let above = gap * 2n;
  let below = fraction === 0n ? gap : above;
  const shiftLeft = (factor: bigint): void => {
    remainder *= factor;
    above *= factor;
    below *= factor;
  };

  let exponent = Math.floor(Math.log10(Math.abs(value))) + 1;
  if (exponent > 0) unit *= 10n ** BigInt(exponent);
  else shiftLeft(10n ** BigInt(-exponent));
  for (; remainder + above < unit; exponent--) shiftLeft(10n);

  for (let digits = ""; ; shiftLeft(10n)) {
    const digit = Number(remainder / unit);
    remainder %= unit;
    const closeBelow = remainder <= below;
    const closeAbove = remainder + above >= unit;
    const roundsUp = closeAbove && (!closeBelow || remainder * 2n >= unit);
    digits += roundsUp ? digit + 1 : digit;
    if (closeBelow || closeAbove) return { digits, exponent };
  }
}
