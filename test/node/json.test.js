import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf } from "../support/cards.js";
import { PROPERTY } from "../support/cases.js";
import { dataOf, loadFault } from "./support.js";

test("it reads what JSON.parse reads", async () => {
  const isExact = (value) => !/\d{16}/.test(JSON.stringify(value).replace(/\.\d+/g, ""));
  const text = JSON.stringify(fc.sample(fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }).filter(isExact), PROPERTY));
  expect(JSON.stringify(await dataOf("data.json", text))).toBe(text);
});

test("a long id keeps its digits", async () => {
  expect(await dataOf("data.json", "[12345678901234567890, 1.10, 1e3]")).toEqual(["12345678901234567890", 1.1, 1000]);
});

test.each([
  ['{\n  "a": 1,\n}', "json-syntax", 2, 9, /Remove the comma/],
  ['{\n  // note\n  "a": 1 }', "json-syntax", 2, 3, /no comments/],
  ["{ 'a': 1 }", "json-syntax", 1, 3, /straight double quotes/],
  ['{ "zip": 02108 }', "json-syntax", 1, 11, /leading zero/],
  ['{ "a": 1\n  "b": 2 }', "json-syntax", 2, 3, /a comma/],
  ['{ "a": "b\n}', "json-syntax", 1, 8, /no closing quote/],
  ['["C:\\data"]', "json-syntax", 1, 2, /backslash/],
  ["[1, 2", "json-syntax", 1, 6, /ends too soon/],
  ["{}\n{}", "json-syntax", 2, 1, /after its end/],
  ['{ "a": 1,\n  "a": 2 }', "duplicate-key", 2, 3, /line 1/],
])("%j is refused", async (text, code, line, column, words) => {
  const fault = await faultOf(dataOf("data.json", text));
  expect(fault).toMatchObject({ code, file: "data.json", line, column });
  expect(`${fault.message} ${fault.hint}`).toMatch(words);
});

test.each([
  ['[{},\n\t{ "speech": "\\"Hi\\" {{nope 1}}" }]', "unknown-helper", 2, 22],
  ['{ "screen": {\n  "titel": "a" } }', "unknown-field", 2, 3],
])("a card's fault in %j has its position", async (text, code, line, column) => {
  expect(await loadFault({ "cards/Hi.json": text.replace("{}", '{ "speech": "a" }') })).toMatchObject({
    code,
    line,
    column,
  });
});
