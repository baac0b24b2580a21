import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { required } from "../../player/arguments.js";
import { DigitFormatter } from "../../player/locale/DigitFormatter.js";
import { foldBases } from "../../player/foldBases.js";
import { CurrencyParseResult } from "./CurrencyParseResult.js";

const POSITIVE_FORMATS = ["$n", "n$", "$ n", "n $"];
const NEGATIVE_FORMATS = "($n),-$n,$-n,$n-,(n$),-n$,n-$,n$-,-n $,-$ n,n $-,$ n-,$ -n,n- $,($ n),(n $)".split(",");
const MARKS: Record<string, string> = { currency: "$", integer: "n", minusSign: "-", literal: " " };

const EURO_REGIONS = "AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK";
/** Each of these codes starts with its region's. */
const CURRENCIES =
  "AED ARS AUD BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KRW MXN MYR NOK NZD " +
  "PEN PHP PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR";

/**
 * @missing getAvailableLocaleIDNames
 * @partial currencyISOCode: known for about sixty countries, and elsewhere XXX until `setCurrency` is called
 */
export class CurrencyFormatter extends DigitFormatter {
  private $code: string;
  private $symbol: string;
  $positiveCurrencyFormat: uint;
  $negativeCurrencyFormat: uint;

  constructor(requestedLocaleIDName: string) {
    super(requestedLocaleIDName);
    this.$code = currencyOf(new Intl.Locale(this.$locale).maximize().region);
    const format = new Intl.NumberFormat(this.$locale, { style: "currency", currency: this.$code });
    const patternOf = (value: number): string =>
      format
        .formatToParts(value)
        .map(({ type }) => MARKS[type] ?? "")
        .join("");
    this.$symbol = format.formatToParts(1).find(({ type }) => type === "currency").value;
    this.$fractionalDigits = format.resolvedOptions().maximumFractionDigits;
    this.$positiveCurrencyFormat = Math.max(0, POSITIVE_FORMATS.indexOf(patternOf(1)));
    this.$negativeCurrencyFormat = Math.max(1, NEGATIVE_FORMATS.indexOf(patternOf(-1)));
  }

  get currencyISOCode(): string {
    return this.$code;
  }

  get currencySymbol(): string {
    return this.$symbol;
  }

  get positiveCurrencyFormat(): uint {
    return this.$positiveCurrencyFormat;
  }

  set positiveCurrencyFormat(value: uint) {
    this.$attempt(value in POSITIVE_FORMATS, () => (this.$positiveCurrencyFormat = +value));
  }

  get negativeCurrencyFormat(): uint {
    return this.$negativeCurrencyFormat;
  }

  set negativeCurrencyFormat(value: uint) {
    this.$attempt(value in NEGATIVE_FORMATS, () => (this.$negativeCurrencyFormat = +value));
  }

  setCurrency(currencyISOCode: string, currencySymbol: string): void {
    this.$code = required(currencyISOCode, "currencyISOCode");
    this.$symbol = this.$done(required(currencySymbol, "currencySymbol"));
  }

  formattingWithCurrencySymbolIsSafe(requestedISOCode: string): boolean {
    return this.$done(required(requestedISOCode, "requestedISOCode") === this.$code);
  }

  format(value: number, withCurrencySymbol: boolean = false): string {
    const pattern =
      value < 0 ? NEGATIVE_FORMATS[this.$negativeCurrencyFormat] : POSITIVE_FORMATS[this.$positiveCurrencyFormat];
    return this.$write(value, pattern, withCurrencySymbol ? this.$symbol : this.$code);
  }

  parse(inputString: string): CurrencyParseResult {
    const found = this.$find(required(inputString, "inputString"));
    this.$status = found ? "noError" : "parseError";
    if (!found) return new CurrencyParseResult();
    const rest = inputString.slice(0, found.start) + inputString.slice(found.end);
    const unsigned = rest.replace(this.$negativeSymbol, "").replace(/^\s*\((.*)\)\s*$/, "$1");
    return new CurrencyParseResult(unsigned === rest ? found.value : -found.value, unsigned.trim());
  }

  static {
    foldBases(this, Object);
    declareClass(this, "flash.globalization::CurrencyFormatter", { base: Object, final: true });
  }
}

function currencyOf(region: string): string {
  if (EURO_REGIONS.includes(region)) return "EUR";
  return CURRENCIES.split(" ").find((code) => code.startsWith(region)) ?? "XXX";
}
