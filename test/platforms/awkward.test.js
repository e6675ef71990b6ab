import { createSkill } from "cuecard";
import { expect, test } from "vitest";
import { faultOf } from "../support/cards.js";
import { APL, alexa, answer, cx, es } from "./requests.js";

test.each([
  ["Alexa", alexa({ interfaces: APL })],
  ["ES", es()],
  ["CX", cx()],
])("half a surrogate pair in data does not reach %s", async (_, request) => {
  const cut = "{{@root.var.cut}}";
  const items = { from: "var.cut", text: cut, intent: "Pick", inputs: { cut } };
  const card = { text: cut, screen: { title: cut, items, suggestions: cut }, session: { cut } };
  const { body, codes } = await answer(card, request, { var: { cut: "Pizza 🍕".slice(0, -1) } });
  expect(codes).toEqual([]);
  expect(JSON.stringify(body)).toContain("Pizza \ufffd");
  expect(JSON.stringify(body)).not.toContain("ud83c");
});

test.each([
  ["background", { background: "{{var.cdn}}/a.png" }],
  ["image", { image: "{{var.cdn}}/a.png" }],
  ["image.large", { image: { small: "{{{var.cdn}}}/a.png", large: "{{var.cdn}}/a.png" } }],
  ["items.image", { items: { from: "var.cdn", title: "A", image: "{{this}}/a.png" } }],
])("a URL that was encoded as data is reported at screen.%s, with the fix", async (path, screen) => {
  const turn = { var: { cdn: "https://cdn.example.com" } };
  const { diagnostics } = await answer({ screen: { title: "Shops", ...screen } }, alexa(), turn);
  expect(diagnostics).toMatchObject([
    { code: "bad-url", file: `cards[0].screen.${path}`, hint: expect.stringContaining("{{{") },
  ]);
});

test("a delegate that is left out does not open the microphone on silence", async () => {
  const { body } = await answer({ delegate: true }, alexa({ dialogState: "COMPLETED" }));
  expect(body.response).toEqual({ shouldEndSession: true });
});

test.each([
  [{ intent: 5 }, /needs an intent/],
  [{ session: "{}" }, /session must be an object/],
  [{ inputs: ["red"] }, /inputs must be an object/],
  [{ platform: "google" }, /one of alexa, dialogflow-es, dialogflow-cx/],
])("the turn %j is refused by name", async (turn, message) => {
  const fault = { code: "bad-turn", message: expect.stringMatching(message) };
  const skill = await createSkill({ cards: [{ intent: "Ask", speech: "Hi." }] });
  expect(await faultOf(skill.reply({ intent: "Ask", ...turn }))).toMatchObject(fault);
  const { body, diagnostics } = await answer({ intent: "Error", speech: "Oops." }, es(), turn);
  expect([body.fulfillmentText, diagnostics]).toMatchObject(["Oops.", [fault]]);
});

test("a turn's tables may be null", async () => {
  const card = { intent: "Ask", page: { from: "range 5", size: 2 }, speech: "{{page.remaining}}" };
  const skill = await createSkill({ cards: [card] });
  expect((await skill.reply({ intent: "Ask", inputs: null, session: null, user: null })).text).toBe("3");
});
