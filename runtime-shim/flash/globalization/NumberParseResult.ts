import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";

export class NumberParseResult {
  $value: number;
  $startIndex: int;
  $endIndex: int;

  constructor(value: number = NaN, startIndex: int = 0x7fffffff, endIndex: int = 0x7fffffff) {
    this.$value = value;
    this.$startIndex = startIndex;
    this.$endIndex = endIndex;
  }

  get value(): number {
    return this.$value;
  }

  get startIndex(): int {
    return this.$startIndex;
  }

  get endIndex(): int {
    return this.$endIndex;
  }

  static {
    declareClass(this, "flash.globalization::NumberParseResult", { final: true });
  }
}
