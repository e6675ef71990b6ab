import { createSkill } from "cuecard";
import { createConversation } from "cuecard/testing";
import { describe, expect, test } from "vitest";
import { talkTo } from "../support/cards.js";
import { readXml } from "../support/cases.js";

const PLATFORMS = ["alexa", "dialogflow-es", "dialogflow-cx"];

test.each([
  ["variants", ["a", "b", "c", "d"]],
  ["random", "{{random 'a' 'b' 'c' 'd'}}"],
])("%s come all before any comes again, and never twice running", async (_, speech) => {
  const say = talkTo(await createSkill({ cards: [{ intent: "Hi", speech }] }));
  let heard = "";
  for (let seed = 0; seed < 40; seed++) heard += (await say("Hi", { seed })).speech.text;
  for (const round of heard.match(/..../g)) expect([...round].sort().join("")).toBe("abcd");
  expect(heard).not.toMatch(/(.)\1/);
});

test("the notes stay small, however many cards a conversation meets", async () => {
  const cards = Array.from({ length: 200 }, (_, index) => ({
    intent: `I${index}`,
    speech: [`a${index}`, `b${index}`],
    prompt: "?",
  }));
  const say = talkTo(await createSkill({ cards }));
  let reply;
  for (const { intent } of cards) reply = await say(intent);
  expect(Object.keys(reply.session)).toEqual(["cuecard"]);
  expect(JSON.stringify(reply.session).length).toBeLessThan(1200);
});

describe("Repeat", () => {
  const hi = { intent: "Hi", speech: ["R&B <break time='1s'/> one.", "R&B two."], prompt: "More?", reprompt: "Well?" };

  test("says the last reply again, any number of times", async () => {
    const say = talkTo(await createSkill({ cards: [{ ...hi, text: "Chat." }] }));
    const { card: _, ...first } = await say("Hi");
    expect(await say("Repeat")).toEqual({ ...first, card: "Repeat" });
    expect(await say("AMAZON.RepeatIntent")).toEqual({ ...first, card: "Repeat" });
  });

  test.each(PLATFORMS)("works on %s", async (platform) => {
    const chat = createConversation(await createSkill({ cards: [hi] }), { platform });
    const { speech } = await chat.send("Hi");
    expect((await chat.send("Repeat")).speech).toEqual(speech);
  });

  test("gives way to the author's own card", async () => {
    const say = talkTo(await createSkill({ cards: [hi, { intent: "Repeat", speech: "Mine." }] }));
    await say("Hi");
    expect((await say("Repeat")).text).toBe("Mine.");
  });
});

describe("page", () => {
  const cards = [
    {
      intent: "List",
      page: { from: "filter var.all kind=inputs.kind", size: 2 },
      var: { names: "{{map page.items 'name'}}" },
      speech: "{{page.number}}: {{showList var.names}}. {{page.remaining}} of {{page.total}} left.",
      prompt: "{{#if page.hasMore}}More?{{/if}}",
    },
    { intent: ["Help", "Other"], prompt: "Anything?" },
    { intent: "Yes", speech: "Yes what?" },
  ];
  const all = [..."abcdefg"].map((name) => ({ name, kind: "bd".includes(name) ? "y" : "x" }));
  const open = () => createSkill({ cards, var: { all } });

  test.each([undefined, ...PLATFORMS])(
    "goes on with Next or Yes and the first turn's inputs, on %s",
    async (platform) => {
      const chat = createConversation(await open(), { platform });
      expect((await chat.send("List", { inputs: { kind: "x" } })).text).toBe("1: a and c. 3 of 5 left. More?");
      expect((await chat.send("Next")).text).toBe("2: e and f. 1 of 5 left. More?");
      expect(await chat.send("Yes")).toMatchObject({ text: "3: g. 0 of 5 left.", endSession: true });
    },
  );

  test.each([
    ["Help", "2: e and f. 1 of 5 left. More?"],
    ["Repeat", "2: e and f. 1 of 5 left. More?"],
    ["Other", "Yes what?"],
  ])("after %s, Yes gives %j", async (aside, text) => {
    const say = talkTo(await open());
    await say("List", { inputs: { kind: "x" } });
    await say(aside);
    expect((await say("Yes")).text).toBe(text);
  });

  test("starts again when asked anew, and is over after its last part", async () => {
    const say = talkTo(await open());
    await say("List", { inputs: { kind: "x" } });
    await say("Next");
    expect((await say("List", { inputs: { kind: "y" } })).text).toBe("1: b and d. 0 of 2 left.");
    expect((await say("Yes")).text).toBe("Yes what?");
  });

  test("can be read by when", async () => {
    const page = { from: "var.all", size: 4 };
    const parts = [
      { intent: "List", page, when: "page.hasMore", speech: "Some." },
      { intent: "List", page, speech: "The last {{page.items.length}}." },
    ];
    const say = talkTo(await createSkill({ cards: parts, var: { all } }));
    expect(await say("List")).toMatchObject({ text: "Some.", endSession: false });
    expect((await say("Next")).text).toBe("The last 3.");
  });
});

test.each([
  "text",
  null,
  { drawn: 1, page: [], last: "x" },
  { drawn: { a: {} }, page: { intent: "List", offset: -1 }, last: { speech: 5, end: {} } },
  { page: { intent: "Gone", offset: 1 }, last: { speech: "<p>a & <b>b", prompt: "</speak>" } },
])("damaged notes %j still give a valid reply", async (cuecard) => {
  const skill = await createSkill({ cards: [{ intent: "Fallback", speech: ["a", "b"] }] });
  for (const intent of ["Repeat", "Next"]) {
    const reply = await skill.reply({ intent, session: { cuecard } });
    expect(readXml(reply.speech.ssml).elements[0].name).toBe("speak");
    expect(typeof reply.endSession).toBe("boolean");
  }
});

test("lists of variants that start and end alike each have a round of their own", async () => {
  const cards = ["A", "B"].map((intent) => ({ intent, speech: ["Hi", `${intent}1`, `${intent}2`, "Bye"] }));
  const say = talkTo(await createSkill({ cards }));
  const heard = [];
  for (let seed = 0; seed < 12; seed++) {
    heard.push((await say("A", { seed })).text);
    await say("B", { seed });
  }
  for (const start of [0, 4, 8]) expect(heard.slice(start, start + 4).sort()).toEqual(["A1", "A2", "Bye", "Hi"]);
});

describe("a list that is taken up again", () => {
  const list = { intent: "List", page: { from: "connectors.rows", size: 2 }, speech: "{{showList page.items}}." };
  const connectors = { rows: [1, 2, 3, 4] };

  test("does not begin its dialog anew", async () => {
    const cards = [
      { intent: "List", when: "request.dialogState '!=' 'COMPLETED'", delegate: true },
      { ...list, when: "request.confirmation '==' 'CONFIRMED'" },
    ];
    const say = talkTo(await createSkill({ cards }), { connectors });
    await say("List", { request: { dialogState: "COMPLETED", confirmation: "CONFIRMED" } });
    expect((await say("Next", { request: { confirmation: "NONE" } })).text).toBe("3 and 4.");
  });

  test("reads no empty part when it has become shorter", async () => {
    const say = talkTo(await createSkill({ cards: [list, { intent: "Fallback", speech: "Pardon?" }] }));
    await say("List", { connectors });
    const { text, session } = await say("Next", { connectors: { rows: [1, 2] } });
    expect({ text, session }).toEqual({ text: "Pardon?", session: {} });
  });
});
