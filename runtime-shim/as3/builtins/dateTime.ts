/** 400 years, after which the calendar repeats. */
const CALENDAR_CYCLE = 146097 * 86400000;

/** The time of year, month, day, hours, minutes, seconds and milliseconds. Any year below 100 counts from 1900. */
export function timeOf(parts: number[], isUtc: boolean): number {
  const [givenYear, month, day = 1, hours = 0, minutes = 0, seconds = 0, ms = 0] = parts;
  const year = givenYear < 100 ? givenYear + 1900 : givenYear;
  // JavaScript would add 1900 once more.
  if (year > -1 && year < 100) return timeOf([year + 400, ...parts.slice(1)], isUtc) - CALENDAR_CYCLE;
  if (isUtc) return Date.UTC(year, month, day, hours, minutes, seconds, ms);
  return new Date(year, month, day, hours, minutes, seconds, ms).getTime();
}
