import { describe, expect, test } from "vitest";
import { check, STORES, table } from "./skill.js";

const stores = (card) => ({ card, turn: STORES });
const NAMES = "{{showList (map connectors.stores 'name') max=3}}";
const NONE = "- when: connectors.stores.length '==' 0\n  speech: None.\n";
const COUNT = "{{connectors.stores.length}}";

describe("an empty list", () => {
  table([
    ["leaves a hole", stores(`speech: I found ${NAMES}.`), "sentence-hole 1:17"],
    ["leaves a hole, with no fixture", `speech: I found ${NAMES}.`, "sentence-hole 1:17"],
    ["leaves a hole at the start", stores(`speech: Hi. ${NAMES} are open.`), "sentence-hole 1:13"],
    [
      "leaves a hole with each",
      stores("speech: I found {{#each (take connectors.stores 2)}}{{name}} {{/each}}."),
      "sentence-hole 1:17",
    ],
    ["leaves nothing to say", stores(`speech: "${NAMES}"`), "sentence-hole 1:10"],
    ["leaves a hole through a var", stores(`var:\n  all: "${NAMES}"\nspeech: At {{var.all}}.`), "sentence-hole 3:12"],
    [
      "leaves a hole in a message",
      stores("speech: Hi. {{t 'I found $(0).' (showList (map connectors.stores 'name') max=2)}}"),
      "sentence-hole 1:13",
    ],
    ["for a user who is signed in", stores(`speech: Hi.{{#if user.linked}} At ${NAMES}.{{/if}}`), "sentence-hole 1:35"],
    ["has no first item", stores("speech: Try {{connectors.stores.first.name}}."), "missing-value 1:13"],
    ["is divided by", stores("speech: About {{divide 10 connectors.stores.length}}."), "bad-argument 1:15"],
    ["fails a when", stores("when: (divide 10 connectors.stores.length)\nspeech: Hi."), "bad-argument 1:7"],
    ["in the last variant", stores(`speech:\n  - A.\n  - B.\n  - At ${NAMES}.`), "sentence-hole 4:8"],
    ["in one locale", stores(`speech: Hi.\nlocales:\n  de:\n    speech: Bei ${NAMES}.`), "sentence-hole 4:17"],
    [
      "on one platform",
      stores(`speech: Hi.\nplatforms:\n  dialogflow-cx:\n    text: At ${NAMES}.`),
      "sentence-hole 4:14",
    ],
    [
      "in a partial",
      { ...stores("speech: Hi. {{> a}}"), "partials/a.hbs": `At ${NAMES}.` },
      "sentence-hole partials/a.hbs:1:4",
    ],
    [
      "in a row",
      stores("speech: Hi.{{#with connectors.stores.first}} It has {{showList tags}}.{{/with}}"),
      "sentence-hole 1:53",
    ],
    [
      "in a card that no test reaches",
      stores(`- when: session.mode '==' 'list'\n  speech: At ${NAMES}.\n- speech: Hi.`),
      "sentence-hole 2:14",
    ],
    [
      "in the fixture, and long some day",
      {
        card: "speech: Hi. {{#each connectors.a.alerts}}{{title}} is near. {{/each}}",
        turn: { connectors: { a: { alerts: [] } } },
      },
      "long-speech 1:13",
    ],
    [
      "behind a card for a failure, with no fixture",
      `- when: connectors.a.error\n  speech: Sorry.\n- speech: At {{showList connectors.a.names max=2}}.`,
      "sentence-hole 3:14",
    ],
    [
      "beside made-up numbers",
      "speech: At {{showList connectors.a.names max=2}}. {{round connectors.a.low}} {{default (max (map connectors.b 'top')) 0}}",
      "sentence-hole 1:12",
    ],
    ["is answered by another card", stores(`${NONE}- speech: I found ${NAMES}.`)],
    ["is kept out by when", stores(`when: connectors.stores.length '>' 0\nspeech: I found ${NAMES}.`)],
    ["is guarded by if", stores(`speech: Hi.{{#if connectors.stores}} I found ${NAMES}.{{/if}}`)],
    ["has an else", stores("speech: I found {{#showList connectors.stores max=2}}{{name}}{{else}}none{{/showList}}.")],
    [
      "drops whole sentences",
      stores("speech: Hi. {{#each (take connectors.stores 2)}}{{name}} is open. {{/each}}Bye."),
    ],
    [
      "is a file, which is never empty",
      { "skill.yaml": "connectors: { stores: { file: a.csv } }", "a.csv": "name\nOak\n", card: `speech: At ${NAMES}.` },
    ],
  ]);
});

