import { readDate } from "../../values/dates/read.js";
import type { DateSettings, DateValue } from "../../values/dates/value.js";
import { inZone } from "../../values/dates/zones.js";
import { wrongValue } from "../../values/wrong.js";

/** A helper's date, with a timestamp moved into the zone. Blank text is missing, as an empty cell of a table is. */
export function readDateArgument(
  value: unknown,
  settings: DateSettings,
  zone = settings.timeZone,
): DateValue | undefined {
  const date = readDate(value, settings);
  if (date) return inZone(date, zone);
  if (typeof value === "string" && value.trim() === "") return undefined;
  const hint = /^\d\d?\/\d\d?\//.test(typeof value === "string" ? value : "")
    ? `Check that the day exists. Day and month are read in the order of the locale, ${settings.locale}.`
    : 'Give a date that exists, such as "2027-03-09", "2027-03-09T14:30:00Z", "March 9, 2027" or "14:30".';
  throw wrongValue(value, "a date", hint);
}
