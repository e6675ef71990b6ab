import { readText } from "../../runtime/arguments.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { bisect } from "../../values/bisect.js";
import { toNumber } from "../../values/numbers.js";
import { toPlain, toText } from "../../values/text.js";
import { wrongValue } from "../../values/wrong.js";
import { getterOf } from "./paths.js";
import { readCollection } from "./read.js";
import { stores } from "./samples.js";
import { iterateeOf } from "./shorthand.js";

/** A value as it sorts: a number, a text, or missing. */
type SortKey = number | string | undefined;

function sortKeyOf(value: unknown, call: HelperCall): SortKey {
  const plain = toPlain(value, call);
  if (plain instanceof Date || typeof plain === "boolean") return toNumber(Number(plain));
  return toNumber(plain) ?? toText(value, call);
}

const rankOf = (key: SortKey) => (typeof key === "number" ? 0 : key === undefined ? 2 : 1);

/** Numbers, then text by its code units so that no host's locale plays a part, then what is missing. */
function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a !== typeof b || a === undefined || b === undefined) return rankOf(a) - rankOf(b);
  return a < b ? -1 : Number(a > b);
}

function sorted(
  items: readonly unknown[],
  by: readonly unknown[],
  signs: readonly number[],
  call: HelperCall,
): unknown[] {
  // Among several fields, a list is a path.
  const getters = (by.length > 0 ? by : [undefined]).map((one) =>
    Array.isArray(one) ? getterOf(one, call) : iterateeOf(one, call),
  );
  const rows = items.map((item) => ({ item, keys: getters.map((get) => sortKeyOf(get(item), call)) }));
  rows.sort((a, b) => {
    for (let index = 0; index < getters.length; index++) {
      const order = compareKeys(a.keys[index], b.keys[index]);
      if (order !== 0) return order * (signs[index] ?? 1);
    }
    return 0;
  });
  return rows.map((row) => row.item);
}

function readSign(order: unknown, call: HelperCall): number {
  const word = readText(order, call)?.toLowerCase() ?? "asc";
  if (word === "asc" || word === "desc") return word === "asc" ? 1 : -1;
  throw wrongValue(
    order,
    '"asc" or "desc"',
    'Several fields go in a list: orderBy rows (list "city" "name") (list "asc" "desc").',
  );
}

function extreme(items: readonly unknown[], by: unknown, sign: number, call: HelperCall): unknown {
  const get = iterateeOf(by, call);
  let best: unknown;
  let bestKey: SortKey;
  for (const item of items) {
    const key = sortKeyOf(get(item), call);
    // A blank cell is no price, and would otherwise beat every number.
    if (key === undefined || (typeof key === "string" && key.trim() === "")) continue;
    if (bestKey === undefined || compareKeys(key, bestKey) * sign > 0) [best, bestKey] = [item, key];
  }
  return best;
}

/** Where a value belongs in a sorted list: before its equals, or after them. */
function placeOf(
  list: readonly unknown[],
  value: unknown,
  by: unknown,
  side: "before" | "after",
  call: HelperCall,
): number {
  const get = iterateeOf(by, call);
  const key = sortKeyOf(get(value), call);
  return bisect(list.length, (index) => {
    const order = compareKeys(sortKeyOf(get(list[index]), call), key);
    return order < 0 || (order === 0 && side === "after");
  });
}

function indexIfEqual(list: readonly unknown[], index: number, value: unknown, call: HelperCall): number {
  return sortKeyOf(list[index], call) === sortKeyOf(value, call) && index in list ? index : -1;
}

export const sortBy = defineHelper({
  summary:
    "The items in rising order of one or more fields. Numeric text sorts as numbers, and missing values go last.",
  params: { collection: "raw", by: "...raw" },
  examples: [{ template: "{{map (sortBy stores 'staff') 'name'}}", data: { stores }, output: "Elm,Oak,Ash" }],
  run: ({ collection, by }, call) => sorted(readCollection(collection, call), by.flat(), [], call),
});

export const orderBy = defineHelper({
  summary: "As `sortBy`, with `asc` or `desc` for each field. Several fields and their orders are given as lists.",
  params: { collection: "raw", by: "list?", orders: "list?" },
  examples: [{ template: "{{map (orderBy stores 'staff' 'desc') 'name'}}", data: { stores }, output: "Ash,Oak,Elm" }],
  run({ collection, by = [], orders = [] }, call) {
    const signs = orders.map((order) => readSign(order, call));
    return sorted(readCollection(collection, call), by, signs, call);
  },
});

export const minBy = defineHelper({
  summary: "The item with the lowest value of a field.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{get (minBy stores 'staff') 'name'}}", data: { stores }, output: "Elm" }],
  run: ({ collection, by }, call) => extreme(readCollection(collection, call), by, -1, call),
});

export const maxBy = defineHelper({
  summary: "The item with the highest value of a field.",
  params: { collection: "raw", by: "raw?" },
  examples: [{ template: "{{get (maxBy stores 'staff') 'name'}}", data: { stores }, output: "Ash" }],
  run: ({ collection, by }, call) => extreme(readCollection(collection, call), by, 1, call),
});

export const sortedIndex = defineHelper({
  summary: "The lowest index at which a value fits into a sorted list.",
  params: { list: "list", value: "value" },
  examples: [{ template: "{{sortedIndex sizes 8}}", data: { sizes: [4, 8, 8, 12] }, output: "1" }],
  run: ({ list, value }, call) => placeOf(list, value, undefined, "before", call),
});

export const sortedLastIndex = defineHelper({
  summary: "The highest index at which a value fits into a sorted list.",
  params: { list: "list", value: "value" },
  examples: [{ template: "{{sortedLastIndex sizes 8}}", data: { sizes: [4, 8, 8, 12] }, output: "3" }],
  run: ({ list, value }, call) => placeOf(list, value, undefined, "after", call),
});

export const sortedIndexBy = defineHelper({
  summary: "As `sortedIndex`, for a list sorted by a field.",
  params: { list: "list", value: "value", by: "raw?" },
  examples: [{ template: "{{sortedIndexBy (sortBy stores 'city') stores.0 'city'}}", data: { stores }, output: "1" }],
  run: ({ list, value, by }, call) => placeOf(list, value, by, "before", call),
});

export const sortedLastIndexBy = defineHelper({
  summary: "As `sortedLastIndex`, for a list sorted by a field.",
  params: { list: "list", value: "value", by: "raw?" },
  examples: [
    { template: "{{sortedLastIndexBy (sortBy stores 'city') stores.0 'city'}}", data: { stores }, output: "3" },
  ],
  run: ({ list, value, by }, call) => placeOf(list, value, by, "after", call),
});

export const sortedIndexOf = defineHelper({
  summary: "The first index of a value in a sorted list, or -1.",
  params: { list: "list", value: "value" },
  examples: [{ template: "{{sortedIndexOf sizes 8}}", data: { sizes: [4, 8, 8, 12] }, output: "1" }],
  run: ({ list, value }, call) => indexIfEqual(list, placeOf(list, value, undefined, "before", call), value, call),
});

export const sortedLastIndexOf = defineHelper({
  summary: "The last index of a value in a sorted list, or -1.",
  params: { list: "list", value: "value" },
  examples: [{ template: "{{sortedLastIndexOf sizes 8}}", data: { sizes: [4, 8, 8, 12] }, output: "2" }],
  run: ({ list, value }, call) => indexIfEqual(list, placeOf(list, value, undefined, "after", call) - 1, value, call),
});
