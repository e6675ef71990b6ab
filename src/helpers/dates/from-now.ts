import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { DAY, HOUR, MINUTE, startOfDay } from "../../values/dates/value.js";
import { wallNow } from "../../values/dates/zones.js";
import { readDateArgument } from "./argument.js";
import { hasTime, instantOf } from "./calendar.js";
import { ENGLISH, localeData } from "./locale.js";
import type { LocaleData } from "./locale-data.js";
import { nearDay } from "./say.js";

const YEAR = 365.2425 * DAY;

// Day.js's keys, each with its unit and the most that it counts to.
const STEPS = [
  ["s", 1000, 44],
  ["m", MINUTE, 44],
  ["h", HOUR, 21],
  ["d", DAY, 25],
  ["M", YEAR / 12, 10],
] as const;

function distanceWords(distance: number, call: HelperCall): string {
  const words: NonNullable<LocaleData["relativeTime"]> = localeData(call).relativeTime ?? ENGLISH.relativeTime;
  const countIn = (unit: number) => Math.round(Math.abs(distance) / unit);
  const [letter, unit] = STEPS.find(([, unit, most]) => countIn(unit) <= most) ?? ["y", YEAR];
  const count = countIn(unit);
  const key = count > 1 && letter !== "s" ? letter + letter : letter;
  const span = words[key] ?? "";
  const text = typeof span === "string" ? span.replace("%d", String(count)) : span(count, false, key, distance > 0);
  const frame: string | ((span: string) => string) = distance > 0 ? words.future : words.past;
  return typeof frame === "string" ? frame.replace("%s", text) : frame(text);
}

export const fromNow = defineHelper({
  summary: "Roughly how far away a date is. A date without a time is counted in whole days.",
  params: { date: "value" },
  examples: [
    {
      template: "{{fromNow '2027-03-12'}}, {{fromNow '2027-03-09T10:00:00Z'}}",
      options: { now: "2027-03-09T12:00:00Z" },
      output: "in 3 days, 2 hours ago",
    },
  ],
  run({ date: value }, call) {
    const date = readDateArgument(value, call);
    if (!date) return undefined;
    if (hasTime(date)) return distanceWords(instantOf(date, call.timeZone) - call.now().getTime(), call);
    const distance = date.wall - startOfDay(wallNow(call));
    return distance ? distanceWords(distance, call) : nearDay(0, call.locale);
  },
});
