/** Numbers to and from text, as Flash converts them. Every bundle holds this file, so it stays small. */

const SPACES = "[ \\t-\\r\\u2000-\\u200b\\u2028\\u2029\\u205f\\u3000]*";
const DECIMAL = new RegExp(`^${SPACES}([-+]?)(\\d*)(?:\\.(\\d*))?(?:[eE]([-+]?\\d*))?(${SPACES})`);
const INTEGER = new RegExp(`^${SPACES}([-+]?)(.*)`);
const HEXADECIMAL = new RegExp(`^${SPACES}[-+]?0[xX][\\da-fA-F]+${SPACES}$`);

/** Whether the text is a short number such as "-12.5", which both languages read alike. */
function isPlainDecimal(text: string): boolean {
  const start = text[0] === "-" ? 1 : 0;
  let points = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? at === start || points++ > 0 : code < 48 || code > 57) return false;
  }
  return text.length > start && text.length < 16;
}

/** `String(number)`. With an exponent, Flash cuts the digits off after the fifteenth. */
export function formatNumber(value: number): string {
  const text = "" + value;
  if (text.length < 7) return value === 5e-324 ? "4.94065645841246e-324" : text;
  return text.length > 19 ? text.replace(/(\.\d{14})\d+e/, "$1e") : text;
}

/** `Number(text)` */
export function parseNumber(text: string): number {
  if (isPlainDecimal(text)) return +text;
  return HEXADECIMAL.test(text) ? parseInteger(text, 16) : parseDecimal(text, true);
}

/** The decimal number that the text starts with. With `whole`, nothing else may follow, and blank text is 0. */
export function parseDecimal(text: string, whole: boolean): number {
  if (isPlainDecimal(text)) return +text;
  const [match, sign, integer, fraction = "", exponent = "", spaces] = DECIMAL.exec(text);
  const rest = text.slice(match.length);
  const digits = integer + fraction;
  let magnitude = NaN;
  if (digits) {
    // Flash takes a NUL right after the digits for the end of the text.
    const ends = !rest || (rest[0] === "\0" && !spaces);
    if (exponent === "-" && !rest && !spaces) return NaN;
    if (ends || !whole) magnitude = scale(digits, (parseInt(exponent) || 0) - fraction.length);
  } else if (/^Infinity(?!\S)/.test(rest)) magnitude = Infinity;
  else if (whole && !rest && !/[-+.eE]/.test(match)) magnitude = 0;
  return sign === "-" ? -magnitude : magnitude;
}

/** Flash rounds the digits, then scales them, so a long number can be off in its last bit. */
function scale(digits: string, exponent: number): number {
  if (exponent < -307) return +digits / integerPower(10, -307 - exponent) / integerPower(10, 307);
  if (exponent < 0) return +digits / integerPower(10, -exponent);
  const factor = integerPower(10, exponent);
  return digits.length > 15 && factor < Infinity ? Number(BigInt(digits) * BigInt(factor)) : +digits * factor;
}

/** A power by repeated squaring, which rounds as Flash's does. */
export function integerPower(base: number, exponent: number): number {
  let result = 1;
  for (let bits = Math.min(Math.abs(exponent), 2 ** 31); bits; bits >>>= 1, base *= base) {
    if (bits & 1) result = exponent < 0 ? result / base : result * base;
  }
  return result;
}

/** The whole number that the text starts with. A radix of 0 means 10, or 16 after "0x". */
export function parseInteger(text: string, radix: number): number {
  if ((radix === 0 || radix === 10) && isPlainDecimal(text)) return Math.trunc(+text);
  if (text.length < 11 && /^-?(?!0x)\w/i.test(text)) return parseInt(text, radix || 10);
  let [, sign, digits] = INTEGER.exec(text);
  if (/^0x/i.test(digits) && (radix === 0 || radix === 16)) {
    digits = digits.slice(2);
    radix = 16;
  }
  radix ||= 10;
  let value = NaN;
  let length = 0;
  for (let digit: number; (digit = parseInt(digits.charAt(length), radix)) >= 0; length++) {
    value = (value || 0) * radix + digit;
  }
  // Past 53 bits Flash rounds correctly in these radixes alone.
  if (value >= 2 ** 53 && (radix & (radix - 1)) === 0) value = parseInt(digits.slice(0, length), radix);
  // Flash loses a place from a long number in radix 32.
  if (radix === 32 && value >= 2 ** 55) value /= 32;
  return sign === "-" ? -value : value;
}
