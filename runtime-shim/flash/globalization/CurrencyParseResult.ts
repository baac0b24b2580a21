import { declareClass } from "../../as3/classes/declareClass.js";

export class CurrencyParseResult {
  $value: number;
  $symbol: string;

  constructor(value: number = NaN, symbol: string = "") {
    this.$value = value;
    this.$symbol = symbol;
  }

  get value(): number {
    return this.$value;
  }

  get currencyString(): string {
    return this.$symbol;
  }

  static {
    declareClass(this, "flash.globalization::CurrencyParseResult", { final: true });
  }
}
