import { describe, expect, test } from "vitest";
import { check, STORES, table } from "./skill.js";

const HOST = { "skill.yaml": "connectors: { stores: { host: true } }" };
const loop = (inside, turn = STORES) => ({
  card: `text: "{{#each (take connectors.stores 2)}}${inside} {{else}}None.{{/each}}"`,
  turn,
});

describe("what keeps a skill from loading", () => {
  table([
    ["an unknown helper", "speech: Hi {{uppercas 'a'}}.", "unknown-helper 1:12"],
    ["an unknown partial", "speech: Hi {{> nope}}.", "unknown-partial 1:12"],
    ["an unknown operator", "speech: Hi{{#if 1 '=>' 2}}!{{/if}}", "unknown-operator 1:11"],
    ["an unknown option", "speech: Hi {{showList (list 1) mx=1}}.", "unknown-option 1:12"],
    ["too few arguments", "speech: Hi {{add 1}}.", "argument-count 1:12"],
    ["sound calls", "speech: Hi {{uppercase 'a'}} {{showList (list 1) max=1}}{{#if 1 '>=' 2}}!{{/if}}"],
    [
      "all faults of one template",
      "speech: Hi {{uppercas 'a'}} {{add 1}} {{input.a}} {{var.b}}.",
      "unknown-helper 1:12",
      "argument-count 1:29",
      "unknown-root 1:39",
      "unknown-var 1:51",
    ],
    [
      "a partial that no card uses",
      { card: "speech: Hi.", "partials/a.hbs": "{{name}} {{nope 1}}" },
      "unknown-helper partials/a.hbs:1:10",
    ],
    [
      "a partial that two cards use",
      {
        card: "speech: A {{> a}}\ntext: B {{> a}}",
        "cards/B.yaml": "speech: A {{> a}}",
        "partials/a.hbs": "{{nope 1}}",
      },
      "unknown-helper partials/a.hbs:1:1",
    ],
    [
      "a mistyped field, and nothing that follows from it",
      "vars: { a: 1 }\nspeech: Hi {{var.a}}.",
      "unknown-field 1:1",
    ],
    ["a mistyped when, and no hidden card", "- wehn: inputs.a\n  speech: A.\n- speech: B.", "unknown-field 1:3"],
    [
      "a fault in a test",
      { card: "speech: Hi.", "tests/a.yaml": "- intent: Find\n  input: {}" },
      "unknown-field tests/a.yaml:2:3",
    ],
  ]);

  test("a file that cannot be read does not hide the others' faults, and adds none", async () => {
    const found = await check({
      card: "speech: Hi {{shout 1}} {{input.a}}.",
      "skill.mjs": "export const = 1",
      "cards/B.yaml": "a: [",
    });
    expect(found.map(({ file }) => file)).toEqual(["cards/B.yaml", "cards/Find.yaml", "skill.mjs"]);
    expect(found[1].code).toBe("unknown-root");
  });
});

describe("roots and their fields", () => {
  table([
    ["an unknown root", "speech: Hi {{input.name}}.", "unknown-root 1:12"],
    ["in when", "when: input.name\nspeech: Hi.", "unknown-root 1:7"],
    ["after @root", loop("{{@root.input.a}}"), "unknown-root 1:44"],
    ["one ../ too many", "speech: Hi{{#if user.linked}} {{../user.id}}{{/if}}.", "unknown-root 1:31"],
    ["page without a page", "speech: Hi {{page.total}}.", "unknown-root 1:12"],
    ["a bare helper", "speech: It is {{now}}, {{dateFormat now}}."],
    [
      "a custom bare helper",
      { card: "speech: Hi {{shop}}.", "skill.mjs": "export const helpers = { shop: () => 'Oak' };" },
    ],
    [
      "a partial's parameters",
      { card: "speech: Hi {{> a who='you'}}.", "partials/a.hbs": "{{who}}{{#if title}} {{title}}{{/if}}" },
    ],
    [
      "a parameter that is not passed",
      { card: "speech: Hi {{> a}}.", "partials/a.hbs": "{{who}}" },
      "unknown-root partials/a.hbs:1:1",
    ],
    ["a field of an input", "speech: Hi{{#if inputs.a}} {{inputs.a.vaule}}{{/if}}.", "unknown-context-field 1:28"],
    ["a capability", "when: capabilities.screen\nspeech: Hi.", "unknown-context-field 1:7"],
    [
      "fields that there are",
      "when: (and capabilities.display inputs.a)\nspeech: Hi {{inputs.a.spoken}} {{inputs.a.value.amount}}.",
    ],
  ]);

  test("the hint names the likely fix", async () => {
    const [root, bare] = await check({ card: "var: { shop: Oak }\nspeech: Hi {{input.a}} {{shop}}." });
    expect([root.hint, bare.hint]).toEqual(['Did you mean "inputs"?', 'Did you mean "var.shop"?']);
  });
});

