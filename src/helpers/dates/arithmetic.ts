import { defineHelper } from "../../runtime/helper.js";
import { dateWords } from "../../values/dates/print.js";
import { DAY, type DateValue, endsOf } from "../../values/dates/value.js";
import { readDateArgument } from "./argument.js";
import { instantOf, monthsSinceYearZero } from "./calendar.js";
import { move } from "./move.js";
import { toResult } from "./result.js";
import { isShort, readUnit, UNITS, type Unit } from "./units.js";

// SQL's short names, in which `m` is a minute and `mm` a month.
const SHORT_NAMES: Record<Unit, string> = {
  millisecond: "ms",
  second: "s ss",
  minute: "m mi n",
  hour: "h hh",
  day: "d dd",
  week: "w wk ww",
  month: "mm M",
  quarter: "q qq",
  year: "y yy yyyy",
};

export const dateadd = defineHelper({
  summary: "A date some units later, or earlier if `count` is negative. Days keep the time across a clock change.",
  params: { date: "value", count: "number", unit: "text" },
  examples: [
    { template: "{{dateadd '2027-01-31' 1 'month'}}", output: "Feb 28, 2027" },
    { template: "{{dateadd '14:30' -45 'minutes'}}", output: "1:45 PM" },
  ],
  run({ date: value, count, unit: name }, call) {
    const unit = readUnit(name, SHORT_NAMES);
    const date = readDateArgument(value, call);
    return date && toResult(move(date, count, unit, call.timeZone));
  },
});

function boundariesCrossed(unit: Unit, from: DateValue, to: DateValue, zone: string | undefined): number {
  const { time = DAY, months } = UNITS[unit];
  // `to` is read on the clock of `from` where the two could disagree: across a clock change, or between two offsets.
  const timestamps = Number(from.offset !== undefined) + Number(to.offset !== undefined);
  const onOneClock = zone ? isShort(unit) && timestamps > 0 : timestamps === 2;
  const end = onOneClock ? from.wall + instantOf(to, zone) - instantOf(from, zone) : to.wall;
  // SQL's weeks begin on Sunday, and the epoch was a Thursday.
  const index = (wall: number) => Math.floor(months ? monthsSinceYearZero(wall) / months : (wall + 4 * DAY) / time);
  return index(end) - index(from.wall);
}

export const datediff = defineHelper({
  summary: "How many boundaries of a unit lie between two dates, as in SQL. Negative if `to` is the earlier.",
  params: { unit: "text", from: "value", to: "value" },
  examples: [
    { template: "{{datediff 'day' '2027-03-01' '2027-03-09'}}", output: "8" },
    { template: "{{datediff 'year' '2026-12-31' '2027-01-01'}}", output: "1" },
  ],
  run({ unit: name, from, to }, call) {
    const unit = readUnit(name, { ...SHORT_NAMES, dayofyear: "dy" });
    const start = readDateArgument(from, call);
    const end = readDateArgument(to, call);
    return start && end && boundariesCrossed(unit === "dayofyear" ? "day" : unit, start, end, call.timeZone);
  },
});

export const toRange = defineHelper({
  summary: "The first and the last day of a week, month, season or other span, as `start` and `end`.",
  params: { date: "value" },
  examples: [
    { template: "{{#with (toRange '2027-02')}}{{start}} to {{end}}{{/with}}", output: "Feb 1, 2027 to Feb 28, 2027" },
  ],
  run({ date: value }, call) {
    const date = readDateArgument(value, call);
    if (!date) return undefined;
    const ends = endsOf(date);
    const [start, end] = ends.map(toResult);
    const text = () => dateWords({ kind: "period", wall: date.wall, ends }, call);
    return Object.defineProperty({ start, end }, "toString", { value: text });
  },
});
