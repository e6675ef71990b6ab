import { describe, expect, test } from "vitest";
import { faultOf, replyOf } from "../support/cards.js";

const stores = [
  { id: 1, name: "Salt & Rye", photo: "https://example.com/a b.png" },
  { id: 2, name: "<Elm>" },
];

test("a card with only speech gives just these fields", async () => {
  expect(await replyOf({ speech: "Fish & chips." })).toStrictEqual({
    card: "Ask",
    speech: { ssml: "<speak>Fish &amp; chips.</speak>", text: "Fish & chips." },
    text: "Fish & chips.",
    endSession: true,
    session: {},
    diagnostics: [],
  });
});

describe("wording", () => {
  test("the speech ends with the prompt, which is the reprompt too", async () => {
    expect(await replyOf({ speech: "<speak>Hi.</speak>", prompt: "More?" })).toMatchObject({
      speech: { ssml: "<speak>Hi. More?</speak>" },
      prompt: { ssml: "<speak>More?</speak>", text: "More?" },
      reprompt: { text: "More?" },
      text: "Hi. More?",
    });
  });

  test("a say helper is heard in words and shown as written, also through a var", async () => {
    const card = {
      var: { whole: "{{sayDigits 12}}", mixed: "at {{sayEmail 'a@b.io'}}" },
      speech: "{{var.whole}} {{var.mixed}}",
      screen: { title: "{{var.whole}} {{var.mixed}}" },
    };
    const shown = "12 at a@b.io";
    expect(await replyOf(card)).toMatchObject({
      speech: { text: "1 2 at a at b dot io" },
      text: shown,
      screen: { title: shown },
    });
  });

  test("text stands in for the speech in a chat, and the other way round where there is no speech", async () => {
    expect(await replyOf({ speech: "Said.", text: "a < b\n" })).toMatchObject({
      speech: { text: "Said." },
      text: "a < b",
    });
    expect((await replyOf({ text: "a < b" })).speech.ssml).toBe("<speak>a &lt; b</speak>");
  });

  test("speech and text variants of one length come in pairs", async () => {
    const card = { speech: ["a", "b", "c"], text: ["A", "B", "C"] };
    const replies = await Promise.all(Array.from({ length: 30 }, (_, seed) => replyOf(card, { seed })));
    expect(new Set(replies.map(({ speech, text }) => speech.text + text))).toEqual(new Set(["aA", "bB", "cC"]));
  });

  test("a partial takes the mode of each field", async () => {
    const card = { speech: "{{> name}}", screen: { title: "{{> name}}", html: "<b>{{> name}}</b>" } };
    expect(await replyOf(card, { var: { name: "R&B's" } }, { partials: { name: "{{var.name}}" } })).toMatchObject({
      speech: { ssml: "<speak>R&amp;B's</speak>" },
      screen: { title: "R&B's", html: "<b>R&amp;B&#x27;s</b>" },
    });
  });
});

const touchable = { items: [{ title: "One", intent: "Pick" }] };

test.each([
  [{ speech: "Hi." }, true],
  [{ prompt: "More?" }, false],
  [{ reprompt: "More?" }, false],
  [{ prompt: "{{#if var.more}}More?{{/if}}" }, true],
  [{ prompt: "More?", endSession: true }, true],
  [{ endSession: false }, false],
  [{ endSession: "wait" }, "wait"],
  [{ screen: touchable }, "wait"],
  [{ screen: touchable }, true, { capabilities: { display: false } }],
  [{ screen: touchable, prompt: "Which?" }, false],
  [{ screen: { items: [{ title: "One" }] } }, true],
  [{ elicit: "zip" }, false],
  [{ confirm: true }, false],
  [{ delegate: true }, false],
  [{ audio: "https://example.com/a.mp3" }, true],
  [{ video: "https://example.com/a.mp4" }, "wait"],
  [{ linkAccount: true }, true],
])("endSession of %j is %j", async (card, expected, turn) => {
  expect((await replyOf(card, turn)).endSession).toBe(expected);
});

