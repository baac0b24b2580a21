import { DATE_FORMATS, formatDate } from "../builtins/dateFormat.js";
import { parseDate } from "../builtins/dateParser.js";
import { timeOf } from "../builtins/dateTime.js";
import { withLength, type BuiltinFunction } from "../classes/builtinTable.js";
import { declareClass } from "../classes/declareClass.js";
import { restoreSpeed } from "../classes/restoreSpeed.js";
import { forwardingFunctions } from "../classes/forwardingFunctions.js";
import { stringOf, toNumber } from "../conversions.js";
import { CALL_CLASS } from "../properties/hooks.js";
import type { int } from "./int.js";

/** From the year to the milliseconds. */
const MOST_PARTS = 7;

/** JavaScript's Date with Flash's accessors, parsing and printing. */
export class Date extends globalThis.Date {
  [name: string]: any;

  static override readonly length: int = 7;

  static {
    declareClass(this, "Date", {
      dynamic: true,
      base: Object,
      as3Methods: true,
      prototype: prototypeFunctions,
      prototypeObject: () => new Date(NaN),
    });
    // `length` has been redefined, which would keep V8 from ever optimising a function that makes a Date.
    restoreSpeed(this);
  }

  static [CALL_CLASS](): string {
    return new Date().toString();
  }

  static override parse(text: any): number {
    return parseDate(stringOf(text));
  }

  static override UTC(
    year: any,
    month: any,
    date: any = 1,
    hours: any = 0,
    minutes: any = 0,
    seconds: any = 0,
    ms: any = 0,
    ..._ignored: any[]
  ): number {
    return timeOf([year, month, date, hours, minutes, seconds, ms].map(toNumber), true);
  }

  constructor(_yearOrTime?: any, _month?: any, _date?: any, _hours?: any, _minutes?: any, _seconds?: any, _ms?: any) {
    super(timeFromArguments(arguments));
  }

  $construct(...args: any[]): void {
    super.setTime(timeFromArguments(args));
  }

  get fullYear(): number {
    return this.getFullYear();
  }

  set fullYear(value: number) {
    this.setFullYear(value);
  }

  get fullYearUTC(): number {
    return this.getUTCFullYear();
  }

  set fullYearUTC(value: number) {
    this.setUTCFullYear(value);
  }

  get month(): number {
    return this.getMonth();
  }

  set month(value: number) {
    this.setMonth(value);
  }

  get monthUTC(): number {
    return this.getUTCMonth();
  }

  set monthUTC(value: number) {
    this.setUTCMonth(value);
  }

  get date(): number {
    return this.getDate();
  }

  set date(value: number) {
    this.setDate(value);
  }

  get dateUTC(): number {
    return this.getUTCDate();
  }

  set dateUTC(value: number) {
    this.setUTCDate(value);
  }

  get hours(): number {
    return this.getHours();
  }

  set hours(value: number) {
    this.setHours(value);
  }

  get hoursUTC(): number {
    return this.getUTCHours();
  }

  set hoursUTC(value: number) {
    this.setUTCHours(value);
  }

  get minutes(): number {
    return this.getMinutes();
  }

  set minutes(value: number) {
    this.setMinutes(value);
  }

  get minutesUTC(): number {
    return this.getUTCMinutes();
  }

  set minutesUTC(value: number) {
    this.setUTCMinutes(value);
  }

  get seconds(): number {
    return this.getSeconds();
  }

  set seconds(value: number) {
    this.setSeconds(value);
  }

  get secondsUTC(): number {
    return this.getUTCSeconds();
  }

  set secondsUTC(value: number) {
    this.setUTCSeconds(value);
  }

  get milliseconds(): number {
    return this.getMilliseconds();
  }

  set milliseconds(value: number) {
    this.setMilliseconds(value);
  }

  get millisecondsUTC(): number {
    return this.getUTCMilliseconds();
  }

  set millisecondsUTC(value: number) {
    this.setUTCMilliseconds(value);
  }

  get day(): number {
    return this.getDay();
  }

  get dayUTC(): number {
    return this.getUTCDay();
  }

  get time(): number {
    return this.getTime();
  }

  set time(value: number) {
    this.setTime(value);
  }

  get timezoneOffset(): number {
    return this.getTimezoneOffset();
  }

  override getFullYear(): number {
    return super.getFullYear();
  }

  override getUTCFullYear(): number {
    return super.getUTCFullYear();
  }

  override getMonth(): number {
    return super.getMonth();
  }

  override getUTCMonth(): number {
    return super.getUTCMonth();
  }

  override getDate(): number {
    return super.getDate();
  }

