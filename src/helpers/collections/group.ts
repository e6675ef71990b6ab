import { readNumber } from "../../runtime/arguments.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { dividedBy, plus } from "../../values/decimal.js";
import type { Fields } from "../../values/fields.js";
import { isUnfilled, readCollection, readKey } from "./read.js";
import { stores } from "./samples.js";
import { iterateeOf } from "./shorthand.js";

function groupsOf(
  collection: unknown,
  by: unknown,
  call: HelperCall,
  sumUp: (items: unknown[]) => unknown,
): Fields | undefined {
  if (isUnfilled(by, call)) return undefined;
  const get = iterateeOf(by, call);
  const groups = new Map<string, unknown[]>();
  for (const item of readCollection(collection, call)) {
    const key = readKey(get(item), call);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return Object.fromEntries(Array.from(groups, ([key, items]) => [key, sumUp(items)]));
}

function numbersOf(collection: unknown, by: unknown, call: HelperCall): number[] {
  const get = iterateeOf(by, call);
  return readCollection(collection, call).flatMap((item) => readNumber(get(item), call) ?? []);
}

export const groupBy = defineHelper({
  summary: "An object with a list of the items for each value of a field.",
  params: { collection: "raw", by: "raw?" },
  examples: [
    {
      template: "{{#each (groupBy stores 'city')}}{{@key}}: {{map this 'name'}}. {{/each}}",
      data: { stores },
      output: "Denver: Oak,Ash. Boulder: Elm. ",
    },
  ],
  run: ({ collection, by }, call) => groupsOf(collection, by, call, (items) => items),
});

export const countBy = defineHelper({
  summary: "An object with the number of items for each value of a field.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{get (countBy stores 'city') 'Denver'}}", data: { stores }, output: "2" }],
  run: ({ collection, by }, call) => groupsOf(collection, by, call, (items) => items.length),
});

export const keyBy = defineHelper({
  summary: "An object with the last item for each value of a field.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{get (keyBy stores 'name') 'Elm.city'}}", data: { stores }, output: "Boulder" }],
  run: ({ collection, by }, call) => groupsOf(collection, by, call, (items) => items.at(-1)),
});

export const sumBy = defineHelper({
  summary: "The sum of a field. Numeric text counts as its number, and blanks are skipped.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{sumBy stores 'staff'}}", data: { stores }, output: "51" }],
  run: ({ collection, by }, call) =>
    isUnfilled(by, call) ? undefined : numbersOf(collection, by, call).reduce(plus, 0),
});

export const meanBy = defineHelper({
  summary: "The mean of a field, over the items that have it.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{meanBy stores 'staff'}}", data: { stores }, output: "17" }],
  run({ collection, by }, call) {
    const numbers = isUnfilled(by, call) ? [] : numbersOf(collection, by, call);
    return numbers.length > 0 ? dividedBy(numbers.reduce(plus, 0), numbers.length) : undefined;
  },
});
