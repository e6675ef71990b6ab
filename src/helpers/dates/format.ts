import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { dateWords } from "../../values/dates/print.js";
import { offsetAt } from "../../values/dates/zones.js";
import { readDateArgument } from "./argument.js";
import { localeData } from "./locale.js";
import { DAYJS_SYNTAX, MOMENT_SYNTAX, writePattern } from "./patterns.js";
import { subjectOf } from "./tokens.js";

function format(value: unknown, pattern: string | undefined, syntax: RegExp, call: HelperCall, zone?: string) {
  // A misspelt zone is refused at once, not on the day when the data first holds a timestamp.
  if (zone) offsetAt(0, zone);
  const timeZone = zone || call.timeZone;
  const date = readDateArgument(value, call, timeZone);
  if (!date) return undefined;
  if (!pattern) return dateWords(date, { locale: call.locale, timeZone });
  return writePattern(pattern, syntax, subjectOf(date, localeData(call), timeZone));
}

export const dateFormat = defineHelper({
  summary: "Writes a date by a Day.js pattern, or without one as what it is: a day, a time, a month, a week.",
  params: { date: "value", pattern: "text?" },
  options: { timeZone: "text" },
  examples: [
    { template: "{{dateFormat '2018-04-06'}}", output: "Apr 6, 2018" },
    { template: "{{dateFormat '2027-03-09' 'dddd, MMMM Do'}}", output: "Tuesday, March 9th" },
    { template: "{{dateFormat '2027-03-09T18:00:00Z' 'LT' timeZone='America/Denver'}}", output: "11:00 AM" },
    { template: "{{dateFormat '2027-W10-WE'}}", output: "the weekend of Mar 13, 2027" },
  ],
  run: ({ date, pattern, timeZone }, call) => format(date, pattern, DAYJS_SYNTAX, call, timeZone),
});

export const date = defineHelper({
  summary: "Writes a date by a Moment pattern.",
  params: { date: "value", pattern: "text" },
  options: { timeZone: "text" },
  examples: [{ template: "{{date '2027-03-09T17:15' '[the] DDDo [day], h:mm a'}}", output: "the 68th day, 5:15 pm" }],
  run: ({ date, pattern, timeZone }, call) => format(date, pattern, MOMENT_SYNTAX, call, timeZone),
});