describe("var and session", () => {
  test("var is the skill's, then the turn's, then the card's, in order and with its type", async () => {
    const card = {
      var: { c: "{{connectors.stores.first}}\n", d: "{{var.c.name}}!", deep: { list: ["{{var.c.id}}", 2] } },
      speech: "{{var.a}} {{var.b}} {{var.d}} {{sum var.deep.list}}",
    };
    const reply = await replyOf(
      card,
      { var: { b: "turn" }, connectors: { stores } },
      { var: { a: "skill", b: "x", c: "x" } },
    );
    expect(reply.speech.text).toBe("skill turn Salt & Rye! 3");
  });

  test("the session keeps what is not named, forgets null, and passes over what is missing", async () => {
    const session = {
      count: "{{add session.count 1}}",
      twice: "{{multiply session.count 2}}",
      gone: null,
      kept: "{{var.none}}",
    };
    const before = Object.freeze({ count: 1, gone: "x", kept: "y", other: "z" });
    const reply = await replyOf({ speech: "{{session.count}}", session }, { session: before });
    expect(reply.speech.text).toBe("1");
    expect(reply.session).toEqual({ count: 2, twice: 4, kept: "y", other: "z" });
  });

  test("an input is kept as its value", async () => {
    const reply = await replyOf({ session: { zip: "{{inputs.zip}}" } }, { inputs: { zip: "02108" } });
    expect(reply.session).toStrictEqual({ zip: "02108" });
  });

  test("data that holds itself is a located error", async () => {
    const loop = {};
    loop.self = loop;
    const fault = await faultOf(replyOf({ session: { loop: "{{var.loop}}" } }, { var: { loop } }));
    expect(fault).toMatchObject({ code: "data-limit", file: "cards[0].session.loop" });
  });
});

describe("screen", () => {
  test("its fields are plain text, and html is made from them", async () => {
    const items = { from: "connectors.stores", title: "{{name}}", text: "{{@index}}{{../var.unit}}{{@root.var.unit}}" };
    const screen = {
      title: "R&B",
      text: "a\nb",
      image: "{{connectors.stores.first.photo}}",
      items,
      suggestions: ["Yes", ""],
    };
    expect((await replyOf({ screen }, { connectors: { stores }, var: { unit: "m" } })).screen).toStrictEqual({
      title: "R&B",
      text: "a\nb",
      image: "https://example.com/a%20b.png",
      items: [
        { title: "Salt & Rye", text: "0mm" },
        { title: "<Elm>", text: "1mm" },
      ],
      suggestions: ["Yes"],
      html:
        '<h1>R&amp;B</h1><img src="https://example.com/a%20b.png" alt=""><p>a<br>b</p><ul class="items">' +
        "<li><h3>Salt &amp; Rye</h3><p>0mm</p></li><li><h3>&lt;Elm&gt;</h3><p>1mm</p></li></ul>" +
        '<ul class="suggestions"><li>Yes</li></ul>',
    });
  });

  test.each([
    "take connectors.stores 1",
    "(take connectors.stores 1)",
    "connectors.stores | take 1",
    "{{take connectors.stores 1}}",
  ])("from may be %s", async (from) => {
    const items = { from, title: "{{name}}", intent: "Pick", inputs: { id: "{{id}}" } };
    const reply = await replyOf({ screen: { items } }, { connectors: { stores } });
    expect(reply.screen.items).toEqual([{ title: "Salt & Rye", intent: "Pick", inputs: { id: 1 } }]);
  });

  test("a list gives a suggestion for each item, and rows of text are their own titles", async () => {
    const screen = { items: { from: "var.teas" }, suggestions: "{{var.teas}}" };
    expect((await replyOf({ screen }, { var: { teas: ["mint", "chai"] } })).screen).toMatchObject({
      items: [{ title: "mint" }, { title: "chai" }],
      suggestions: ["mint", "chai"],
    });
  });

  test("a script URL from data is never a picture's source", async () => {
    const reply = await replyOf(
      { screen: { image: { large: "{{var.url}}" } } },
      { var: { url: "javascript:alert(1)" } },
    );
    expect(reply.screen.html).not.toContain("javascript:");
  });

  test("a screen that comes out empty is absent", async () => {
    expect(await replyOf({ screen: { items: { from: "connectors.none" } } })).not.toHaveProperty("screen");
  });
});

test("media, dialog fields and raw are rendered", async () => {
  const card = {
    audio: { url: "https://example.com/{{var.id}}.mp3", offset: "{{var.at}}" },
    elicit: "{{#if var.id}}zip{{/if}}",
    permissions: "read::alexa:device:all:address",
    raw: { alexa: { at: "{{var.at}}", text: "{{var.id}}!" }, "dialogflow-es": { bad: "{{divide 1 0}}" } },
  };
  expect(await replyOf(card, { platform: "alexa", var: { id: "a/b", at: 500 } })).toMatchObject({
    audio: { url: "https://example.com/a%2Fb.mp3", offset: 500 },
    elicit: "zip",
    permissions: ["read::alexa:device:all:address"],
    raw: { alexa: { at: 500, text: "a/b!" } },
  });
});

test("a warning goes to the reply and to onDiagnostic, and strict makes it an error", async () => {
  const heard = [];
  const card = { speech: "Hi\n  {{inputs.name}}" };
  const reply = await replyOf(card, {}, { onDiagnostic: (diagnostic) => heard.push(diagnostic) });
  expect(reply.diagnostics).toMatchObject([{ code: "missing-value", file: "cards[0].speech", line: 2, column: 3 }]);
  expect(heard).toEqual(reply.diagnostics);
  expect(await faultOf(replyOf(card, {}, { strict: true }))).toMatchObject({ code: "missing-value" });
});
