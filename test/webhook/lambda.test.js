import { createLambdaHandler } from "cuecard/webhook";
import { afterEach, expect, test, vi } from "vitest";
import { alexaRequest, esRequest, greeter, SKILL_ID, trusting } from "./support.js";

const skill = await greeter();
const HELLO = { response: { outputSpeech: { ssml: "<speak>Hello there.</speak>" } } };

afterEach(() => vi.unstubAllEnvs());

test("the direct trigger needs no setting", async () => {
  expect(await createLambdaHandler(skill, { env: {} })(alexaRequest("Hello"))).toMatchObject(HELLO);
});

test("the direct trigger checks the skill id when one is set", async () => {
  vi.stubEnv("CUECARD_ALEXA_SKILL_ID", SKILL_ID);
  const logs = [];
  const handler = createLambdaHandler(skill, { onRequest: (log) => logs.push(log) });
  expect(await handler(alexaRequest("Hello"))).toMatchObject(HELLO);
  await expect(handler(alexaRequest("Hello", { skillId: "other" }))).rejects.toMatchObject({ code: "wrong-skill" });
  expect(logs).toMatchObject([
    { status: 200, card: "Hello" },
    { status: 400, code: "wrong-skill" },
  ]);
});

test.each([
  [esRequest("Hello"), "verification-not-set-up"],
  [{ source: "aws.events" }, "unknown-request"],
  [null, "unknown-request"],
])("the direct trigger rejects %j", async (event, code) => {
  await expect(createLambdaHandler(skill, trusting())(event)).rejects.toMatchObject({ name: "CuecardError", code });
});

test.each([
  [{ requestContext: { http: { method: "POST" } }, body: JSON.stringify(alexaRequest("Hello")) }, 400],
  [{ httpMethod: "POST", body: JSON.stringify(alexaRequest("Hello")) }, 400],
  [{ httpMethod: "POST", body: "%", isBase64Encoded: true }, 400],
  [{ requestContext: {} }, 405],
  [{ headers: null }, 405],
])("an HTTP event does not pass for a direct one: %#", async (http, statusCode) => {
  const result = await createLambdaHandler(skill, trusting())({ ...alexaRequest("Hello"), ...http });
  expect(result).toMatchObject({ statusCode });
});
