/** String's methods that differ from JavaScript's, other than those that take a pattern. */
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { clampIndex, toInteger } from "./indexes.js";

/** The receiver of a method that a helper stands in for. */
export function checkedText(text: string): string {
  return text ?? throwError(1009);
}

/** `text.substr(start, length)`. When `start + length` is negative, it counts back from the end of the text. */
export function substr(text: string, start: number = 0, length: number = 0x7fffffff): string {
  const from = clampIndex(start, text.length);
  return text.slice(from, clampIndex(from + toInteger(length), text.length));
}

/** `text.localeCompare(other)`: the difference of the first character codes that differ, or else which is longer. */
export function compareText(text: string, other?: any): number {
  const otherText = stringOf(other);
  const shared = Math.min(text.length, otherText.length);
  for (let index = 0; index < shared; index++) {
    const difference = text.charCodeAt(index) - otherText.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return Math.sign(text.length - otherText.length);
}

/** The letters that had another case in Unicode 3.2, which Flash's tables follow. Georgian had a lower case only. */
const CASED =
  /[\u0345\xc0-\u017f\u0181-\u0199\u019c\u019d\u019f-\u021f\u0222-\u0233\u0253\u0254\u0256\u0257\u0259\u025b\u0260\u0263\u0268\u0269\u026f\u0272\u0275\u0280\u0283\u0288\u028a\u028b\u0292\u0386-\u03ce\u03d0-\u03d6\u03d8-\u03f2\u03f4\u03f5\u0400-\u04bf\u04c1-\u04c4\u04c7\u04c8\u04cb\u04cc\u04d0-\u04f9\u0531-\u0586\u1e00-\u1e9b\u1ea0-\u1ef9\u1f00-\u1ffc\u2126-\u212b\u2160-\u217f\u24b6-\u24e9\uff21-\uff5aA-Za-z]/g;
const NOT_ASCII = /[\x80-\uffff]/;

/** `text.toLowerCase()`, character by character. */
export function lowerCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(CASED, (letter) => letter.toLowerCase()[0])
    .replaceAll("\u03a2", "\u03c2")
    .replace(/[\u10a0-\u10c5]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 48));
}

/** `text.toUpperCase()`, character by character: "ß" stays as it is. */
export function upperCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toUpperCase();
  return text.replace(CASED, upperLetter);
}

/** Flash's table is older than Unicode's for the sigmas, and keeps a Greek iota subscript on its letter. */
function upperLetter(letter: string): string {
  const shifted = (by: number): string => String.fromCharCode(letter.charCodeAt(0) + by);
  if (letter === "\u03c2") return "\u03a2";
  if (letter === "\u03f2") return "\u03a3";
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(letter)) return shifted(8);
  if (/[\u1fb3\u1fc3\u1ff3]/.test(letter)) return shifted(9);
  return letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter;
}
