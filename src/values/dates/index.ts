// Every built skill carries this folder, so it stays small and starts Intl only for a zone or a foreign locale.

import { dateWords } from "./print.js";
import { readDate } from "./read.js";
import { type DateSettings, type KeptDate, PRINTED } from "./value.js";
import { inZone } from "./zones.js";

export type { DateSettings };

/** A date as `dateFormat` prints it by default; `undefined` if the value is no date. */
export function printDate(value: unknown, settings: DateSettings): string | undefined {
  const date = readDate(value, settings);
  return date && ((value as KeptDate)[PRINTED] ?? dateWords(date, settings));
}

/** Below zero, zero or above, by their starts; `undefined` unless both values are dates. */
export function compareDates(left: unknown, right: unknown, settings: DateSettings): number | undefined {
  const a = readDate(left, settings);
  const b = a && readDate(right, settings);
  // Two codes such as "MO" and "NI" are more likely places than parts of the day.
  if (!a || !b || (a.kind === "daypart" && b.kind === "daypart")) return undefined;
  if (a.offset !== undefined && b.offset !== undefined) return a.wall - a.offset - (b.wall - b.offset);
  return inZone(a, settings.timeZone).wall - inZone(b, settings.timeZone).wall;
}
