import { readInteger } from "../../runtime/arguments.js";
import { defineHelper } from "../../runtime/helper.js";
import { Input } from "../../values/input.js";
import { isIterable, toText } from "../../values/text.js";
import { isUnfilled, readCollection } from "./read.js";
import { teas } from "./samples.js";

export const first = defineHelper({
  names: ["first", "head"],
  summary: "The first item.",
  params: { list: "list" },
  examples: [{ template: "{{first teas}}", data: { teas }, output: "mint" }],
  run: ({ list }) => list[0],
});

export const last = defineHelper({
  summary: "The last item.",
  params: { list: "list" },
  examples: [{ template: "{{last teas}}", data: { teas }, output: "rooibos" }],
  run: ({ list }) => list.at(-1),
});

export const nth = defineHelper({
  summary: "The item at an index from 0. A negative index counts from the end.",
  params: { list: "list", index: "integer?" },
  examples: [{ template: "{{nth teas 1}} and {{nth teas -1}}", data: { teas }, output: "chai and rooibos" }],
  run: ({ list, index }, call) => (isUnfilled(index, call) ? undefined : list.at(index ?? 0)),
});

export const initial = defineHelper({
  summary: "All items but the last.",
  params: { list: "list" },
  examples: [{ template: "{{initial teas}}", data: { teas }, output: "mint,chai,sencha" }],
  run: ({ list }) => list.slice(0, -1),
});

export const tail = defineHelper({
  summary: "All items but the first.",
  params: { list: "list" },
  examples: [{ template: "{{tail teas}}", data: { teas }, output: "chai,sencha,rooibos" }],
  run: ({ list }) => list.slice(1),
});

export const take = defineHelper({
  summary: "The first `count` items; by default one.",
  params: { list: "list", count: "integer?" },
  examples: [{ template: "{{take teas 2}}", data: { teas }, output: "mint,chai" }],
  run: ({ list, count = 1 }) => list.slice(0, Math.max(count, 0)),
});

export const takeRight = defineHelper({
  summary: "The last `count` items; by default one.",
  params: { list: "list", count: "integer?" },
  examples: [{ template: "{{takeRight teas 2}}", data: { teas }, output: "sencha,rooibos" }],
  run: ({ list, count = 1 }) => (count > 0 ? list.slice(-count) : []),
});

export const drop = defineHelper({
  summary: "The list without its first `count` items; by default one.",
  params: { list: "list", count: "integer?" },
  examples: [{ template: "{{drop teas 3}}", data: { teas }, output: "rooibos" }],
  run: ({ list, count = 1 }) => list.slice(Math.max(count, 0)),
});

export const dropRight = defineHelper({
  summary: "The list without its last `count` items; by default one.",
  params: { list: "list", count: "integer?" },
  examples: [{ template: "{{dropRight teas 3}}", data: { teas }, output: "mint" }],
  run: ({ list, count = 1 }) => list.slice(0, count > 0 ? -count : undefined),
});

export const slice = defineHelper({
  summary: "The items from `start` up to, but without, `end`. Negative indexes count from the end.",
  params: { list: "list", start: "integer?", end: "integer?" },
  examples: [{ template: "{{slice teas 1 3}}", data: { teas }, output: "chai,sencha" }],
  run: ({ list, start, end }) => list.slice(start, end),
});

export const pullAt = defineHelper({
  summary: "The items at these indexes. The list stays as it is.",
  params: { list: "list", indexes: "...list" },
  examples: [{ template: "{{pullAt teas 0 2}}", data: { teas }, output: "mint,sencha" }],
  run: ({ list, indexes }, call) => indexes.flat().map((index) => list[readInteger(index, call) ?? -1]),
});

export const reverse = defineHelper({
  summary: "The items, last first.",
  params: { list: "list" },
  examples: [{ template: "{{reverse teas}}", data: { teas }, output: "rooibos,sencha,chai,mint" }],
  run: ({ list }) => list.toReversed(),
});

export const compact = defineHelper({
  summary: "The list without `false`, `0`, empty text and missing values.",
  params: { list: "list" },
  examples: [
    { template: "{{compact lines}}", data: { lines: ["12 Elm St", "", null, "Denver"] }, output: "12 Elm St,Denver" },
  ],
  run: ({ list }) => list.filter(Boolean),
});

export const length = defineHelper({
  names: ["length", "size"],
  summary: "How many items a list has, characters a text, keys an object, or values an input.",
  params: { value: "raw" },
  examples: [{ template: "{{length teas}} and {{length 'chai'}}", data: { teas }, output: "4 and 4" }],
  run({ value }, call) {
    const isCollection = value instanceof Input || isIterable(value);
    const text = isCollection ? undefined : toText(value, call);
    return text === undefined ? readCollection(value, call).length : Array.from(text).length;
  },
});
