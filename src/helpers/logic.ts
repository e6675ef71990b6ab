import { defineHelper } from "../runtime/helper.js";
import { isTrue } from "../values/text.js";

export const and = defineHelper({
  summary: "Whether every value is true, as `if` sees it.",
  params: { value: "raw", others: "...raw" },
  examples: [
    { template: "{{#and open staffed}}Come in.{{/and}}", data: { open: true, staffed: 2 }, output: "Come in." },
  ],
  run: ({ value, others }) => isTrue(value) && others.every(isTrue),
});

export const or = defineHelper({
  summary: "Whether any value is true, as `if` sees it. To get the value itself, use `default`.",
  params: { value: "raw", others: "...raw" },
  examples: [{ template: "{{or 0 '' 3}}", output: "true" }],
  run: ({ value, others }) => isTrue(value) || others.some(isTrue),
});

export const not = defineHelper({
  summary: "Whether a value is false, as `if` sees it.",
  params: { value: "raw" },
  examples: [{ template: "{{not stores}}", data: { stores: [] }, output: "true" }],
  run: ({ value }) => !isTrue(value),
});

export const neither = defineHelper({
  summary: "Whether no value is true.",
  params: { value: "raw", others: "...raw" },
  examples: [{ template: "{{#neither rain snow}}Dry.{{/neither}}", data: { rain: false }, output: "Dry." }],
  run: ({ value, others }) => !isTrue(value) && !others.some(isTrue),
});

export const ternary = defineHelper({
  summary: "`a` when the test is true, and otherwise `b`.",
  params: { test: "raw", a: "raw", b: "raw" },
  examples: [{ template: "We are {{ternary open 'open' 'closed'}}.", data: { open: false }, output: "We are closed." }],
  run: ({ test, a, b }) => (isTrue(test) ? a : b),
});

function meansYes(value: unknown): boolean {
  return typeof value === "string" ? !/^(?:false|no|none|0|)$/i.test(value.trim()) : isTrue(value);
}

export const isTruthy = defineHelper({
  summary: 'Whether a value is true, where the texts `"false"`, `"no"`, `"none"` and `"0"` are false too.',
  params: { value: "any" },
  examples: [{ template: "{{isTruthy 'yes'}} {{isTruthy 'No'}}", output: "true false" }],
  run: ({ value }) => meansYes(value),
});

export const isFalsey = defineHelper({
  summary: "The opposite of `isTruthy`.",
  params: { value: "any" },
  examples: [
    { template: "{{#isFalsey answer}}Okay, I won't.{{/isFalsey}}", data: { answer: "no" }, output: "Okay, I won't." },
  ],
  run: ({ value }) => !meansYes(value),
});
