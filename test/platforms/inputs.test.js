import { expect, test } from "vitest";
import { alexa, answer, cx, ES_SESSION, es, wordsOf } from "./requests.js";

const said = (words) => [{ name: `${ES_SESSION}/contexts/any`, parameters: { "x.original": words } }];
const people = [{ name: "Ann" }, { name: "" }, { name: "Bo" }];
const duration = { amount: 10, unit: "min" };

test.each([
  ["{{inputs.x.value}}", { name: "Ann" }, "ann", "Ann"],
  ["{{showList inputs.x.values}}", people, ["ann", "bo"], "Ann and Bo"],
  ["{{showList inputs.x}}", people, undefined, "Ann and Bo"],
  ["{{#each inputs.x.values}}{{this}};{{/each}}", people, undefined, "Ann;Bo;"],
  ["{{inputs.x.value}}, {{inputs.x.value.amount}}", duration, "ten minutes", "ten minutes, 10"],
  ["{{showList (keys inputs.x.value)}}", duration, "ten minutes", "amount and unit"],
  ["{{jsonStringify inputs.x.value}}", duration, "ten minutes", '{"amount":10,"unit":"min"}'],
])("a Dialogflow object prints as its input does, and keeps its fields: %s", async (text, x, words, shown) => {
  const intentInfo = { parameters: { x: { resolvedValue: x, originalValue: words } } };
  for (const request of [es({ parameters: { x }, outputContexts: said(words) }), cx({ intentInfo })]) {
    const { body, codes } = await answer({ text }, request);
    expect([wordsOf(body), codes]).toEqual([shown, []]);
  }
});

test.each([
  ["NONE", "Dialog.ConfirmSlot"],
  ["DENIED", "Dialog.ElicitSlot"],
  ["CONFIRMED", undefined],
])("a card sees that a slot's confirmation is %s", async (confirmationStatus, directive) => {
  const cards = [
    { when: "inputs.size.confirmation '==' 'NONE'", confirm: "size", prompt: "{{inputs.size}}?" },
    { when: "inputs.size.confirmation '==' 'DENIED'", elicit: "size", prompt: "Which size?" },
    { speech: "Ordered." },
  ];
  const { body } = await answer(
    cards,
    alexa({ slots: { size: { name: "size", value: "large", confirmationStatus } } }),
  );
  expect(body.response.directives?.[0].type).toBe(directive);
});
