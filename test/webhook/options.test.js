import { createLambdaHandler, createWebhook } from "cuecard/webhook";
import { expect, test, vi } from "vitest";
import { alexaRequest, esRequest, greeter, outcomeOf, post, SECRET_HEADER, signedPost, trusting } from "./support.js";

const skill = await greeter({ onDiagnostic() {}, deadline: 200 });
const speechOf = async (response) => (await (await response).json()).response.outputSpeech.ssml;

test("turn adds to a turn, knowing the user and the request, and only after verification", async () => {
  const turn = vi.fn(async ({ user }, request) => ({
    settings: { name: `${user.id} of ${request.headers.get("x-town")}` },
  }));
  const webhook = createWebhook(skill, { ...trusting(), turn });
  await webhook(post(alexaRequest("Hello")));
  expect(turn).not.toHaveBeenCalled();
  expect(await speechOf(webhook(signedPost(alexaRequest("Hello"), { "x-town": "Ely" })))).toBe(
    "<speak>Hello user-1 of Ely.</speak>",
  );
});

test.each([
  ["rejects", () => Promise.reject(new Error("no database"))],
  ["hangs", () => new Promise(() => {})],
])("a turn that %s gives the Error card", async (_, turn) => {
  const logs = [];
  const webhook = createWebhook(skill, { verify: false, turn, onRequest: (log) => logs.push(log) });
  expect(await speechOf(webhook(post(alexaRequest("Hello"))))).toBe("<speak>That went wrong.</speak>");
  expect(logs).toMatchObject([{ status: 200, card: "Error", code: "turn-failed" }]);
});

test("onRequest hears of each request, and of nothing that the user said", async () => {
  const logs = [];
  const webhook = createWebhook(skill, { ...trusting(), onRequest: (log) => logs.push(log) });
  await webhook(post(esRequest("Hello", { name: "Ada" }), SECRET_HEADER));
  await webhook(post(esRequest("Hello")));
  const common = { platform: "dialogflow-es", milliseconds: expect.any(Number) };
  expect(logs).toEqual([
    { ...common, status: 200, intent: "Hello", card: "Hello" },
    { ...common, status: 401, code: "bad-credentials" },
  ]);
});

test("a listener that fails changes no answer", async () => {
  const fail = () => Promise.reject(new Error("disk full"));
  const webhook = createWebhook(skill, {
    dialogflow: trusting().dialogflow,
    env: {},
    onRequest: fail,
    onDiagnostic: fail,
  });
  expect(await outcomeOf(webhook(post(esRequest("Hello"), SECRET_HEADER)))).toBe("200");
  expect(await outcomeOf(webhook(post(alexaRequest("Hello"))))).toBe("403 verification-not-set-up");
});

test("an unforeseen error is a 500 whose cause only the host hears", async () => {
  const onDiagnostic = vi.fn();
  const now = () => JSON.parse("private");
  const response = await createWebhook(skill, { ...trusting(), now, onDiagnostic })(signedPost(alexaRequest("Hello")));
  expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining("private")]);
  expect(onDiagnostic.mock.calls).toMatchObject([
    [{ code: "webhook-failed", message: expect.stringContaining("private") }],
  ]);
});

test.each([createWebhook, createLambdaHandler])("a skill that was not awaited is refused at once", (create) => {
  expect(() => create(greeter())).toThrow(
    expect.objectContaining({ code: "bad-skill", hint: expect.stringContaining("await") }),
  );
});
