import { createSkill } from "cuecard";
import { expect, test } from "vitest";
import { faultOf } from "../support/cards.js";

const skillOf = (...intents) => createSkill({ cards: intents.map((intent) => ({ intent, speech: intent })) });

test.each([
  [["Launch"], { intent: "LaunchRequest" }, "Launch"],
  [["Launch"], { intent: "Default Welcome Intent" }, "Launch"],
  [["Help", "AMAZON.HelpIntent"], { intent: "AMAZON.HelpIntent" }, "AMAZON.HelpIntent"],
  [["AMAZON.HelpIntent"], { intent: "Help" }, "AMAZON.HelpIntent"],
  [["Stop"], { intent: "AMAZON.CancelIntent" }, "Stop"],
  [["tag", "Order"], { intent: ["tag", "Order"] }, "tag"],
  [["Order"], { intent: ["tag", "Order"] }, "Order"],
  [["Fallback"], { intent: "constructor" }, "Fallback"],
  [["Fallback"], { intent: "Repeat" }, "Fallback"],
  [["Fallback", "AMAZON.FallbackIntent"], { intent: "Other", platform: "alexa" }, "AMAZON.FallbackIntent"],
  [["Fallback", "AMAZON.FallbackIntent"], { intent: "Other", platform: "dialogflow-es" }, "Fallback"],
])("of %j, %j is answered by %s", async (intents, turn, card) => {
  expect((await (await skillOf(...intents)).reply(turn)).card).toBe(card);
});

test("an unanswered Stop ends the session without a word", async () => {
  const reply = await (await skillOf("Fallback")).reply({ intent: "AMAZON.StopIntent" });
  expect(reply).toMatchObject({ card: "Stop", speech: { text: "" }, endSession: true });
});

test("with no Fallback, an unanswered intent is an error with the likely name", async () => {
  const fault = await faultOf((await skillOf("FindStore")).reply({ intent: "FindStores" }));
  expect(fault).toMatchObject({ code: "no-card", hint: 'Did you mean "FindStore"?' });
});

test("a turn without an intent is refused", async () => {
  expect(await faultOf((await skillOf("A")).reply({ inputs: {} }))).toMatchObject({ code: "bad-turn" });
});

test("the first card whose when holds answers, and only what it reads is evaluated for the test", async () => {
  const skill = await createSkill({
    cards: [
      { name: "none", when: "inputs.n '==' 0" },
      {
        name: "big",
        var: { n: "{{inputs.n}}", big: "{{gt var.n 9}}", risky: "{{divide 1 (subtract var.n 1)}}" },
        when: "var.big",
      },
      { name: "few", when: "inputs.n", speech: "{{default var.big 'no var leaks'}}" },
      { name: "pardon", intent: "Fallback" },
    ].map((card) => ({ intent: "Count", ...card })),
  });
  const reply = (n) => skill.reply({ intent: "Count", inputs: { n } });
  expect((await reply("0")).card).toBe("none");
  expect((await reply("12")).card).toBe("big");
  expect(await reply(1)).toMatchObject({ card: "few", text: "no var leaks" });
  expect((await reply(undefined)).card).toBe("pardon");
});
