import { createSkill } from "cuecard";
import { buildRequest } from "cuecard/testing";
import { expect, test, vi } from "vitest";
import { faultOf } from "../support/cards.js";

const broken = { intent: "Ask", speech: "{{divide 1 0}}", session: { lost: true } };

async function respond(cards, turn, over) {
  const reported = [];
  const skill = await createSkill({ cards, onDiagnostic: ({ code }) => reported.push(code) });
  const body = await skill.respond(buildRequest("alexa", { intent: "Ask", ...turn }), over);
  return { said: body.response.outputSpeech?.ssml, session: body.sessionAttributes, reported };
}

test("a failure is reported and answered by the Error card, with the session as it was", async () => {
  expect(await respond([broken, { intent: "Error", speech: "Oops." }], { session: { kept: 1 } })).toEqual({
    said: "<speak>Oops.</speak>",
    session: { kept: 1 },
    reported: ["bad-argument"],
  });
});

test("without a working Error card there is an apology in the user's language", async () => {
  expect((await respond([broken])).said).toMatch(/^<speak>Sorry, /);
  expect(await respond([broken, { ...broken, intent: "Error" }], { locale: "de-DE" })).toMatchObject({
    said: expect.stringMatching(/^<speak>Entschuldigung/),
    reported: ["bad-argument", "bad-argument"],
  });
});

test("a session that cannot fit still gets an answer", async () => {
  const { said, reported } = await respond([{ intent: "Ask" }], { session: { big: "x".repeat(200_000) } });
  expect([said, reported]).toEqual([expect.stringContaining("Sorry"), ["response-too-large"]]);
});

test("the second argument is laid over the request", async () => {
  const cards = [{ intent: "Ask", speech: "{{inputs.a}} {{inputs.b}} {{settings.unit}} {{dateFormat now}}" }];
  const over = { inputs: { b: "host" }, settings: { unit: "km" }, now: "2027-03-09T12:00:00Z" };
  expect((await respond(cards, { inputs: { a: "said", b: "said" } }, over)).said).toBe(
    "<speak>said host km Mar 9, 2027</speak>",
  );
});

test("with no onDiagnostic a failure goes to the console, and a logger that throws costs nothing", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {
    throw new Error("full disk");
  });
  const body = await (await createSkill({ cards: [broken] })).respond(buildRequest("dialogflow-es", { intent: "Ask" }));
  expect(logged.mock.calls).toEqual([[expect.stringContaining("cards[0].speech:1:1: error:")]]);
  expect(body.fulfillmentText).toContain("Sorry");
  logged.mockRestore();
});

test.each([undefined, null, "{}", [], {}, { request: 1 }])("%j is no request", async (body) => {
  const skill = await createSkill({ cards: [broken] });
  expect(await faultOf(skill.respond(body))).toMatchObject({ code: "unknown-request" });
});
