// One table of what can be written of a date, under Moment's names. Day.js's tokens are a part of them.

import { memoize } from "../../values/cache.js";
import { DAY, type DateValue, wallOf } from "../../values/dates/value.js";
import { instantOf, offsetOf, offsetText, pad, weekOf } from "./calendar.js";
import type { LocaleData, MonthNames } from "./locale-data.js";

/** A date that is ready to be written. */
export interface Subject {
  date: DateValue;
  /** Its UTC fields are the wall-clock ones. */
  clock: Date;
  data: LocaleData;
  zone: string | undefined;
}

export function subjectOf(date: DateValue, data: LocaleData, zone: string | undefined): Subject {
  return { date, clock: new Date(date.wall), data, zone };
}

function localWeek({ date, data }: Subject): { week: number; year: number } {
  return weekOf(date.wall, data.weekStart ?? 0, data.yearStart ?? 1);
}

/** Each is written plain, padded by repeating its letter, or as an ordinal by adding `o`. */
const NUMBERS: Record<string, (subject: Subject) => number> = {
  Y: ({ clock }) => clock.getUTCFullYear(),
  y: ({ clock }) => clock.getUTCFullYear(),
  g: (subject) => localWeek(subject).year,
  G: ({ date }) => weekOf(date.wall).year,
  Q: ({ clock }) => Math.floor(clock.getUTCMonth() / 3) + 1,
  M: ({ clock }) => clock.getUTCMonth() + 1,
  w: (subject) => localWeek(subject).week,
  W: ({ date }) => weekOf(date.wall).week,
  D: ({ clock }) => clock.getUTCDate(),
  d: ({ clock }) => clock.getUTCDay(),
  e: ({ clock, data }) => (clock.getUTCDay() + 7 - (data.weekStart ?? 0)) % 7,
  E: ({ clock }) => clock.getUTCDay() || 7,
  H: ({ clock }) => clock.getUTCHours(),
  h: ({ clock }) => clock.getUTCHours() % 12 || 12,
  k: ({ clock }) => clock.getUTCHours() || 24,
  m: ({ clock }) => clock.getUTCMinutes(),
  s: ({ clock }) => clock.getUTCSeconds(),
  x: ({ date, zone }) => instantOf(date, zone),
  X: ({ date, zone }) => Math.floor(instantOf(date, zone) / 1000),
};

const zoneNamer = memoize(32, (key) => {
  const [timeZoneName, timeZone] = key.split(" ") as ["short" | "long", string];
  return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName });
});

function zoneName({ date, zone }: Subject, style: "short" | "long"): string {
  if (!zone && date.offset) return `GMT${offsetText(date.offset)}`;
  const instant = instantOf(date, zone);
  const parts = zoneNamer(`${style} ${zone || "UTC"}`).formatToParts(instant);
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

function monthName(names: MonthNames, { clock }: Subject, pattern: string): string {
  const month = clock.getUTCMonth();
  return typeof names === "function" ? names({ month: () => month }, pattern) : (names[month] ?? "");
}

function weekdayName(names: readonly string[] | undefined, { clock, data }: Subject, length?: number): string {
  return names?.[clock.getUTCDay()] ?? data.weekdays[clock.getUTCDay()]?.slice(0, length) ?? "";
}

function meridiem({ clock, data }: Subject, lowerCase: boolean): string {
  const half = clock.getUTCHours() < 12 ? "AM" : "PM";
  return (
    data.meridiem?.(clock.getUTCHours(), clock.getUTCMinutes(), lowerCase) ?? (lowerCase ? half.toLowerCase() : half)
  );
}

function ordinal(number: number, { data }: Subject, period?: string): string {
  // Day.js brackets its ordinals, because it reads them as a pattern again.
  return String(data.ordinal(number, period)).replace(/[[\]]/g, "");
}

function dayOfYear({ date, clock }: Subject): number {
  return Math.floor((date.wall - wallOf(clock.getUTCFullYear(), 0)) / DAY) + 1;
}

/** `pattern` is the one that the token stands in. */
export function writeToken(token: string, subject: Subject, pattern = ""): string {
  const { date, clock, data, zone } = subject;
  switch (token) {
    case "MMM":
      return data.monthsShort
        ? monthName(data.monthsShort, subject, pattern)
        : monthName(data.months, subject, pattern).slice(0, 3);
    case "MMMM":
      return monthName(data.months, subject, pattern);
    case "DDD":
      return String(dayOfYear(subject));
    case "DDDo":
      return ordinal(dayOfYear(subject), subject);
    case "DDDD":
      return pad(dayOfYear(subject), 3);
    case "dd":
      return weekdayName(data.weekdaysMin, subject, 2);
    case "ddd":
      return weekdayName(data.weekdaysShort, subject, 3);
    case "dddd":
      return weekdayName(data.weekdays, subject);
    case "YYYYYY":
      return `+${pad(clock.getUTCFullYear(), 6)}`;
    case "A":
    case "a":
      return meridiem(subject, token === "a");
    case "Z":
    case "ZZ":
      return offsetText(offsetOf(date, zone), token === "Z" ? ":" : "");
    case "z":
    case "zz":
    case "zzz":
      return zoneName(subject, token === "zzz" ? "long" : "short");
  }
  const letter = token.charAt(0);
  if (letter === "N") return token.length === 4 ? "Anno Domini" : "AD";
  if (letter === "S") return pad(clock.getUTCMilliseconds(), 3).padEnd(token.length, "0").slice(0, token.length);
  const number = NUMBERS[letter]?.(subject);
  if (number === undefined) return token;
  if (token.endsWith("o")) return ordinal(number, subject, letter === "w" || letter === "W" ? "W" : undefined);
  return pad(token === "YY" || token === "gg" || token === "GG" ? number % 100 : number, token.length);
}
