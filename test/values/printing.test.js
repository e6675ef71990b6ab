import { buildContext } from "cuecard";
import { describe } from "vitest";
import { fails, json, testCases, warns } from "../support/cases.js";

class Store {
  #name = "Oak";
  get name() {
    return this.#name;
  }
  close() {
    return "closed";
  }
}

const prints = (label, x, expected) => [`{{x}}{{! ${label} }}`, expected, { x }];

describe("what a value prints as", () => {
  testCases([
    prints("zero", 0, "0"),
    prints("false", false, "false"),
    prints("a big integer", 10n ** 20n, "100000000000000000000"),
    prints("a list", [1, ["a", "b"], null], "1,a,b,"),
    prints("a set", new Set([1, 2]), "1,2"),
    prints("a date", new Date("2018-04-06T12:00:00Z"), "Apr 6, 2018"),
    prints("a URL", new URL("https://example.com/a"), "https://example.com/a"),
    prints("a function", () => "called", "called"),
    prints("a template", "{{x}}", "{{x}}"),
    prints("null", null, warns("", "missing-value")),
    prints("an object", { a: 1 }, warns("", "unprintable-value")),
    prints("an object with a field named toString", { toString: 1 }, warns("", "unprintable-value")),
    prints("an object without a prototype", Object.create(null), warns("", "unprintable-value")),
    prints("objects in a list", [{}, "a"], warns("a", "unprintable-value")),
    prints("NaN", Number.NaN, warns("", "unprintable-value")),
    prints("Infinity", Number.POSITIVE_INFINITY, warns("", "unprintable-value")),
    prints("an invalid date", new Date(Number.NaN), warns("", "unprintable-value")),
    prints("a symbol", Symbol("a"), warns("", "unprintable-value")),
  ]);
});

describe("fields", () => {
  testCases(
    [
      ["{{store.name}} {{lookup store 'name'}} {{#with store}}{{name}}{{/with}} {{word.length}}", "Oak Oak Oak 3"],
      ["{{default store.close store.constructor store.__proto__ store.toString word.trim 'none'}}", "none"],
      ["{{default (lookup store 'constructor') (lookup store '__proto__') 'none'}}", "none"],
      ["{{#*inline 'p'}}{{name}}{{x}}{{/inline}}{{> p store x=1}}", "Oak1"],
    ],
    { store: new Store(), word: "tea" },
  );
});

describe("missing in, missing out", () => {
  testCases([
    ["{{a.b.c}}", warns("", "missing-value")],
    ["{{a | uppercase | truncate 3}}", warns("", "missing-value")],
    ["{{#if a}}x{{/if}}{{default a ''}}{{#each a}}x{{/each}}{{#with a}}x{{/with}}{{showList a}}", ""],
    ["x {{a}}", fails("missing-value", { column: 3 }), {}, { strict: true }],
  ]);
});

describe.each([
  ["Alexa", "2", "0"],
  ["Dialogflow", 2, 0],
])("an input as %s sends it", (_, two, zero) => {
  const context = buildContext({ intent: "A", inputs: { two, zero, teas: ["mint", "chai"] } });
  testCases(
    [
      ["{{inputs.two}} {{add inputs.two 1}} {{pluralize inputs.two 'cup'}}", "2 3 cups"],
      ["{{#if inputs.zero}}filled{{/if}} {{#unless inputs.other}}unfilled{{/unless}}", "filled unfilled"],
      [
        "{{#switch inputs.two}}{{#case 2}}a{{/case}}{{/switch}}{{#switch inputs.two}}{{#case '2'}}b{{/case}}{{/switch}}",
        "ab",
      ],
      [
        "{{inputs.teas}}; {{showList inputs.teas}}; {{#each inputs.teas}}{{this}}{{/each}}",
        "mint; mint and chai; mintchai",
      ],
      [
        "{{#with inputs.two}}{{number}}{{/with}} {{lookup inputs.two 'spoken'}} {{get inputs.teas 'values.1'}}",
        "2 2 chai",
      ],
      ["[{{inputs.two.number}},{{inputs.teas.values}}]", '[2,["mint","chai"]]', context, json],
    ],
    context,
  );
});
