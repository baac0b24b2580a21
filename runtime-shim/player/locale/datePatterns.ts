type Width = "long" | "short" | "narrow";

/** A quoted text, or a run of one letter. */
const FIELD = /'((?:[^']|'')*)'|([a-zA-Z])\2*/g;
const DAY = 86_400_000;
/** Each field of it has one digit, so that padding shows. */
const SAMPLE = 981_173_106_000;

/** `date` holds the wall clock's time as UTC. `beside` gives the name the form that it has next to a day's number. */
export function nameIn(
  date: number,
  locale: string,
  field: "month" | "weekday" | "era",
  width: Width,
  beside = true,
): string {
  const options = { [field]: width, day: beside ? ("numeric" as const) : undefined };
  const name = partOf(date, locale, options, field);
  // Some languages write a month as a number and a sign, which come as two parts.
  return beside && /^\d+$/.test(name)
    ? nameIn(date, locale, field, width, false)
    : beside
      ? name
      : formatIn(locale, options).format(date);
}

function formatIn(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
}

function partOf(date: number, locale: string, options: Intl.DateTimeFormatOptions, type: string): string {
  return formatIn(locale, options)
    .formatToParts(date)
    .find((part) => part.type === type).value;
}

/** The pattern that a locale has for a date and a time in those styles. */
export function patternFor(locale: string, dateStyle: string, timeStyle: string): string {
  const dates: Record<string, Intl.DateTimeFormatOptions> = {
    long: { dateStyle: "full" },
    medium: { dateStyle: "long" },
    short: { year: "numeric", month: "numeric", day: "numeric" },
  };
  const time: Intl.DateTimeFormatOptions = { timeStyle: timeStyle === "short" ? "short" : "medium" };
  return [dates[dateStyle], timeStyle === "none" ? undefined : time]
    .filter(Boolean)
    .map((options) => patternOf(formatIn(locale, options)))
    .join(" ");
}

function patternOf(format: Intl.DateTimeFormat): string {
  const letters: Record<string, string> = {
    month: "M",
    day: "d",
    hour: format.resolvedOptions().hour12 ? "h" : "H",
    minute: "m",
    second: "s",
  };
  const words: Record<string, string> = { year: "yyyy", month: "MMMM", weekday: "EEEE", dayPeriod: "a", era: "G" };
  return format
    .formatToParts(SAMPLE)
    .map(({ type, value }) => {
      if (type in letters && /^\p{Nd}+$/u.test(value)) return letters[type].repeat(value.length);
      return (
        words[type] ??
        value
          .replace("\u202f", " ")
          .replaceAll("'", "''")
          .replace(/[a-zA-Z]+/g, "'$&'")
      );
    })
    .join("");
}

/** Whether every letter outside quotes is one that `formatDate` knows. */
export function isKnownPattern(pattern: string): boolean {
  return [...pattern.matchAll(FIELD)].every(([, , letter]) => !letter || "GyMdEQDFahHKkmsSZ".includes(letter));
}

/** `offset` is how many minutes the zone is ahead of UTC. */
export function formatDate(time: number, offset: number, pattern: string, locale: string): string {
  const wall = time + offset * 60_000;
  const date = new Date(wall);
  const [year, month, day, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours()];
  const numbers: Record<string, number> = {
    y: year,
    M: month + 1,
    d: day,
    Q: Math.floor(month / 3) + 1,
    D: Math.floor((wall - Date.UTC(year, 0)) / DAY) + 1,
    F: Math.ceil(day / 7),
    h: hour % 12 || 12,
    H: hour,
    K: hour % 12,
    k: hour || 24,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  };
  const padded = (value: number, count: number): string => String(value).padStart(count, "0");
  return pattern.replace(FIELD, ({ length: count }, quoted: string, letter: string) => {
    const width = count < 4 ? "short" : count === 4 ? "long" : "narrow";
    if (!letter) return quoted.replaceAll("''", "'") || "'";
    if (letter === "M" && count > 2) return nameIn(wall, locale, "month", width);
    if (letter === "E" || letter === "G") return nameIn(wall, locale, letter === "E" ? "weekday" : "era", width);
    if (letter === "a") return partOf(wall, locale, { hour: "numeric", hour12: true }, "dayPeriod");
    if (letter === "S") return padded(date.getUTCMilliseconds(), 3).padEnd(count, "0").slice(0, count);
    if (letter === "Z")
      return (offset < 0 ? "-" : "+") + padded(Math.trunc(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60), 4);
    return padded(letter === "y" && count === 2 ? year % 100 : numbers[letter], count);
  });
}
