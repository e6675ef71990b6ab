// lodash itself is the judge here.
import { compile } from "cuecard";
import fc from "fast-check";
import _ from "lodash";
import arrayFunctions from "lodash-es/array.default.js";
import collectionFunctions from "lodash-es/collection.default.js";
import { expect, test } from "vitest";
import { PROPERTY } from "../../support/cases.js";
import { resultOf } from "../../support/result.js";

const LEFT_OUT = {
  "does nothing without a callback": "forEach forEachRight eachRight reduce reduceRight",
  "differs from its plain form only by a callback":
    "differenceWith intersectionWith pullAllWith unionWith uniqWith unzipWith xorWith zipWith",
  "calls methods, which a template may not": "invokeMap",
  "is Handlebars' own block": "each",
};

const item = fc.constantFrom(0, 1, 2, 3, 10, -1, "a", "b", "B");
const list = fc.array(item, { maxLength: 6 });
const small = fc.integer({ min: -7, max: 7 });
const digit = fc.integer({ min: 0, max: 3 });
const plain = (model) => fc.record(model, { noNullPrototype: true });
const row = plain({ n: digit, on: fc.boolean(), in: plain({ k: fc.constantFrom("a", "b") }), tags: list });
const rows = fc.array(row, { maxLength: 6 });
const table = fc.oneof(rows, plain({ x: row, y: row }));
const key = fc.constantFrom("n", "in.k", "in[k]");
const shorthand = fc.constantFrom(
  "on",
  "n",
  "tags[0]",
  { n: 1 },
  { in: { k: "a" }, on: true },
  { tags: [1] },
  {},
  ["in.k", "b"],
  ["n", 2],
);
const nested = fc.array(fc.oneof(item, list, fc.array(list, { maxLength: 2 })), { maxLength: 4 });
const sorted = fc.array(digit).map((numbers) => numbers.toSorted());
const sortedRows = rows.map((all) => _.sortBy(all, "n"));
const path = fc.constantFrom("n", "in.k", "in", "tags[1]", "new.list[1].x", ["in", "k"]);
const some = (value) => fc.constant(value);

/** Names, the arguments that they need, then those that they may take. */
const CALLS = [
  ["first head last initial tail reverse compact uniq size", [list]],
  ["nth take takeRight drop dropRight chunk", [list], [small]],
  ["slice", [list], [small, small]],
  ["fill", [list, item], [small, small]],
  ["indexOf lastIndexOf includes", [list, item], [small]],
  ["includes", [some("banana"), fc.constantFrom("an", "b", "x")], [small]],
  ["pull without", [list, item], [item]],
  ["pullAt", [list, fc.nat(7)], [fc.array(fc.nat(7))]],
  ["concat", [list], [nested, item]],
  ["join", [list], [some(" - ")]],
  ["pullAll", [list, list]],
  ["difference intersection union xor zip", [list, list], [list]],
  ["differenceBy intersectionBy unionBy xorBy pullAllBy", [rows, rows, key]],
  ["flatten flattenDeep", [nested]],
  ["flattenDepth", [nested], [small]],
  ["unzip", [fc.array(list)]],
  ["fromPairs", [fc.array(fc.tuple(item, item))]],
  ["zipObject", [list, list]],
  ["zipObjectDeep", [some(["a.b[0].c", "a.b[1].d", "e"]), list]],
  ["sortedUniq", [sorted]],
  ["sortedIndex sortedLastIndex sortedIndexOf sortedLastIndexOf", [sorted, small]],
  ["sortedIndexBy sortedLastIndexBy", [sortedRows, row, some("n")]],
  ["uniqBy sortedUniqBy minBy maxBy", [rows, key]],
  ["sumBy", [rows, some("n")]],
  ["meanBy", [fc.tuple(row, row), some("n")]],
  ["map filter reject partition every some", [table, shorthand]],
  ["filter reject every some", [list]],
  ["find findLast", [rows, shorthand], [small]],
  ["findIndex findLastIndex", [rows, shorthand], [small]],
  ["remove takeWhile takeRightWhile dropWhile dropRightWhile", [rows, shorthand]],
  ["findKey", [plain({ x: row, y: row }), shorthand]],
  ["groupBy countBy keyBy", [table, key]],
  ["sortBy", [table, fc.oneof(key, fc.tuple(key, key))], [some("on")]],
  ["orderBy", [table, some(["on", "n"])], [fc.array(fc.constantFrom("asc", "desc"))]],
  ["flatMap flatMapDeep", [table, some("tags")]],
  ["flatMapDepth", [table, some("tags")], [small]],
  ["keys values size", [row]],
  ["get", [row, path], [item]],
  ["set", [row, path, item]],
  ["pick", [row, fc.constantFrom("n", "in.k", "absent")], [some(["on", "tags"])]],
  ["omit", [row, fc.constantFrom("n", "in.k", "absent")], [some(["on", "tags"])]],
  ["range", [small], [small, small]],
];

for (const [names, needed, optional = []] of CALLS) {
  const calls = fc.tuple(fc.tuple(...needed, ...optional), fc.nat(optional.length));
  test.each(names.split(" "))(`%s with ${needed.length} or more arguments agrees with lodash`, async (name) => {
    const agrees = fc.asyncProperty(calls, async ([all, extra]) => {
      const args = all.slice(0, needed.length + extra);
      expect(await resultOf(name, ...args)).toEqual(_[name](...structuredClone(args)));
    });
    await fc.assert(agrees, PROPERTY);
  });
}

test("each of lodash's array and collection functions is a helper, or is left out for a reason", async () => {
  const leftOut = Object.values(LEFT_OUT).flatMap((names) => names.split(" "));
  const exported = [...Object.keys(arrayFunctions), ...Object.keys(collectionFunctions)];
  const judged = [...CALLS.flatMap(([names]) => names.split(" ")), "shuffle", "sample", "sampleSize"];
  expect(exported.filter((name) => !judged.includes(name)).sort()).toEqual(leftOut.sort());
  for (const name of judged) {
    const outcome = await compile(`{{${name} a}}`).catch((error) => error);
    expect(outcome.code, name).not.toBe("unknown-helper");
  }
});
