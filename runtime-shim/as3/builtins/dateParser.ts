import { MONTHS, WEEKDAYS } from "./dateFormat.js";
import { timeOf } from "./dateTime.js";

type Part = "year" | "month" | "day" | "hour" | "minute" | "second" | "offset";
type Parts = Partial<Record<Part, number>>;

/** A number, a mark that says how to read the next number, or a word. Spaces and commas only separate. */
const TOKEN = /(\d+)|([/:+]|-(?=\d))|([^\0- ,-][A-Za-z]*)/g;

/** Reads the forms that Flash does, such as "Tue Feb 1 00:00:00 GMT-0800 2005" and "2005/02/01". ISO 8601 isn't one. */
export function parseDate(text: string): number {
  const parts: Parts = {};
  let before = "";
  for (const { 1: digits, 2: mark, 3: word, index } of text.matchAll(TOKEN)) {
    if (digits && !takeNumber(parts, Number(digits), before, text.charAt(index + digits.length))) return NaN;
    if (word && !takeWord(parts, word)) return NaN;
    before = mark ?? "";
  }
  const { year, month, day, hour = 0, minute = 0, second = 0, offset } = parts;
  if (year === undefined || month === undefined || day === undefined) return NaN;
  return timeOf([year, month, day, hour, minute, second], offset !== undefined) + (offset ?? 0) * 60000;
}

function takeNumber(parts: Parts, value: number, before: string, after: string): boolean {
  const has = (part: Part): boolean => parts[part] !== undefined;
  const fill = (part: Part, amount: number = value): boolean => {
    if (has(part)) return false;
    if (amount >= 0) parts[part] = amount;
    return true;
  };
  const endsHere = after <= " " || after === ",";

  if (before === "+" || before === "-") {
    if (parts.offset) return false;
    const minutes = value < 24 ? value * 60 : Math.floor(value / 100) * 60 + (value % 100);
    parts.offset = before === "+" ? -minutes : minutes;
    return true;
  }
  if (value >= 70 || (before === "/" && has("month") && has("day") && !has("year"))) {
    return (endsHere || after === "/") && fill("year");
  }
  if (after === "/") return fill("month", value - 1) || fill("day");
  if (after === ":") return fill("hour") || fill("minute");
  if (!endsHere && after !== "-") return false;
  return (has("hour") && fill("minute")) || (has("minute") && fill("second")) || fill("day");
}

function takeWord(parts: Parts, word: string): boolean {
  if (word === "AM" || word === "PM") {
    if (!(parts.hour <= 12)) return false;
    parts.hour = (parts.hour % 12) + (word === "PM" ? 12 : 0);
  } else if (MONTHS.includes(word)) parts.month = MONTHS.indexOf(word);
  else if (word === "UTC") parts.offset = 0;
  else return word === "GMT" || WEEKDAYS.includes(word);
  return true;
}
