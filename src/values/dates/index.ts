import { intlLocales } from "../locale.js";

export interface DateSettings {
  readonly locale: string;
  readonly timeZone: string | undefined;
  now(): Date;
}

/** A date as `dateFormat` prints it by default; `undefined` if the value is no date. */
export function printDate(value: unknown, { locale, timeZone = "UTC" }: DateSettings): string | undefined {
  if (!(value instanceof Date)) return undefined;
  return value.toLocaleDateString(intlLocales(locale), { timeZone, year: "numeric", month: "short", day: "numeric" });
}

/** Below zero, zero or above; `undefined` unless both values are dates. */
export function compareDates(left: unknown, right: unknown, _settings: DateSettings): number | undefined {
  return left instanceof Date && right instanceof Date ? left.getTime() - right.getTime() : undefined;
}
