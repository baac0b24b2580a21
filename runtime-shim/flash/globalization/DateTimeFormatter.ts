import { declareClass } from "../../as3/classes/declareClass.js";
import type { Date } from "../../as3/toplevel/Date.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import { oneOf, required } from "../../player/arguments.js";
import { formatDate, isKnownPattern, nameIn, patternFor } from "../../player/locale/datePatterns.js";
import { LocaleUser } from "../../player/locale/LocaleUser.js";
import { foldBases } from "../../player/foldBases.js";

const STYLES = ["long", "medium", "short", "none"];
const WIDTHS: Record<string, "long" | "short" | "narrow"> = {
  full: "long",
  longAbbreviation: "short",
  shortAbbreviation: "narrow",
};

/**
 * @missing getAvailableLocaleIDNames
 * @partial setDateTimePattern: the letters w, W, z and v give the status "unsupportedError"
 */
export class DateTimeFormatter extends LocaleUser {
  private $dateStyle: string;
  private $timeStyle: string;
  private $pattern: string;

  constructor(requestedLocaleIDName: string, dateStyle: string = "long", timeStyle: string = "long") {
    super(requestedLocaleIDName);
    this.$setStyles(dateStyle, timeStyle);
  }

  getDateStyle(): string {
    return this.$done(this.$dateStyle);
  }

  getTimeStyle(): string {
    return this.$done(this.$timeStyle);
  }

  setDateTimeStyles(dateStyle: string, timeStyle: string): void {
    this.$done(this.$setStyles(dateStyle, timeStyle));
  }

  getDateTimePattern(): string {
    return this.$done(this.$pattern);
  }

  setDateTimePattern(pattern: string): void {
    this.$status = isKnownPattern(required(pattern, "pattern")) ? "noError" : "unsupportedError";
    if (this.$status !== "noError") return;
    this.$pattern = pattern;
    this.$dateStyle = this.$timeStyle = "custom";
  }

  format(dateTime: Date): string {
    return this.$format(dateTime, -required(dateTime, "dateTime").getTimezoneOffset());
  }

  formatUTC(dateTime: Date): string {
    return this.$format(required(dateTime, "dateTime"), 0);
  }

  getMonthNames(nameStyle: string = "full", context: string = "standalone"): Vector<string> {
    return this.$names("month", 12, (index) => globalThis.Date.UTC(2000, index), nameStyle, context);
  }

  getWeekdayNames(nameStyle: string = "full", context: string = "standalone"): Vector<string> {
    return this.$names("weekday", 7, (index) => globalThis.Date.UTC(2000, 0, 2 + index), nameStyle, context);
  }

  getFirstWeekday(): int {
    const locale: any = new Intl.Locale(this.$locale);
    const week = locale.getWeekInfo?.() ?? locale.weekInfo;
    this.$status = week ? "noError" : "unsupportedError";
    return (week?.firstDay ?? 0) % 7;
  }

  private $setStyles(dateStyle: string, timeStyle: string): void {
    this.$pattern = patternFor(
      this.$locale,
      oneOf(dateStyle, STYLES, "dateStyle"),
      oneOf(timeStyle, STYLES, "timeStyle"),
    );
    this.$dateStyle = dateStyle;
    this.$timeStyle = timeStyle;
  }

  private $format(date: Date, offset: number): string {
    const time = date.getTime();
    this.$status = Number.isNaN(time) ? "illegalArgumentError" : "noError";
    return Number.isNaN(time) ? "" : formatDate(time, offset, this.$pattern, this.$locale);
  }

  private $names(
    field: "month" | "weekday",
    length: number,
    dateOf: (index: number) => number,
    nameStyle: string,
    context: string,
  ): Vector<string> {
    const width = WIDTHS[oneOf(nameStyle, Object.keys(WIDTHS), "nameStyle")];
    const beside = oneOf(context, ["format", "standalone"], "context") === "format";
    return this.$done(
      vectorOf(
        String,
        Array.from({ length }, (_, index) => nameIn(dateOf(index), this.$locale, field, width, beside)),
      ),
    );
  }

  static {
    foldBases(this, Object);
    declareClass(this, "flash.globalization::DateTimeFormatter", { base: Object, final: true });
  }
}
