import { suggestOneOf } from "../../diagnostics/suggest.js";
import { DAY, HOUR, MINUTE } from "../../values/dates/value.js";
import { wrongValue } from "../../values/wrong.js";

export type Unit = "millisecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

/** The length of each unit, in milliseconds or, where that varies, in months. */
export const UNITS: Record<Unit, { time?: number; months?: number }> = {
  millisecond: { time: 1 },
  second: { time: 1000 },
  minute: { time: MINUTE },
  hour: { time: HOUR },
  day: { time: DAY },
  week: { time: 7 * DAY },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { months: 12 },
};

export function isShort(unit: Unit): boolean {
  return (UNITS[unit].time ?? DAY) < DAY;
}

/** Reads a full name, singular or plural, or one of the short names that the table gives for it. */
export function readUnit<Name extends string>(given: string, shortNames: Record<Name, string>): Name {
  const names = Object.keys(shortNames) as Name[];
  const named = (short: string) => names.find((name) => shortNames[name].split(" ").includes(short));
  const lower = given.trim().toLowerCase();
  const unit = lower && (named(given) ?? named(lower) ?? names.find((name) => name === lower || `${name}s` === lower));
  if (unit) return unit as Name;
  throw wrongValue(given, "a unit of time", suggestOneOf(given, names));
}
