import { declareClass } from "../../../as3/classes/declareClass.js";
import { throwError } from "../../../as3/errors/flashError.js";
import { notConstructible, oneOf, required } from "../../../player/arguments.js";

/** @missing getJustifierForLocale */
export class TextJustifier {
  $locale: string;
  $lineJustification: string;

  constructor(locale: string, lineJustification: string) {
    if (new.target === TextJustifier) throw notConstructible(TextJustifier);
    this.$locale = required(locale, "locale").length >= 2 ? locale : throwError(2004);
    this.lineJustification = lineJustification;
  }

  get locale(): string {
    return this.$locale;
  }

  get lineJustification(): string {
    return this.$lineJustification;
  }

  set lineJustification(value: string) {
    this.$lineJustification = oneOf(
      value,
      ["unjustified", "allButLast", "allIncludingLast", "allButMandatoryBreak"],
      "lineJustification",
    );
  }

  clone(): TextJustifier {
    return null;
  }

  static {
    declareClass(this, "flash.text.engine::TextJustifier");
  }
}
