import lodashChunk from "lodash-es/chunk.js";
import lodashUnzip from "lodash-es/unzip.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { decimalsIn, plus, withoutNoise } from "../../values/decimal.js";
import { isUnfilled } from "./read.js";
import { teas } from "./samples.js";

function transposed(lists: readonly (readonly unknown[])[], call: HelperCall): unknown[][] {
  call.step(lists.length * lists.reduce((longest, list) => Math.max(longest, list.length), 0));
  return lodashUnzip(lists as unknown[][]);
}

export const range = defineHelper({
  summary: "The numbers from `start` up to, but without, `end`. One argument is the end, and the start is then 0.",
  params: { start: "number", end: "number?", step: "number?" },
  examples: [{ template: "{{range 3}} / {{range 10 0 -5}}", output: "0,1,2 / 10,5" }],
  run({ start, end, step }, call) {
    if (isUnfilled(end, call)) return undefined;
    const [from, to] = end === undefined ? [0, start] : [start, end];
    const stride = step ?? (from < to ? 1 : -1);
    const count = Math.max(Math.ceil(withoutNoise(plus(to, -from) / (stride || 1))), 0);
    call.step(count);
    // Each number has no more decimals than the start and the step, so the rest is binary noise.
    const places = Math.min(Math.max(decimalsIn(from), decimalsIn(stride)), 100);
    const numbers = Array.from({ length: count }, (_, index) => from + index * stride);
    return places === 0 ? numbers : numbers.map((number) => Number(number.toFixed(places)));
  },
});

export const chunk = defineHelper({
  summary: "The items in lists of `size`; the last may be shorter.",
  params: { list: "list", size: "integer?" },
  examples: [
    { template: "{{#each (chunk teas 3)}}{{this}};{{/each}}", data: { teas }, output: "mint,chai,sencha;rooibos;" },
  ],
  run({ list, size = 1 }, call) {
    if (size > 0) call.step(Math.ceil(list.length / size));
    return lodashChunk(list, size);
  },
});

export const fill = defineHelper({
  summary: "A copy of the list with one value from `start` up to, but without, `end`.",
  params: { list: "list", value: "any", start: "integer?", end: "integer?" },
  examples: [{ template: "{{fill teas 'sold' 1 3}}", data: { teas }, output: "mint,sold,sold,rooibos" }],
  run({ list, value, start, end }, call) {
    call.step(list.length);
    return [...list].fill(value, start, end);
  },
});

export const zip = defineHelper({
  summary: "A list of the first items of the lists, then one of the second items, and so on.",
  params: { lists: "...list" },
  examples: [
    {
      template: "{{#each (zip days hours)}}{{join this ' '}};{{/each}}",
      data: { days: ["Sat", "Sun"], hours: [9, 11] },
      output: "Sat 9;Sun 11;",
    },
  ],
  run: ({ lists }, call) => transposed(lists, call),
});

export const unzip = defineHelper({
  summary: "Undoes `zip`.",
  params: { list: "list" },
  examples: [
    {
      template: "{{first (unzip pairs)}}",
      data: {
        pairs: [
          ["Sat", 9],
          ["Sun", 11],
        ],
      },
      output: "Sat,Sun",
    },
  ],
  run: ({ list }, call) => transposed(list.filter(Array.isArray), call),
});
