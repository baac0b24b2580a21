import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { required } from "../../player/arguments.js";
import { DigitFormatter } from "../../player/locale/DigitFormatter.js";
import { foldBases } from "../../player/foldBases.js";
import { NumberParseResult } from "./NumberParseResult.js";

const NEGATIVE_FORMATS = ["(n)", "-n", "- n", "n-", "n -"];

/** @missing getAvailableLocaleIDNames */
export class NumberFormatter extends DigitFormatter {
  $negativeNumberFormat: uint = 1;

  get negativeNumberFormat(): uint {
    return this.$negativeNumberFormat;
  }

  set negativeNumberFormat(value: uint) {
    this.$attempt(value in NEGATIVE_FORMATS, () => (this.$negativeNumberFormat = +value));
  }

  formatNumber(value: number): string {
    return this.$write(value, value < 0 ? NEGATIVE_FORMATS[this.$negativeNumberFormat] : "n");
  }

  formatInt(value: int): string {
    return this.formatNumber(value | 0);
  }

  formatUint(value: uint): string {
    return this.formatNumber(value >>> 0);
  }

  parse(parseString: string): NumberParseResult {
    const found = this.$find(required(parseString, "parseString"));
    this.$status = found ? "noError" : "parseError";
    if (!found) return new NumberParseResult();
    const [before, after] = [parseString.slice(0, found.start), parseString.slice(found.end)];
    for (const format of NEGATIVE_FORMATS) {
      const [opening, closing] = format.split("n").map((side) => side.replace("-", () => this.$negativeSymbol));
      if (before.endsWith(opening) && after.startsWith(closing))
        return new NumberParseResult(-found.value, found.start - opening.length, found.end + closing.length);
    }
    return new NumberParseResult(found.value, found.start, found.end);
  }

  parseNumber(parseString: string): number {
    const { value, startIndex, endIndex } = this.parse(parseString);
    if ((parseString.slice(0, startIndex) + parseString.slice(endIndex)).trim() === "") return value;
    this.$status = "parseError";
    return NaN;
  }

  static {
    foldBases(this, Object);
    declareClass(this, "flash.globalization::NumberFormatter", { base: Object, final: true });
  }
}
