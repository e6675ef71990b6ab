import { defineHelper } from "../../runtime/helper.js";
import { PRINTED } from "../../values/dates/value.js";

export const now = defineHelper({
  summary: "The present moment, which the `now` option fixes.",
  bare: true,
  examples: [{ template: "{{dateFormat (now) 'dddd'}}", options: { now: "2027-03-09T12:00:00Z" }, output: "Tuesday" }],
  run: (_, call) => call.now(),
});

export const currentDate = defineHelper({
  names: ["current-date"],
  summary: "The present moment, printed in UTC and in the American order whatever the locale.",
  bare: true,
  examples: [
    { template: "{{current-date}}", options: { now: "2021-10-26T15:39:16Z" }, output: "10/26/2021 3:39:16 PM" },
  ],
  run(_, call) {
    const date = call.now();
    const hours = date.getUTCHours();
    const day = `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`;
    const time = `${hours % 12 || 12}${date.toISOString().slice(13, 19)} ${hours < 12 ? "AM" : "PM"}`;
    // Still a date: its text, read again, would lose the zone, and swap day and month in other locales.
    return Object.assign(date, { [PRINTED]: `${day} ${time}` });
  },
});
