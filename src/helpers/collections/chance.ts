import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { readCollection } from "./read.js";
import { teas } from "./samples.js";

/** Fisher-Yates on a copy, run only as far as needed. */
export function drawn<Item>(items: readonly Item[], count: number, call: HelperCall): Item[] {
  const deck = [...items];
  const size = Math.max(Math.min(count, deck.length), 0);
  for (let index = 0; index < size; index++) {
    const other = index + Math.floor(call.random() * (deck.length - index));
    [deck[index], deck[other]] = [deck[other] as Item, deck[index] as Item];
  }
  return deck.slice(0, size);
}

export const shuffle = defineHelper({
  summary: "The items in a random order, which the `seed` option fixes.",
  params: { collection: "raw" },
  examples: [
    { template: "{{shuffle teas}}", data: { teas }, options: { seed: 1 }, output: "rooibos,mint,chai,sencha" },
  ],
  run: ({ collection }, call) => drawn(readCollection(collection, call), Number.POSITIVE_INFINITY, call),
});

export const sample = defineHelper({
  summary: "One item at random. Unlike `random`, it may repeat in a conversation.",
  params: { collection: "raw" },
  examples: [{ template: "{{sample teas}}", data: { teas }, options: { seed: 1 }, output: "rooibos" }],
  run({ collection }, call) {
    const items = readCollection(collection, call);
    return items[Math.floor(call.random() * items.length)];
  },
});

export const sampleSize = defineHelper({
  summary: "`count` different items at random; by default one.",
  params: { collection: "raw", count: "integer?" },
  examples: [{ template: "{{sampleSize teas 2}}", data: { teas }, options: { seed: 1 }, output: "rooibos,mint" }],
  run: ({ collection, count = 1 }, call) => drawn(readCollection(collection, call), count, call),
});
