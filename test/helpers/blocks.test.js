import { describe } from "vitest";
import { fails, testCases, warns } from "../support/cases.js";

describe("if and unless", () => {
  const values = [true, "0", [0], {}, false, 0, "", [], null];
  testCases([
    ["{{#each values}}{{#if this}}y{{else}}n{{/if}}{{/each}}", "yyyynnnnn", { values }],
    ["{{#each values}}{{#unless this}}y{{else}}n{{/unless}}{{/each}}", "nnnnyyyyy", { values }],
    ["{{#if 0 includeZero=true}}a{{/if}}{{#unless 0 includeZero=true}}b{{/unless}}", "a"],
    [
      "{{#each ns}}{{#if this '>' 5}}many{{else if this '>' 1}}few{{else}}one{{/if}} {{/each}}",
      "one few many ",
      { ns: [1, "3", 10] },
    ],
    ["{{#if no}}a{{else unless 1 '>' 2}}b{{/if}}", "b"],
    ["{{#if 1 2}}a{{/if}}", fails("argument-count")],
  ]);
});

describe("each", () => {
  const tagged =
    "{{#each xs}}{{@key}}{{@index}}{{this}}{{#if @first}}F{{/if}}{{#if @last}}L{{/if}} {{else}}none{{/each}}";
  testCases([
    [tagged, "00aF 11bL ", { xs: ["a", "b"] }],
    [tagged, "p0aF q1bL ", { xs: { p: "a", q: "b" } }],
    [tagged, "00aFL ", { xs: new Set(["a"]) }],
    [tagged, "00k,vFL ", { xs: new Map([["k", "v"]]) }],
    [tagged, "00aFL ", { xs: ["a"].values() }],
    ...[[], {}, undefined, "ab", 3].map((xs) => [tagged, "none", { xs }]),
    ["{{#each xs as |x key|}}{{key}}{{x}}{{/each}}", "pa", { xs: { p: "a" } }],
  ]);
});

describe("with, lookup and default", () => {
  testCases(
    [
      ["{{#with o as |p|}}{{a}}{{p.a}}{{../key}}{{/with}}", "11a"],
      ["{{#with 0}}{{this}}{{/with}}{{#with none}}a{{else}}b{{/with}}{{#with no}}c{{else}}d{{/with}}", "0bd"],
      ["{{lookup o key}} {{lookup o 'zero' 9}} {{lookup o 'b' 9}} {{lookup no 'b' 9}} {{lookup o no 9}}", "1 0 9 9 9"],
      ["{{lookup o 'b'}}", warns("", "missing-value")],
      ["{{default 0 1}} {{default false 1}} [{{default '' 1}}] {{default no null 1 2}}", "0 false [] 1"],
      ["{{default no null}}", warns("", "missing-value")],
    ],
    { o: { a: 1, zero: 0 }, key: "a", none: [] },
  );
});
