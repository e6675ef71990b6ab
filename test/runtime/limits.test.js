import { CuecardError, render } from "cuecard";
import { describe, expect, test } from "vitest";
import { errorOf, fails, testCases } from "../support/cases.js";

const nested = (depth) => `${"{{#if 1}}".repeat(depth)}x${"{{/if}}".repeat(depth)}`;
const chain = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`p${n}`, n > 0 ? `{{> p${n - 1}}}` : "x"]));
const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [`p${n}`, n > 0 ? `{{> p${n - 1}}}`.repeat(2) : ""]),
);

function* endless() {
  for (;;) yield 1;
}

describe("the default limits", () => {
  const ring = [];
  ring.push(ring);
  const loop = {};
  loop.loop = loop;
  testCases([
    ["x".repeat(256 * 1024), /^x+$/],
    ["x".repeat(256 * 1024 + 1), fails("template-size-limit", { hint: /limits\.templateSize/ })],
    [nested(100), "x"],
    [nested(101), fails("nesting-limit", { column: 901 })],
    [`{{not ${"(not ".repeat(101)}1${")".repeat(101)}}}`, fails("nesting-limit")],
    [`{{1${" | not".repeat(101)}}}`, fails("nesting-limit")],
    [`{{#if a}}${"{{else if a}}".repeat(15_000)}{{/if}}`, fails("nesting-limit")],
    [`{{#if a}}${"{{else if a}}".repeat(400)}{{else}}${nested(99)}{{/if}}`, "x"],
    ["{{> p49}}", "x", {}, { partials: chain }],
    ["{{> p50}}", fails("partial-depth-limit"), {}, { partials: chain }],
    ["{{> p39}}", fails("step-limit"), {}, { partials: doubling }],
    ["{{#each xs}}{{#each ../xs}}{{/each}}{{/each}}", fails("step-limit"), { xs: Array(1001).fill(0) }],
    ["{{#each xs}}{{/each}}", fails("step-limit"), { xs: endless() }],
    ["{{xs}}", fails(/limit/), { xs: endless() }],
    ["{{#if xs 'oneOf' 2}}{{/if}}", fails(/limit/), { xs: endless() }],
    ["{{#each xs}}{{../big}}{{/each}}", fails("output-limit"), { xs: Array(9000).fill(0), big: "x".repeat(1e6) }],
    ["{{big}}".repeat(1000), fails("output-limit"), { big: "x".repeat(1e6) }],
    ["{{ring}}", fails("data-limit"), { ring }],
    ["{{loop}}", fails("data-limit"), { loop }, { mode: "json" }],
  ]);
});

test.each([
  ["templateSize", 5, "{{a}}"],
  ["nesting", 2, nested(2)],
  ["partialDepth", 3, "{{> p2}}"],
  ["steps", 2, "{{#each xs}}{{/each}}"],
  ["outputSize", 3, "{{xs}}"],
])("limits.%s is an option", async (name, needed, template) => {
  const [data, options] = [{ xs: [1, 2] }, (limit) => ({ partials: chain, limits: { [name]: limit } })];
  await render(template, data, options(needed));
  expect(await errorOf(template, data, options(needed - 1))).toMatchObject({
    code: expect.stringContaining("limit"),
    hint: expect.stringContaining(name),
  });
});

// At these lengths, a cost that grew with the square of the run would take minutes.
describe.each(["<", "&", "{", '"', "'", " ", "\n", "<s ", "<!--"])("a long run of %j", (unit) => {
  const run = unit.repeat(200_000 / unit.length);
  const options = (mode) => ({ mode, limits: { outputSize: 1e7 } });

  test.each(["text", "ssml", "html", "json", "url"])("is rendered or refused in %s", async (mode) => {
    expect(await render('"a{{run}}b"', { run }, options(mode))).toMatch(/"a.+b"/s);
    for (const template of [`"a${run}b{{#if run}}{{/if}}"`, '"a{{{run}}}b"']) {
      const result = await render(template, { run }, options(mode)).catch((error) => error);
      if (result instanceof CuecardError) expect(result.code).toMatch(/^(syntax|invalid-json)$/);
      else expect(result).toBeTypeOf("string");
    }
  });
});
