import { coerceString } from "../../as3/conversions.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { required } from "../arguments.js";
import { LocaleUser } from "./LocaleUser.js";

const ZERO = 0x30;
const MOST_FRACTIONAL_DIGITS = 20;

export interface FoundNumber {
  value: number;
  start: number;
  end: number;
}

/** The settings that NumberFormatter and CurrencyFormatter share, and the writing and reading of digits by them. */
export class DigitFormatter extends LocaleUser {
  $fractionalDigits = 2;
  $useGrouping = true;
  $groupingPattern: string;
  $digitsType: uint;
  $decimalSeparator: string;
  $groupingSeparator: string;
  $negativeSymbol: string;
  $leadingZero = true;
  $trailingZeros = true;

  constructor(requestedLocaleIDName: string) {
    super(requestedLocaleIDName);
    const format = new Intl.NumberFormat(this.$locale);
    const parts = format.formatToParts(-1234567890.5);
    const partsOf = (type: string): string[] => parts.filter((part) => part.type === type).map(({ value }) => value);
    const [last, other] = partsOf("integer")
      .map((group) => [...group].length)
      .toReversed();
    this.$groupingPattern = other === last ? `${last};*` : `${last};${other};*`;
    this.$digitsType = format.format(0).codePointAt(0);
    [this.$decimalSeparator] = partsOf("decimal");
    [this.$groupingSeparator] = partsOf("group");
    [this.$negativeSymbol] = partsOf("minusSign");
  }

  get fractionalDigits(): int {
    return this.$fractionalDigits;
  }

  set fractionalDigits(value: int) {
    this.$attempt(value >= 0 && value <= MOST_FRACTIONAL_DIGITS, () => (this.$fractionalDigits = value | 0));
  }

  get groupingPattern(): string {
    return this.$groupingPattern;
  }

  set groupingPattern(value: string) {
    this.$attempt(/^[1-9](;[1-9])*(;\*)?$/.test(required(value, "value")), () => (this.$groupingPattern = value));
  }

  get digitsType(): uint {
    return this.$digitsType;
  }

  set digitsType(value: uint) {
    this.$attempt(value > 0 && value < 0x10fff0, () => (this.$digitsType = value >>> 0));
  }

  get decimalSeparator(): string {
    return this.$decimalSeparator;
  }

  set decimalSeparator(value: string) {
    this.$decimalSeparator = this.$done(required(coerceString(value), "value"));
  }

  get groupingSeparator(): string {
    return this.$groupingSeparator;
  }

  set groupingSeparator(value: string) {
    this.$groupingSeparator = this.$done(required(coerceString(value), "value"));
  }

  get negativeSymbol(): string {
    return this.$negativeSymbol;
  }

  set negativeSymbol(value: string) {
    this.$negativeSymbol = this.$done(required(coerceString(value), "value"));
  }

  get useGrouping(): boolean {
    return this.$useGrouping;
  }

  set useGrouping(value: boolean) {
    this.$useGrouping = this.$done(!!value);
  }

  get leadingZero(): boolean {
    return this.$leadingZero;
  }

  set leadingZero(value: boolean) {
    this.$leadingZero = this.$done(!!value);
  }

  get trailingZeros(): boolean {
    return this.$trailingZeros;
  }

  set trailingZeros(value: boolean) {
    this.$trailingZeros = this.$done(!!value);
  }

  /** Fills in a pattern, in which "n" is the number without its sign, "-" the negative symbol and "$" the currency. */
  $write(value: number, pattern: string, currency: string = ""): string {
    const fillings: Record<string, string> = {
      n: this.$digits(Math.abs(value)),
      "-": this.$negativeSymbol,
      $: currency,
    };
    return this.$done(pattern.replace(/[-n$]/g, (mark) => fillings[mark]));
  }

  /** The first number in a text, without its sign, or null. */
  $find(text: string): FoundNumber {
    const [group, point] = [this.$groupingSeparator, this.$decimalSeparator].map((mark) =>
      /^\s$/.test(mark) ? "\\s" : mark.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
    );
    const digit = `[0-9\\u{${this.$digitsType.toString(16)}}-\\u{${(this.$digitsType + 9).toString(16)}}]`;
    const match = new RegExp(
      `(?=(?:${point})?${digit})(${digit}+(?:${group}${digit}+)*)?(?:${point}(${digit}+))?`,
      "u",
    ).exec(text);
    if (!match) return null;
    const plain = (run: string = ""): string =>
      (run.match(new RegExp(digit, "gu")) ?? [])
        .map((each) => (/\d/.test(each) ? each : each.codePointAt(0) - this.$digitsType))
        .join("");
    return {
      value: Number(`0${plain(match[1])}.${plain(match[2])}`),
      start: match.index,
      end: match.index + match[0].length,
    };
  }

  private $digits(size: number): string {
    if (!Number.isFinite(size)) return String(size);
    const places = this.$fractionalDigits;
    const text = size.toLocaleString("en-US", {
      useGrouping: false,
      minimumFractionDigits: this.$trailingZeros ? places : 0,
      maximumFractionDigits: places,
    });
    const [whole, fraction] = text.split(".");
    const national = (run: string): string =>
      run.replace(/\d/g, (each) => String.fromCodePoint(each.charCodeAt(0) - ZERO + this.$digitsType));
    const before =
      whole === "0" && fraction && !this.$leadingZero
        ? ""
        : this.$groups(whole).map(national).join(this.$groupingSeparator);
    return fraction ? before + this.$decimalSeparator + national(fraction) : before;
  }

  private $groups(whole: string): string[] {
    const sizes = this.$useGrouping ? this.$groupingPattern.split(";") : [];
    const repeated = sizes.at(-1) === "*" ? sizes.at(-2) : Infinity;
    const groups: string[] = [];
    for (let end = whole.length; end > 0; end -= groups[0].length) {
      const size = Number(sizes[groups.length]) || Number(repeated);
      groups.unshift(whole.slice(Math.max(0, end - size), end));
    }
    return groups;
  }
}
