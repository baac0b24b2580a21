import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { oneOf, required } from "../../player/arguments.js";
import { LocaleUser } from "../../player/locale/LocaleUser.js";
import { foldBases } from "../../player/foldBases.js";

const KATAKANA_OFFSET = 0x60;

/** @missing getAvailableLocaleIDNames */
export class Collator extends LocaleUser {
  $ignoreCase = false;
  $ignoreDiacritics = false;
  $ignoreKanaType = false;
  $ignoreSymbols = false;
  $ignoreCharacterWidth = false;
  $numericComparison = false;

  constructor(requestedLocaleIDName: string, initialMode: string = "sorting") {
    super(requestedLocaleIDName);
    if (oneOf(initialMode, ["sorting", "matching"], "initialMode") === "matching")
      this.$ignoreCase = this.$ignoreDiacritics = this.$ignoreKanaType = this.$ignoreCharacterWidth = true;
  }

  get ignoreCase(): boolean {
    return this.$ignoreCase;
  }

  set ignoreCase(value: boolean) {
    this.$ignoreCase = this.$done(!!value);
  }

  get ignoreDiacritics(): boolean {
    return this.$ignoreDiacritics;
  }

  set ignoreDiacritics(value: boolean) {
    this.$ignoreDiacritics = this.$done(!!value);
  }

  get ignoreKanaType(): boolean {
    return this.$ignoreKanaType;
  }

  set ignoreKanaType(value: boolean) {
    this.$ignoreKanaType = this.$done(!!value);
  }

  get ignoreSymbols(): boolean {
    return this.$ignoreSymbols;
  }

  set ignoreSymbols(value: boolean) {
    this.$ignoreSymbols = this.$done(!!value);
  }

  get ignoreCharacterWidth(): boolean {
    return this.$ignoreCharacterWidth;
  }

  set ignoreCharacterWidth(value: boolean) {
    this.$ignoreCharacterWidth = this.$done(!!value);
  }

  get numericComparison(): boolean {
    return this.$numericComparison;
  }

  set numericComparison(value: boolean) {
    this.$numericComparison = this.$done(!!value);
  }

  compare(string1: string, string2: string): int {
    const [first, second] = [required(string1, "string1"), required(string2, "string2")].map((text) =>
      this.$folded(text),
    );
    const withDiacritics = this.$ignoreCase ? "accent" : "variant";
    const withoutDiacritics = this.$ignoreCase ? "base" : "case";
    return this.$done(
      first.localeCompare(second, this.$locale, {
        sensitivity: this.$ignoreDiacritics ? withoutDiacritics : withDiacritics,
        ignorePunctuation: this.$ignoreSymbols,
        numeric: this.$numericComparison,
      }),
    );
  }

  equals(string1: string, string2: string): boolean {
    return this.compare(string1, string2) === 0;
  }

  private $folded(text: string): string {
    const sized = this.$ignoreCharacterWidth ? text.replace(/[\uff00-\uffef]+/g, (run) => run.normalize("NFKC")) : text;
    return this.$ignoreKanaType
      ? sized.replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
      : sized;
  }

  static {
    foldBases(this, Object);
    declareClass(this, "flash.globalization::Collator", { base: Object, final: true });
  }
}
