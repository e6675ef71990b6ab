import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { testSkill } from "cuecard/testing";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith } from "../support/folder.js";
import { failuresOf, SKILL } from "./support.js";

const find = (expectation) => `- intent: Find\n  fixture: fixtures/stores.json\n  expect:\n    ${expectation}`;

test.each([
  "speech: I found Elm and Salt & Rye near 02108. More?",
  "speech: >\n      I found Elm and Salt & Rye\n      near 02108. More?",
  "speech: { contains: [Elm, 02108], not: { contains: [Oak, Ash] } }",
  "speech: { matches: ^I found \\w+ and }",
  "speech: { matches: /^i FOUND/i }",
  "speech.ssml: { contains: Salt &amp; Rye }",
  "prompt: { oneOf: [More?, Again?] }",
  "screen.title: 2",
  "screen: { title: { not: 3 }, subtitle: null }",
  "screen.items[1].title: Salt & Rye",
  "screen.items.length: 2",
  "screen.items: { contains: { title: Elm } }",
  "screen.suggestions: [More, Stop]",
  "screen.suggestions: { contains: Stop }",
  "session: { zip: 02108, count: 2 }",
  "session.count: 2.0",
  "endSession: false",
  "diagnostics: []",
  "elicit: null",
])("passes: %s", async (expectation) => {
  expect(await failuresOf(find(expectation))).toEqual([""]);
});

test.each([
  ["speech: I found Elm and Oak near 02108. More?", "4:13", "I found Elm and [-Oak-]{+Salt & Rye+} near 02108. More?"],
  ["speech: I saw no Elm and Salt & Rye near 02108.", "4:13", "I [-saw no-]{+found+} Elm"],
  ["speech: { contains: [Elm, Oak] }", "4:31", "Expected: to contain Oak"],
  ["speech: { not: { contains: [Oak, Elm] } }", "4:38", "Expected: not to contain Elm"],
  ["speech: { matches: ^Elm }", "4:24", "to match /^Elm/"],
  ["prompt: { oneOf: [More, Again] }", "4:22", "Actual:   More?"],
  ["session.zip: 2108", "4:18", "Actual:   02108"],
  ["session: { count: 2 }", "4:14", '"zip": "02108"'],
  ["endSession: true", "4:17", "Actual:   false"],
  ["screen.suggestions: [More]", "4:25", "Stop"],
  ["screen.items: { not: { contains: Elm } }", "4:38", "Name the field"],
  ["session.cuont: { not: 3 }", "4:27", 'Did you mean "count"?'],
  ["session.zip: { contain: 021 }", "4:18", 'Did you mean "contains"?'],
  ["speach: Hi", "4:5", 'Did you mean "speech"?'],
  ["screen.titel: null", "4:5", 'Did you mean "title"?'],
  ["speech: { contain: Elm }", "4:15", 'Did you mean "contains"?'],
  ["endSession: { not: yes }", "4:24", "true, false or wait"],
  ["speech: {}", "4:13", "expects nothing"],
  ['speech: { contains: "" }', "4:25", "is empty"],
  ["speech: { oneOf: Elm }", "4:22", "takes a list"],
  ["speech: { matches: ( }", "4:24", "Invalid regular expression"],
  ["response.version: 1", "4:5", "no platform"],
  ["{}", "1:3", "[no-expectation]"],
])("fails: %s", async (expectation, place, words) => {
  const [failure] = await failuresOf(find(expectation));
  expect(failure).toContain(`a.yaml:${place}: error`);
  expect(failure).toContain(words);
});

const PASSING = `
- { intent: Hours, expect: { speech: "9 on Mar 9, 2027" } }
- { intent: Hours, now: 2030-01-02T03:00:00Z, timeZone: America/Denver, expect: { speech: { contains: "Jan 1, 2030" } } }
- { intent: Launch, locale: de-AT, expect: { speech: Hallo. } }
- { intent: Launch, variant: 2, expect: { speech: Hello there. } }
- { intent: Launch, variant: 3, platform: alexa, expect: { response.response.outputSpeech.ssml: <speak>Hey.</speak> } }
- { intent: Launch, variant: all, expect: { speech: { matches: ^H } } }
- { intent: Launch, locale: de, platform: dialogflow-es, expect: { response.fulfillmentText: Hallo. } }
- { intent: Broken, inputs: { by: 0 }, expect: { error.message: { contains: divide } } }
- { intent: Broken, inputs: { by: 0 }, platform: alexa, expect: { error: { not: null }, speech: Sorry. } }
- intent: Find
  fixture: [fixtures/stores.json, more.yaml]
  inputs: { zip: 80123 }
  geolocation: { latitude: 39.70 }
  expect: { speech: I found Oak near 80123. More? }
${["null", "alexa", "dialogflow-es", "dialogflow-cx"]
  .map(
    (platform) => `
