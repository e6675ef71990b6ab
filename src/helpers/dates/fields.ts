import { defineHelper } from "../../runtime/helper.js";
import { type DateValue, dayOf, MONTHS_IN } from "../../values/dates/value.js";
import { readDateArgument } from "./argument.js";
import { hasTime, weekOf } from "./calendar.js";
import { move } from "./move.js";
import { toResult } from "./result.js";
import { readUnit, type Unit } from "./units.js";

type Field = Unit | "date";

// Day.js's names, in which `date` is the day of the month and `day` that of the week.
const SHORT_NAMES: Record<Field, string> = {
  millisecond: "ms",
  second: "s",
  minute: "m",
  hour: "h",
  day: "d",
  date: "D",
  week: "w",
  month: "M",
  quarter: "Q",
  year: "y",
};

const GETTERS: Record<Field, (clock: Date) => number> = {
  millisecond: (clock) => clock.getUTCMilliseconds(),
  second: (clock) => clock.getUTCSeconds(),
  minute: (clock) => clock.getUTCMinutes(),
  hour: (clock) => clock.getUTCHours(),
  day: (clock) => clock.getUTCDay(),
  date: (clock) => clock.getUTCDate(),
  week: (clock) => weekOf(clock.getTime()).week,
  month: (clock) => clock.getUTCMonth(),
  quarter: (clock) => Math.floor(clock.getUTCMonth() / 3) + 1,
  year: (clock) => clock.getUTCFullYear(),
};

const fieldOf = (date: DateValue, field: Field) => GETTERS[field](new Date(date.wall));

/** A year whose month is set is a month, and a week whose day is set is a day. */
function narrowed(date: DateValue, field: Field): DateValue {
  if (field === "month" && MONTHS_IN[date.kind]) return { kind: "month", wall: date.wall };
  return (field === "date" || field === "day") && !hasTime(date) ? dayOf(date.wall) : date;
}

export const dateGet = defineHelper({
  summary:
    "One part of a date. `date` is the day of the month; `day` counts from 0 for Sunday, `month` from 0 for January.",
  params: { date: "value", unit: "text" },
  examples: [{ template: "{{dateGet '2027-03-09' 'date'}}, {{dateGet '2027-03-09' 'month'}}", output: "9, 2" }],
  run({ date: value, unit }, call) {
    const field = readUnit(unit, SHORT_NAMES);
    const date = readDateArgument(value, call);
    return date && fieldOf(date, field);
  },
});

export const dateSet = defineHelper({
  summary: "A date with one part changed, in the units of `dateGet`. A value past the end carries over, as in Day.js.",
  params: { date: "value", unit: "text", value: "integer" },
  examples: [{ template: "{{dateSet '2027-03-09' 'date' 21}}", output: "Mar 21, 2027" }],
  run({ date: given, unit, value }, call) {
    const field = readUnit(unit, SHORT_NAMES);
    const date = readDateArgument(given, call);
    if (!date) return undefined;
    const start = narrowed(date.ends?.[0] ?? date, field);
    return toResult(move(start, value - fieldOf(date, field), field === "date" ? "day" : field, call.timeZone, true));
  },
});