describe("one item", () => {
  table([
    ["1 stores", stores(`speech: I found ${COUNT} stores.`), "wrong-plural 1:17"],
    ["in a title", stores(`speech: Hi.\nscreen: { title: "${COUNT} open stores" }`), "wrong-plural 2:19"],
    ["there are 1", stores(`speech: There are ${COUNT} near you.`), "wrong-plural 1:19"],
    [
      "in a message",
      {
        ...stores("speech: Hi. {{t 'found' connectors.stores.length}}"),
        "locales/en.yaml": "found: I found $(0) stores.",
      },
      "wrong-plural 1:13",
    ],
    [
      "of an input",
      { card: "when: inputs.n\nspeech: I ordered {{inputs.n}} pizzas.", turn: { inputs: { n: "3" } } },
      "wrong-plural 2:19",
    ],
    [
      "left over from a page",
      stores(`${NONE}- page: { from: connectors.stores }\n  prompt: Hear {{page.remaining}} more stores?`),
      "wrong-plural 4:16",
    ],
    [
      "of a counter",
      { card: "speech: You have {{session.score}} points.", turn: { session: { score: 3 } } },
      "wrong-plural 1:18",
    ],
    ["a measure", stores(`${NONE}- speech: It is {{connectors.stores.first.miles}} miles.`)],
    ["has no second", stores(`${NONE}- speech: Or {{connectors.stores.1.name}}.`), "missing-value 3:14"],
    ["with pluralize", stores(`speech: I found ${COUNT} {{pluralize connectors.stores.length 'store'}}.`)],
    [
      "has a card of its own",
      stores(`- when: connectors.stores.length '==' 1\n  speech: One.\n- speech: I found ${COUNT} stores.`),
    ],
    ["a label", { card: "when: inputs.n\nspeech: Aisle {{inputs.n}} stocks tea.", turn: { inputs: { n: "3" } } }],
    ["a verb", stores(`speech: Of them, ${COUNT} is the count.`)],
  ]);
});

describe("a long list", () => {
  table([
    ["read whole", stores(`${NONE}- speech: At {{showList (map connectors.stores 'name')}}.`), "long-speech 3:14"],
    [
      "read in pages",
      stores(
        `${NONE}- page: { from: connectors.stores }\n  speech: At {{showList (map page.items 'name')}}.\n  prompt: More?`,
      ),
    ],
  ]);
});

describe("a missing input", () => {
  const zip = (card) => ({ card, turn: { inputs: { zip: "80123" } } });
  table([
    ["is printed", zip("speech: Near {{sayDigits inputs.zip}}."), "missing-value 1:14"],
    ["with no fixture", "speech: On {{sayDate inputs.day}}.", "missing-value 1:12"],
    ["through a var", zip('var: { a: "{{inputs.zip}}" }\nspeech: Near {{var.a}}.'), "missing-value 2:14"],
    [
      "in the card for an empty list",
      {
        card: `- when: connectors.stores.length '==' 0\n  speech: None in {{inputs.zip}}.\n- speech: Some.`,
        turn: { ...STORES, inputs: { zip: "80123" } },
      },
      "missing-value 2:19",
    ],
    ["guarded by if", zip("speech: Hi{{#if inputs.zip}} in {{inputs.zip}}{{/if}}.")],
    ["guarded by unless", zip("speech: Hi{{#unless inputs.zip}} you{{else}} in {{inputs.zip}}{{/unless}}.")],
    ["guarded by with", zip("speech: Hi{{#with inputs.zip}} in {{value}}{{/with}}.")],
    ["guarded by default", zip("speech: Hi in {{default inputs.zip 'town'}}.")],
    ["guarded by when", zip("when: inputs.zip\nspeech: In {{inputs.zip}}.")],
    ["guarded by an earlier when", zip("- when: (not inputs.zip)\n  speech: Hi.\n- speech: In {{inputs.zip}}.")],
    [
      "is elicited",
      zip("- when: request.dialogState '==' 'STARTED'\n  prompt: Where?\n  elicit: zip\n- speech: In {{inputs.zip}}."),
    ],
  ]);
});

