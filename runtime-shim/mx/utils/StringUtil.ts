import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import type { int } from "../../as3/toplevel/int.js";
import { restrictionOf } from "../../player/flex/restriction.js";

const WHITE_SPACE = " \t\r\n\f\u00a0\u2028\u2029\u3000";

export class StringUtil {
  static isWhitespace(character: string): boolean {
    return character?.length === 1 && WHITE_SPACE.includes(character);
  }

  static trim(str: string): string {
    const kept = (str ?? "").split("").map((character) => !WHITE_SPACE.includes(character));
    return kept.includes(true) ? str.slice(kept.indexOf(true), kept.lastIndexOf(true) + 1) : "";
  }

  static trimArrayElements(value: string, delimiter: string): string {
    return value && value.split(delimiter).map(StringUtil.trim).join(delimiter);
  }

  /** Fills in `{0}`, `{1}` and so on, one after another, from the arguments or from one Array. */
  static substitute(str: string, ...rest: any[]): string {
    const values: any[] = rest.length === 1 && Array.isArray(rest[0]) ? rest[0] : rest;
    return values.reduce((text: string, value, index) => text.replaceAll(`{${index}}`, stringOf(value)), str ?? "");
  }

  static repeat(str: string, n: int): string {
    return n < 0 || n === 1 ? str : stringOf(str).repeat(n);
  }

  /** Keeps the characters that a TextField with that `restrict` would accept. */
  static restrict(str: string, restrict: string): string {
    return restrict === null ? str : str.split("").filter(restrictionOf(restrict)).join("");
  }

  static {
    declareClass(this, "mx.utils::StringUtil");
  }
}
