import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { faultOf } from "../support/cards.js";
import { PROPERTY } from "../support/cases.js";
import { dataOf, loadFault, speechOf } from "./support.js";

const cardFault = (text) => loadFault({ "cards/Hi.yaml": text });

test.each([
  ...["1.10", "02108", "2027-03-09", "14:30", "1e3", "0x1F", ".5", "+1", "-0", "Infinity", ".nan", "yes", "No"].map(
    (text) => [text, text],
  ),
  ["12345678901234567890", "12345678901234567890"],
  ["80123", 80123],
  ["-1.5", -1.5],
  ['"3"', "3"],
  ["!!str 3", "3"],
  ["true", true],
  ["~", null],
  ["Hello # a note", "Hello"],
  ["3 #4", 3],
  ["Hi {{#if a}}b{{/if}}", "Hi {{#if a}}b{{/if}}"],
  ["|\n  {{a}}\n  'b", "{{a}}\n'b\n"],
  ["{ 02108: a, 1.10: b }", { "02108": "a", "1.10": "b" }],
  [
    "[&a { x: 1, y: 1 }, { y: 2, <<: *a }]",
    [
      { x: 1, y: 1 },
      { x: 1, y: 2 },
    ],
  ],
])("%j is %j", async (written, value) => {
  expect(await dataOf("data.yaml", `---\n- ${written}\n---\n`)).toEqual([value]);
});

test("a key named __proto__ is a key", async () => {
  const data = await dataOf("data.yaml", "__proto__: { polluted: 1 }");
  expect(Object.keys(data)).toEqual(["__proto__"]);
  expect({}.polluted).toBeUndefined();
});

test.each([
  ["speech: {{x}}", 1, 9, 'Write: speech: "{{x}}"'],
  ["speech: {{x}} is here", 1, 9, 'Write: speech: "{{x}} is here"'],
  ["speech:\n  - Hi\n  - {{x}}", 3, 5, 'Write: - "{{x}}"'],
  ["speech: {{#if a}}b{{/if}}", 1, 9, 'Write: speech: "{{#if a}}b{{/if}}"'],
  [`speech: {{t "a"}} it's`, 1, 9, `Write: speech: '{{t "a"}} it''s'`],
  ["speech:\n  {{#if a}}\n  b\n  {{/if}}", 2, 3, expect.stringContaining('"|"')],
  ["screen: { title: Hi {{x}} }", 1, 21, "Put the whole text in quotes."],
  ["speech: Note: we are open", 1, 13, 'Write: speech: "Note: we are open"'],
  ["speech:\n  - Hi {{x}}: yes", 2, 13, 'Write: - "Hi {{x}}: yes"'],
  ['speech: Hi {{plural n other="a # b"}}', 1, 32, `Write: speech: 'Hi {{plural n other="a # b"}}'`],
  ["speech: We are #1", 1, 16, 'Write: speech: "We are #1"'],
  ["speech: Order #{{n}} is here", 1, 15, 'Write: speech: "Order #{{n}} is here"'],
  ["var:\n  colour: #ff0000", 2, 11, 'Write: colour: "#ff0000"'],
  ["when: !inputs.x", 1, 7, 'Write: when: "!inputs.x"'],
  ["text: *Hi* there", 1, 7, 'Write: text: "*Hi* there"'],
  ["text: &amp; more", 1, 7, 'Write: text: "&amp; more"'],
  ["speech: [laughs] Hi", 1, 9, 'Write: speech: "[laughs] Hi"'],
])("%j needs quotes", async (text, line, column, hint) => {
  const message = expect.stringContaining("quote");
  const file = "cards/Hi.yaml";
  expect(await cardFault(text)).toMatchObject({ code: "yaml-needs-quotes", message, file, line, column, hint });
});

test.each([
  ["speech:\n  - Note: we are open", "bad-field", 2, /quote it/],
  ["speech: 'It's open'", "yaml-syntax", 1, /closes before/],
  ['speech: "Hi\nprompt: More?', "yaml-syntax", 1, /never closed/],
  ['speech: "a\\d"', "yaml-syntax", 1, /backslash/],
  ["screen:\n\ttitle: a", "yaml-syntax", 2, /tab/],
  ["screen:\n\u00a0\u00a0title: a", "yaml-syntax", 2, /no-break space/],
  ["text: a\nspeech:Hi", "yaml-syntax", 2, /space after/],
  ["speech: a\n  prompt: b", "yaml-syntax", 2, /indented under/],
  ["speech: a\ntext: b\nspeech: c", "duplicate-key", 3, /"speech".*line 1/],
  ["speech: a\n---\nspeech: b", "yaml-syntax", 3, /second YAML document/],
  ["var: &a { b: *a }", "alias-limit", 1, /inside the value/],
])("%j is refused", async (text, code, line, words) => {
  const fault = await cardFault(text);
  expect(fault).toMatchObject({ code, line });
  expect(`${fault.message} ${fault.hint}`).toMatch(words);
});

test.each([
  ["speech: Hi {{a}} {{nope 1}}", 1, 18],
  ['speech: "Say \\"hi\\" {{nope 1}}"', 1, 21],
  ["speech: Hi {{a}}\n  and {{nope 1}}", 2, 7],
  ["speech: > # {{a}} and {{b}}\n\n  {{a}} and\n  then {{nope 1}}", 4, 8],
  ["var: { a: &t 'It''s {{nope 1}}' }\nspeech: *t", 1, 21],
])("a template's fault in %j is at %i:%i", async (text, line, column) => {
  expect(await cardFault(text)).toMatchObject({ code: "unknown-helper", line, column });
});

const bomb = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : "x")}]`);

test.each([
  ["aliases", "a.yaml", bomb.join("\n"), "alias-limit"],
  ["nested lists", "a.yaml", "[".repeat(500_000), "file-depth-limit"],
  ["nested blocks", "a.yaml", "- ".repeat(101), "file-depth-limit"],
  ["tokens", "a.yaml", `[${"1,".repeat(100_000)}]`, "file-size-limit"],
  ["YAML's size", "a.yaml", `a: ${"b".repeat(1 << 20)}`, "file-size-limit"],
  ["nested JSON", "a.json", "[".repeat(500_000), "file-depth-limit"],
  ["JSON values", "a.json", `[${"0,".repeat(1_000_000)}0]`, "file-size-limit"],
  ["cells", "a.csv", ",".repeat(1_000_001), "file-size-limit"],
  ["lines", "a.json", "\r".repeat(2_000_001), "file-size-limit"],
  ["bytes", "a.json", " ".repeat((16 << 20) + 1), "file-size-limit"],
])("the limit on %s", async (_, file, content, code) => {
  expect(await faultOf(dataOf(file, content))).toMatchObject({ code, file });
});

test("a long run of blank lines in a block is read", async () => {
  expect(await speechOf({ "cards/Hi.yaml": `text: |\n${" \n".repeat(60_000)}speech: Hi` })).toBe("Hi");
});

test("any text that the yaml package quotes comes back whole", async () => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(..."{}#:'\"\\&*!|>-[], \na1.é") }), PROPERTY);
  for (const defaultStringType of ["QUOTE_DOUBLE", "QUOTE_SINGLE"]) {
    expect(await dataOf("data.yaml", stringify(texts, { defaultStringType }))).toEqual(texts);
  }
});
