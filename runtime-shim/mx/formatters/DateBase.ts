import { declareClass } from "../../as3/classes/declareClass.js";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const shortened = (names: string[]): string[] => names.map((name) => name.slice(0, 3));

/** Flex's names of days and months, as its en_US locale has them. A program may replace them. */
export class DateBase {
  static dayNamesLong: any[] = [...DAYS];
  static dayNamesShort: any[] = shortened(DAYS);
  static monthNamesLong: any[] = [...MONTHS];
  static monthNamesShort: any[] = shortened(MONTHS);
  static timeOfDay: any[] = ["AM", "PM"];

  static {
    declareClass(this, "mx.formatters::DateBase");
  }
}