describe("var and session", () => {
  table([
    ["a var that nothing defines", "speech: Hi {{var.shop}}.", "unknown-var 1:12"],
    [
      "another card's",
      { card: "speech: Hi {{var.shop}}.", "cards/B.yaml": "var: { shop: a }\nspeech: B." },
      "unknown-var 1:12",
    ],
    ["the card's", "var: { shop: Oak }\nspeech: Hi {{var.shop}}."],
    ["the skill's", { card: "speech: Hi {{var.shop}}.", "skill.yaml": "var: { shop: Oak }" }],
    ["a test's", { card: "speech: Hi {{var.shop}}.", turn: { var: { shop: "Oak" } } }],
    [
      "a fixture's that no test names",
      { card: "speech: Hi {{var.shop}}.", "fixtures/a.json": { var: { shop: "Oak" } } },
    ],
    ["guarded by if", "speech: Hi{{#if var.shop}} {{var.shop}}{{/if}}."],
    ["guarded by unless", "speech: Hi{{#unless var.shop}} you{{else}} {{var.shop}}{{/unless}}."],
    ["guarded by with", "speech: Hi{{#with var.shop}} {{name}}{{/with}}."],
    ["guarded by default", "speech: Hi {{default var.shop 'you'}}."],
    ["guarded by when", "when: var.shop\nspeech: Hi {{var.shop}}."],
    ["guarded by an earlier when", "- when: (not var.shop)\n  speech: Hi.\n- speech: Hi {{var.shop}}."],
    ["not by another value's guard", "speech: Hi{{#if var.a}} {{var.shop}}{{/if}}.", "unknown-var 1:25"],
    ["a slip that is only tested", "var: { right: 1 }\nspeech: Hi{{#if var.rihgt}} you{{/if}}.", "unknown-var 2:11"],
    ["another word that is only tested", "var: { closes: 1 }\nspeech: Hi{{#if var.closed}} you{{/if}}."],
    ["read before it is defined", 'var:\n  a: "{{var.b}}"\n  b: 1\nspeech: Hi.', "unknown-var 2:7"],
    ["read after", 'var:\n  b: 1\n  a: "{{var.b}}"\nspeech: Hi.'],
    ["built on the skill's", { card: 'var: { a: "{{add var.a 1}}" }\nspeech: Hi.', "skill.yaml": "var: { a: 1 }" }],
    [
      "passed to a partial that needs it",
      { card: "speech: Hi {{> a b=var.c}}.", "partials/a.hbs": "{{b}}" },
      "unknown-var 1:12",
    ],
    ["passed to one that tests it", { card: "speech: Hi {{> a b=var.c}}.", "partials/a.hbs": "{{#if b}}{{b}}{{/if}}" }],
    ["a slip in a session value", "session: { store: a }\nspeech: Hi {{session.stoer}}.", "unknown-session-value 2:12"],
    ["a session value of other code", "session: { store: a }\nspeech: Hi {{session.visits}}."],
  ]);
});

