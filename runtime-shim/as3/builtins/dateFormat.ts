export const MONTHS: readonly string[] = [
  "Jan",
  "Feb",
  "Mar",
  "Apr",
  "May",
  "Jun",
  "Jul",
  "Aug",
  "Sep",
  "Oct",
  "Nov",
  "Dec",
];
export const WEEKDAYS: readonly string[] = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

/** Each lower-case word is a part of the date. Flash's "locale" forms are the same everywhere. */
export const DATE_FORMATS = {
  full: "day clock zone year",
  date: "day year",
  time: "clock zone",
  locale: "day year halfday",
  localeTime: "halfday",
  utc: "day clock year UTC",
} as const;

export function formatDate(date: Date, format: string): string {
  if (Number.isNaN(date.getTime())) return "Invalid Date";
  const isUtc = format === DATE_FORMATS.utc;
  const field = (name: "FullYear" | "Month" | "Date" | "Day" | "Hours" | "Minutes" | "Seconds"): number =>
    date[isUtc ? (`getUTC${name}` as const) : (`get${name}` as const)]();
  const hours = field("Hours");
  const clock = (hour: number): string => [hour, field("Minutes"), field("Seconds")].map(twoDigits).join(":");
  const offset = Math.trunc(date.getTimezoneOffset());
  const parts: Record<string, string> = {
    day: `${WEEKDAYS[field("Day")]} ${MONTHS[field("Month")]} ${field("Date")}`,
    year: String(field("FullYear")),
    clock: clock(hours),
    halfday: `${clock(hours % 12 || 12)} ${hours < 12 ? "AM" : "PM"}`,
    zone: `GMT${offset > 0 ? "-" : "+"}${twoDigits(Math.floor(Math.abs(offset) / 60))}${twoDigits(Math.abs(offset) % 60)}`,
  };
  return format.replace(/[a-z]+/g, (name) => parts[name]);
}

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}
