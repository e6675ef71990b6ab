import { buildContext, render } from "cuecard";
import { expect, test } from "vitest";

const input = (value) => buildContext({ intent: "A", inputs: { x: value } }).inputs.x;
const MISSING = undefined;

test.each([
  [1, "==", "1", true],
  [null, "==", MISSING, true],
  [0, "==", MISSING, false],
  [{}, "==", "[object Object]", false],
  [1, "!=", "1", false],
  [1, "===", "1", false],
  [1, "=", 1, true],
  [1, "!==", "1", true],
  [new Date(0), "===", new Date(0), true],
  ["9", "<", "12", true],
  ["-1.5", "<=", -1.5, true],
  ["b", ">", "a", true],
  ["9a", ">", "12a", true],
  ["March 9, 2027", ">", "April 1, 2026", true],
  ["2027-03-09T10:00:00+02:00", "<", "2027-03-09T09:00:00Z", true],
  [new Date("2027-03-09"), ">=", "2027-03-01", true],
  [MISSING, "<", 1, false],
  [null, ">=", 0, false],
  ["", "<", 1, false],
  ["", "<=", "", false],
  [["a", "b"], "oneOf", "b", true],
  [["ab"], "oneOf", "b", false],
  ["teapot", "oneOf", "tea", true],
  ["b", "oneOf", ["a", "b"], true],
  ["2", "oneOf", [1, 2], true],
  [new Set(["a"]), "oneOf", "a", true],
  [MISSING, "oneOf", "a", false],
  [MISSING, "noneOf", "a", true],
  [["a"], "noneOf", "a", false],
  [1, "typeof", 2, true],
  [1, "typeof", "1", false],
  ["Green Tea", "$>", "tea", true],
  ["tea", "<$", "Green Tea", true],
  ["Green Tea", "$$>", "tea", false],
  ["Tea", "<$$", "Green Tea", true],
  [2, "<#", [1, 2], true],
  ["a", "<#", "ab", false],
  [[1, 2], "&&", [2, 3], true],
  [[1], "&&", [], false],
  [input("2"), "===", 2, true],
  [input(2), "===", "2", true],
  [input(2), "!==", "2", false],
  [input("2"), "===", input(2), true],
  [input("true"), "===", true, true],
  [input("2"), "typeof", 1, true],
  [input(2), "<#", ["2"], true],
  [input(["a", "b"]), "oneOf", "b", true],
  [input("9"), "<", "12", true],
])("%j %s %j is %s", async (a, operator, b, holds) => {
  const template = `{{#if a '${operator}' b}}true{{else}}false{{/if}} {{#unless a operator b}}false{{else}}true{{/unless}} {{compare a operator b}} {{is a operator b}}`;
  expect(await render(template, { a, operator, b })).toBe(Array(4).fill(holds).join(" "));
});

test("an unknown operator from data is an error too", () =>
  expect(render("{{#if 1 operator 2}}{{/if}}", { operator: "constructor" })).rejects.toMatchObject({
    code: "unknown-operator",
  }));
