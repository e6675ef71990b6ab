import { CuecardError, createSkill } from "cuecard";
import { createConversation, matchers } from "cuecard/testing";
import { expect, test } from "vitest";
import { folderWith } from "../support/folder.js";
import { SKILL } from "./support.js";

expect.extend(matchers);

const FIND = { inputs: { zip: "02108" }, connectors: { stores: [{ name: "Salt & Rye" }] } };

test.each([undefined, "alexa", "dialogflow-es", "dialogflow-cx"])("a conversation on %s", async (platform) => {
  const chat = createConversation(folderWith(SKILL), { platform });
  const found = await chat.send("Find", FIND);
  expect(found).toSay("Salt & Rye near 02108");
  expect(found).not.toSay(/Elm/);
  expect(found).toShow(/^Salt/);
  expect(found).not.toShow("near");
  expect(found).toAsk("More?");
  expect(found).not.toAsk("found");
  expect(found).not.toEndSession();
  expect(found).toBeValidSsml(platform);
  expect("response" in found).toBe(platform !== undefined);

  await expect(chat.send("Find")).rejects.toMatchObject({ name: "CuecardError", code: "missing-fixture" });
  const recalled = await chat.send("Recall");
  expect(recalled).toSay("It was 02108.");
  expect(recalled).toEndSession();
  expect(recalled).not.toAsk();
  expect(recalled).not.toShow();
});

test("a skill that the caller made runs its own connectors", async () => {
  const skill = await createSkill({ cards: [{ intent: "A", speech: "{{connectors.a}}" }], connectors: { a: () => 7 } });
  expect(await createConversation(skill).send("A")).toSay("7");
});

test("a failure shows what was said, and the wrong kind of value never passes", async () => {
  const pending = createConversation(folderWith(SKILL)).send("Recall");
  const reply = await pending;
  expect(() => expect(reply).toSay("Hi")).toThrow('Expected to say "Hi"\nIt said "It was nothing."');
  expect(() => expect(pending).not.toSay("Hi")).toThrow("Await it");
  expect(() => expect({ version: "1.0" }).not.toEndSession()).toThrow(CuecardError);
  expect(() => expect(reply).toSay("")).toThrow(CuecardError);
});

test.each([
  ["<speak></speak>", undefined, true],
  ['<speak>a &amp; b <break time="1s"/><!-- c --></speak>', "alexa", true],
  ['<speak><amazon:effect name="whispered">a</amazon:effect></speak>', "alexa", true],
  ['<speak><amazon:effect name="whispered">a</amazon:effect></speak>', "dialogflow-cx", false],
  [`<speak>${"a".repeat(8000)}</speak>`, "alexa", false],
  ...[
    "a",
    "<speak>a & b</speak>",
    "<speak>a&nbsp;b</speak>",
    "<speak>1 < 2</speak>",
    "<speak><p>a</speak>",
    "<speak><b>a</b></speak>",
    "<speak><break time=1s/></speak>",
    "<speak>a</speak><speak>b</speak>",
    "<speak>\x01</speak>",
  ].map((ssml) => [ssml, undefined, false]),
])("toBeValidSsml %#", (ssml, platform, isValid) => {
  expect(matchers.toBeValidSsml(ssml, platform).pass).toBe(isValid);
});