describe("connectors", () => {
  table([
    ["an unknown one", { ...HOST, card: "when: connectors.store.length\nspeech: Hi." }, "unknown-connector 1:7"],
    ["a declared one", { ...HOST, card: "when: connectors.stores.length\nuses: stores\nspeech: Hi." }],
    ["any, where none is declared", "when: connectors.store.length\nspeech: Hi."],
    ["in uses", { ...HOST, card: "uses: shops\nspeech: Hi." }, "unknown-connector 1:7"],
    ["in uses, where none is declared", "uses: shops\nspeech: Hi.", "unknown-connector 1:7"],
    ["a field that no row has", loop("{{nmae}}"), "unknown-connector-field 1:44"],
    ["a field that some row has, guarded", loop("{{name}}{{#if phone}} {{phone}}{{/if}}")],
    ["a field that no row has, guarded", loop("{{name}}{{#if fax}} {{fax}}{{/if}}")],
    ["a slip that is only tested", loop("{{#if phoen}}Call {{/if}}{{name}}"), "unknown-connector-field 1:44"],
    ["a numbered field that is only tested", loop("{{name}}{{#if phone2}} {{phone2}}{{/if}}")],
    [
      "a slip, and not each tag that goes on from it",
      { card: "speech: Hi{{#with connectors.stores.first.tgas}} {{this.0}}{{/with}}.", turn: STORES },
      "unknown-connector-field 1:11",
    ],
    [
      "a wrong root, and not what reads its var",
      { card: 'var: { a: "{{connector.stores.first}}" }\nspeech: At {{var.a.name}}.', turn: STORES },
      "unknown-root 1:12",
    ],
    ["a field that some row lacks", loop("{{phone}}"), "missing-value 1:44"],
    ["with no fixture", loop("{{nmae}}", {})],
    [
      "a field of a list",
      { card: "when: connectors.stores.lenght '>' 0\nspeech: Hi.", turn: STORES },
      "unknown-connector-field 1:7",
    ],
    [
      "through a var",
      {
        card: 'when: connectors.stores\nvar: { a: "{{first connectors.stores}}" }\nspeech: At {{var.a.nmae}}.',
        turn: STORES,
      },
      "unknown-connector-field 3:12",
    ],
    [
      "in items",
      { card: 'speech: Hi.\nscreen:\n  items: { from: connectors.stores, title: "{{nmae}}" }', turn: STORES },
      "unknown-connector-field 3:45",
    ],
    [
      "as a helper's argument",
      { card: "when: connectors.stores\nspeech: At {{showList (map connectors.stores 'nmae') max=2}}.", turn: STORES },
      "unknown-connector-field 2:12",
    ],
    [
      "a field that a helper adds",
      {
        card: 'text: "{{#each (nearest connectors.stores geolocation)}}{{distance}}{{else}}None{{/each}}"',
        turn: { geolocation: { latitude: 1, longitude: 1 }, connectors: { stores: [{ lat: 1, lng: 1 }] } },
      },
    ],
    [
      "against a file",
      {
        "skill.yaml": "connectors: { a: { file: a.csv } }",
        "a.csv": "name\nOak\n",
        card: "speech: At {{connectors.a.first.nmae}}.",
      },
      "unknown-connector-field 1:12",
    ],
  ]);

  test("none is run", async () => {
    const code = "export const connectors = { stores() { globalThis.connectorRan = true; return []; } };";
    const found = await check({ card: "speech: At {{connectors.stores.first.name}}.", "skill.mjs": code });
    expect(found.map(({ code }) => code)).toEqual(["missing-value"]);
    expect(globalThis.connectorRan).toBeUndefined();
  });
});

describe("a REST connector's request", () => {
  const rest = (path, card = "uses: a\nspeech: Hi.") => ({
    card,
    "skill.yaml": `connectors:\n  a:\n    rest: "{{env.ORIGIN}}/${path}"`,
  });
  table([
    ["an unknown root", rest("a?b={{input.b}}"), "unknown-root skill.yaml:3:31"],
    [
      "a card's var, which it does not see",
      rest("a?b={{var.b}}", "uses: a\nvar: { b: 1 }"),
      "unknown-var skill.yaml:3:31",
    ],
    ["secrets", rest("a?b={{env.KEY}}&c={{user.accessToken}}")],
    ["a segment that a missing input empties", rest("a/{{inputs.b}}"), "unsafe-url skill.yaml:3:29"],
    ["one that when guards", rest("a/{{inputs.b}}", "when: inputs.b\nuses: a")],
    ["a query with no value", rest("a?b={{inputs.b}}")],
  ]);
});

describe("a root inside a block", () => {
  table([
    ["in each", loop("{{inputs.zip}}"), "root-in-block 1:44"],
    ["in with", "speech: Hi{{#with session.a}} {{var.b}}{{/with}}.", "root-in-block 1:31"],
    ["in items", 'speech: Hi.\nscreen:\n  items: { from: connectors.a, title: "{{inputs.b}}" }', "root-in-block 3:40"],
    ["in a partial", { ...loop("{{> a}}"), "partials/a.hbs": "{{var.a}}" }, "root-in-block partials/a.hbs:1:1"],
    ["a field of the turn, with no fixture", loop("{{request.locale}}", {}), "root-in-block 1:44"],
    ["with @root and ../", loop("{{@root.request.locale}} {{../request.locale}}")],
    ["in if", "speech: Hi{{#if user.linked}} {{request.locale}}{{/if}}."],
    ["in the else of each", "speech: Hi{{#each session.a}} you{{else}} {{request.locale}}{{/each}}."],
    ["a row's own user", loop("{{user.name}}", { connectors: { stores: [{ user: { name: "Jo" } }] } })],
    ["a row that may have a user", loop("{{user.name}}", {})],
    [
      "a block parameter",
      { card: 'text: "{{#each connectors.stores as |s|}}{{s.name}} {{else}}None{{/each}}"', turn: STORES },
    ],
  ]);
});
