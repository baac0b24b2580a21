import { expect, test } from "vitest";
import { Date } from "../../runtime-shim/as3/toplevel/Date.js";
import { Collator } from "../../runtime-shim/flash/globalization/Collator.js";
import { CurrencyFormatter } from "../../runtime-shim/flash/globalization/CurrencyFormatter.js";
import { DateTimeFormatter } from "../../runtime-shim/flash/globalization/DateTimeFormatter.js";
import { LocaleID } from "../../runtime-shim/flash/globalization/LocaleID.js";
import { NumberFormatter } from "../../runtime-shim/flash/globalization/NumberFormatter.js";
import { StringTools } from "../../runtime-shim/flash/globalization/StringTools.js";

test("numbers follow the locale, and then the settings", () => {
  const written = ["en-US", "de_DE", "en-IN"].map((name) => new NumberFormatter(name).formatNumber(-1234567.891));
  expect(written).toEqual(["-1,234,567.89", "-1.234.567,89", "-12,34,567.89"]);
  const settings = { negativeNumberFormat: 0, leadingZero: false, trailingZeros: false, digitsType: 0x660 };
  const formatter = Object.assign(new NumberFormatter("en-US"), settings);
  expect(formatter.formatNumber(-0.5)).toBe("(.٥)");
  expect(formatter.parseNumber("(.٥)")).toBe(-0.5);
});

test("a failure shows in the status", () => {
  expect(new NumberFormatter("no such place").lastOperationStatus).toBe("usingDefaultWarning");
  const formatter = new NumberFormatter("en-US");
  formatter.groupingPattern = "x";
  expect([formatter.lastOperationStatus, formatter.groupingPattern]).toEqual(["illegalArgumentError", "3;*"]);
  expect([formatter.parseNumber("12 apples"), formatter.lastOperationStatus]).toEqual([NaN, "parseError"]);
  const { value, startIndex, endIndex } = formatter.parse("owe -1,200.5 now");
  expect([value, startIndex, endIndex]).toEqual([-1200.5, 4, 12]);
});

test("currencies", () => {
  const [dollars, euros] = [new CurrencyFormatter("en-US"), new CurrencyFormatter("de-DE")];
  expect([dollars.format(-5, true), dollars.format(5), euros.format(1000, true)]).toEqual([
    "-$5.00",
    "USD5.00",
    "1.000,00 €",
  ]);
  const { value, currencyString } = dollars.parse("($1,000.25)");
  expect([value, currencyString]).toEqual([-1000.25, "$"]);
});

test("dates by style and by pattern", () => {
  const date = new Date(globalThis.Date.UTC(2010, 2, 7, 15, 4, 5));
  const formatter = new DateTimeFormatter("en-US");
  expect(formatter.formatUTC(date)).toBe("Sunday, March 7, 2010 3:04:05 PM");
  formatter.setDateTimePattern("yy-MM-dd 'o''clock' HH EEE MMM");
  expect([formatter.formatUTC(date), formatter.getDateStyle()]).toEqual(["10-03-07 o'clock 15 Sun Mar", "custom"]);
  expect(new DateTimeFormatter("de-DE").getMonthNames()[2]).toBe("März");
});

test("text and locale names", () => {
  expect([new Collator("en", "matching").equals("É", "e"), new Collator("en").equals("É", "e")]).toEqual([true, false]);
  expect(new StringTools("tr").toUpperCase("i")).toBe("İ");
  const locale = new LocaleID("AR_eg@calendar=islamic");
  expect([locale.name, locale.isRightToLeft(), locale.getKeysAndValues()]).toEqual([
    "ar-EG@calendar=islamic",
    true,
    { calendar: "islamic" },
  ]);
});