describe("text with & and <", () => {
  const name = (card, value = "Jo") => ({ card: `when: inputs.name\n${card}`, turn: { inputs: { name: value } } });
  table([
    ["in triple braces", name("speech: Hi {{{inputs.name}}}."), "unescaped-text 2:12"],
    ["in HTML", name("speech: Hi.\nscreen: { html: '<p>{{{inputs.name}}}</p>' }"), "unescaped-text 3:21"],
    ["named as markup", "speech: Hi.\nscreen: { html: '{{{connectors.page.html}}}' }"],
    ["in two braces", name("speech: Hi {{inputs.name}}.")],
    ["that is markup on purpose", name("speech: Hi {{{inputs.name}}}.", "<break time='1s'/>")],
    ["as a key", name("var: { size: { Jo: 3 } }\nspeech: Size {{lookup var.size inputs.name}}.")],
  ]);
});

describe("data that is made up", () => {
  table([
    ["is not blamed for an error", "when: inputs.a\nspeech: It is {{jsonParse inputs.a}}."],
    [
      "nor for a missing value",
      "when: inputs.a\nvar: { size: { big: 3 } }\nspeech: Size {{lookup var.size inputs.a}}.",
    ],
    [
      "nor is a test that expects an error",
      {
        card: "when: inputs.a\nspeech: It is {{add inputs.a 1}}.",
        turn: { inputs: { a: "x" }, expect: { "error.code": "bad-argument" } },
      },
    ],
    [
      "but a test's data is",
      { card: "when: inputs.a\nspeech: It is {{add inputs.a 1}}.", turn: { inputs: { a: "x" } } },
      "bad-argument 2:15",
    ],
  ]);
});

test("a finding tells the data that caused it", async () => {
  const [finding] = await check(stores(`speech: I found ${NAMES}.`));
  expect(finding.given).toBe('when connectors.stores is empty, starting from the test "finds"');
  expect(finding.message).toContain('a hole in "I found ."');
  expect(finding.message).toContain(finding.given);
});

test("a conversation's later turn has the session of the earlier", async () => {
  const found = await check({
    card: "session: { n: many }\nprompt: And?",
    "cards/Add.yaml": "speech: It is {{add session.n 1}}.",
    "tests/a.yaml": "- turns: [{ intent: Find }, { intent: Add }]",
  });
  expect(found).toMatchObject([{ code: "bad-argument", severity: "error", file: "cards/Add.yaml" }]);
});

test("a session that came of made-up data is not blamed", async () => {
  const found = await check({
    card: 'when: connectors.a.n\nsession: { n: "{{connectors.a.n.value}}" }\nprompt: And?',
    "cards/Add.yaml": "speech: It is {{add session.n 1}}.",
    "tests/a.yaml": "- turns: [{ intent: Find }, { intent: Add }]",
  });
  expect(found).toEqual([]);
});

test("edge cases can be skipped, and the other rules stay", async () => {
  const found = await check(stores(`speech: I found ${NAMES} {{var.a}}.`), { edgeCases: false });
  expect(found.map(({ code }) => code)).toEqual(["unknown-var"]);
});

test("each of 1,000 cards is tried", async () => {
  const cards = Array.from({ length: 1000 }, (_, index) => `- intent: I${index}\n  speech: At ${NAMES}.\n`);
  const found = await check({ card: cards.join("") });
  expect(found.map(({ code, line }) => `${code} ${line}`)).toEqual(
    cards.map((_, index) => `sentence-hole ${2 * index + 2}`),
  );
});

test("the work is bounded, and the author is told where it was cut", async () => {
  const variants = Array.from({ length: 700 }, (_, index) => `  - Hello ${index}.\n`);
  const found = await check({ card: `speech:\n${variants.join("")}` });
  expect(found).toEqual([{ code: "check-incomplete", severity: "info", message: expect.stringContaining("Find") }]);
});