  override getUTCDate(): number {
    return super.getUTCDate();
  }

  override getHours(): number {
    return super.getHours();
  }

  override getUTCHours(): number {
    return super.getUTCHours();
  }

  override getMinutes(): number {
    return super.getMinutes();
  }

  override getUTCMinutes(): number {
    return super.getUTCMinutes();
  }

  override getSeconds(): number {
    return super.getSeconds();
  }

  override getUTCSeconds(): number {
    return super.getUTCSeconds();
  }

  override getMilliseconds(): number {
    return super.getMilliseconds();
  }

  override getUTCMilliseconds(): number {
    return super.getUTCMilliseconds();
  }

  override getDay(): number {
    return super.getDay();
  }

  override getUTCDay(): number {
    return super.getUTCDay();
  }

  override getTime(): number {
    return super.getTime();
  }

  override getTimezoneOffset(): number {
    return super.getTimezoneOffset();
  }

  override setFullYear(_year?: any, _month?: any, _date?: any): number {
    return change(this, super.setFullYear, arguments);
  }

  override setUTCFullYear(_year?: any, _month?: any, _date?: any): number {
    return change(this, super.setUTCFullYear, arguments);
  }

  override setMonth(_month?: any, _date?: any): number {
    return change(this, super.setMonth, arguments);
  }

  override setUTCMonth(_month?: any, _date?: any): number {
    return change(this, super.setUTCMonth, arguments);
  }

  override setDate(_date?: any): number {
    return change(this, super.setDate, arguments);
  }

  override setUTCDate(_date?: any): number {
    return change(this, super.setUTCDate, arguments);
  }

  override setHours(_hours?: any, _minutes?: any, _seconds?: any, _ms?: any): number {
    return change(this, super.setHours, arguments);
  }

  override setUTCHours(_hours?: any, _minutes?: any, _seconds?: any, _ms?: any): number {
    return change(this, super.setUTCHours, arguments);
  }

  override setMinutes(_minutes?: any, _seconds?: any, _ms?: any): number {
    return change(this, super.setMinutes, arguments);
  }

  override setUTCMinutes(_minutes?: any, _seconds?: any, _ms?: any): number {
    return change(this, super.setUTCMinutes, arguments);
  }

  override setSeconds(_seconds?: any, _ms?: any): number {
    return change(this, super.setSeconds, arguments);
  }

  override setUTCSeconds(_seconds?: any, _ms?: any): number {
    return change(this, super.setUTCSeconds, arguments);
  }

  override setMilliseconds(_ms?: any): number {
    return change(this, super.setMilliseconds, arguments);
  }

  override setUTCMilliseconds(_ms?: any): number {
    return change(this, super.setUTCMilliseconds, arguments);
  }

  override setTime(time?: any): number {
    return super.setTime(toNumber(time));
  }

  override valueOf(): number {
    return super.valueOf();
  }

  override toString(): string {
    return formatDate(this, DATE_FORMATS.full);
  }

  override toDateString(): string {
    return formatDate(this, DATE_FORMATS.date);
  }

  override toTimeString(): string {
    return formatDate(this, DATE_FORMATS.time);
  }

  override toLocaleString(): string {
    return formatDate(this, DATE_FORMATS.locale);
  }

  override toLocaleDateString(): string {
    return formatDate(this, DATE_FORMATS.date);
  }

  override toLocaleTimeString(): string {
    return formatDate(this, DATE_FORMATS.localeTime);
  }

  override toUTCString(): string {
    return formatDate(this, DATE_FORMATS.utc);
  }
}

function timeFromArguments(args: ArrayLike<any>): number {
  if (args.length === 0) return globalThis.Date.now();
  if (args.length > 1) return timeOf(numbersOf(args), false);
  return typeof args[0] === "string" ? parseDate(args[0]) : toNumber(args[0]);
}

/** A setter with no arguments changes nothing, where JavaScript's would make the date invalid. */
function change(date: Date, setter: (...values: number[]) => number, args: IArguments): number {
  return args.length > 0 ? setter.apply(date, numbersOf(args)) : date.getTime();
}

function numbersOf(args: ArrayLike<any>): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < args.length && index < MOST_PARTS; index++) numbers.push(toNumber(args[index]));
  return numbers;
}

function prototypeFunctions(): Record<string, BuiltinFunction> {
  const names = Object.getOwnPropertyNames(Date.prototype).filter((name) => /^(?:[gs]et|to|valueOf)/.test(name));
  const functions = forwardingFunctions(Date, names);
  functions.toJSON = withLength(1, function (this: any): string {
    return functions.toString.call(this);
  });
  return functions;
}
