import { createSkill } from "cuecard";
import { expect, test } from "vitest";
import { replyOf } from "../support/cards.js";

const card = {
  speech: "base",
  platforms: { alexa: { speech: "alexa", locales: { fr: { speech: "fr on alexa" } } } },
  locales: {
    de: { speech: "de", platforms: { "dialogflow-cx": { speech: "de on cx" } } },
    de_at: { speech: "de-AT" },
    fr: { speech: "fr" },
  },
};

test.each([
  ["en-US", undefined, "base"],
  ["en-US", "alexa", "alexa"],
  ["en-US", "dialogflow-es", "base"],
  ["de-DE", undefined, "de"],
  ["de-at", undefined, "de-AT"],
  ["de-DE", "alexa", "de"],
  ["de", "dialogflow-cx", "de on cx"],
  ["fr-CA", "alexa", "fr on alexa"],
])("%s on %s says %s", async (locale, platform, words) => {
  expect((await replyOf(card, { locale, platform })).speech.text).toBe(words);
});

test("the skill's locale holds for a turn that names none", async () => {
  expect((await replyOf(card, {}, { locale: "fr-FR" })).speech.text).toBe("fr");
});

test("tables merge by key, and null takes a field away", async () => {
  const merging = {
    var: { a: 1, b: { x: 1 } },
    speech: "{{var.a}} {{keys var.b}}",
    prompt: "More?",
    screen: { title: "Shops", text: "Open", items: { from: "var.b.y", title: "No. {{this}}" } },
    locales: {
      de: { var: { b: { y: [7] } }, prompt: null, screen: { title: "Läden", items: { title: "Nr. {{this}}" } } },
    },
  };
  expect(await replyOf(merging, { locale: "de" })).toMatchObject({
    speech: { text: "1 y" },
    endSession: true,
    screen: { title: "Läden", text: "Open", items: [{ title: "Nr. 7" }] },
  });
});

test("intent and when can be overridden too", async () => {
  const find = { intent: "Find", speech: "found", platforms: { "dialogflow-es": { intent: "store.find" } } };
  const skill = await createSkill({
    cards: [
      { ...find, locales: { de: { when: false } } },
      { intent: "Fallback", speech: "pardon" },
    ],
  });
  const said = async (turn) => (await skill.reply(turn)).speech.text;
  expect(await said({ intent: "store.find", platform: "dialogflow-es" })).toBe("found");
  expect(await said({ intent: "store.find", platform: "alexa" })).toBe("pardon");
  expect(await said({ intent: "Find", locale: "de" })).toBe("pardon");
});