- platform: ${platform}
  fixture: fixtures/stores.json
  session: { zip: old }
  turns:
    - { intent: Recall, expect: { speech: ${platform === "dialogflow-cx" ? "It was 02108." : "It was old."} } }
    - { intent: Find, inputs: { zip: "80123" } }
    - { request: fixtures/alexa.json, platform: alexa, expect: { speech: It was 80123., response.version: 1.0 } }`,
  )
  .join("")}
`;

test("clocks, locales, variants, platforms, errors, fixtures and conversations", async () => {
  const more = { "tests/more.yaml": "connectors: { stores: [{ name: Oak }] }" };
  expect(await failuresOf(PASSING, more)).toEqual(Array(14).fill(""));
});

test("the JSON Schema takes those tests, and no unknown field", () => {
  const schema = JSON.parse(readFileSync(new URL("../../schemas/test.json", import.meta.url), "utf8"));
  const isValid = new Ajv().compile(schema);
  expect([parse(PASSING), [{ intnet: "A" }]].map((tests) => isValid(tests))).toEqual([true, false]);
});

const OK = "expect: { endSession: { not: wait } }";

test.each([
  [`- { intent: Find, ${OK} }`, /a.yaml:1:3.*"stores".*no fixture.*never runs it/],
  [`- { intent: Weather, ${OK} }`, /"weather".*no fixture/],
  [`- { intent: Weather, platform: alexa, ${OK} }`, /"weather".*no fixture/],
  [`- { intent: Broken, inputs: { by: 0 }, platform: alexa, ${OK} }`, /a.yaml:1:3.*Cards.yaml:20:12/s],
  ["- { intent: Recall, expect: { error: no-card } }", /Actual: {3}\(nothing\)/],
  ["- { intent: Launch, variant: all, expect: { speech: { contains: there } } }", /Variant 3: speech/],
  [`- { intent: Launch, variant: 4, ${OK} }`, /no variant 4.*has 3/],
  ["- turns: [{ intent: Recall }, { intent: Recall, expect: { card: A } }]", /Turn 2: card/],
  ["- turns: [{ intent: Recall }]", /no-expectation/],
  [`- { turns: [{ intent: Recall }], ${OK} }`, /Move it into a turn/],
  ["- { intent: Recall, expects: { card: A } }", /Did you mean "expect"/],
  [`- { ${OK} }`, /no intent/],
  [`- { intent: Find, fixture: fixtures/store.json, ${OK} }`, /a.yaml:1:28.*Did you mean "stores.json"/s],
  [`- { intent: Find, fixture: fixtures/alexa.json, ${OK} }`, /Give it as "request"/],
  [`- { intent: Find, fixture: fixtures/bad.json, ${OK} }`, /bad.json:1:3.*Did you mean "connectors"/s],
  [`- { request: fixtures/stores.json, ${OK} }`, /a.yaml:1:14.*not a request/],
  [`- { request: fixtures/alexa.json, platform: dialogflow-cx, ${OK} }`, /from alexa/],
  [`- { intent: Find, fixture: a.yaml, ${OK} }`, /must be a set of name: value pairs/],
  ["- name: {{a}}", /yaml-needs-quotes/],
])("fails: %s", async (tests, words) => {
  expect(await failuresOf(tests, { "tests/fixtures/bad.json": '{ "connector": {} }' })).toEqual([
    expect.stringMatching(words),
  ]);
});

test("an accent is the same, composed or not", async () => {
  const tests = `- { intent: Recall, session: { zip: Zo\u00eb }, expect: { speech: It was Zoe\u0308. } }
- { intent: Recall, session: { zip: Zoe\u0308 }, expect: { speech: { contains: Zo\u00eb, matches: o\u00eb, not: { contains: Zoe } } } }`;
  expect(await failuresOf(tests)).toEqual(["", ""]);
});

test.each([
  ["tests/b.yaml.txt", "Rename it to tests/b.yaml."],
  ["tests/b.json", "Rename it to tests/b.yaml."],
])("tests in %s are not skipped in silence", async (file, words) => {
  const files = { [file]: '[{ "intent": "Recall", "expect": { "card": "A" } }]', "tests/rows.json": '[{ "a": 1 }]' };
  expect(await failuresOf("", files)).toEqual([expect.stringContaining(words)]);
});

test("a variant drawn by chance is the same in every run", async () => {
  const failures = await failuresOf("- { intent: Launch, expect: { speech: none } }\n".repeat(12));
  expect(new Set(failures.map((failure) => /Actual: .*/.exec(failure)[0])).size).toBe(1);
});

test("testSkill names each test, and refuses a skill with none", () => {
  const names = [];
  testSkill(folderWith({ ...SKILL, "tests/deep/b.YML": "- name: greets" }), (name) => names.push(name));
  expect(names).toEqual(["tests/deep/b.YML: greets"]);
  expect(() => testSkill(folderWith(SKILL), test)).toThrow("No tests");
});
