import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { inProject } from "../support/folder.js";
import { runServer } from "../webhook/process.js";
import { alexaRequest, outcomeOf, post, SECRET, SECRET_HEADER } from "../webhook/support.js";

const ES_BODY = readFileSync(inProject("examples/store-finder/requests/dialogflow-es.json"), "utf8");
const findStore = () => alexaRequest("FindStore", { slots: { zip: "80123" } });

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("the Lambda example answers Alexa's trigger and a function URL", async () => {
  vi.stubEnv("CUECARD_DIALOGFLOW_SECRET", SECRET);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const { handler } = await import("../../examples/hosts/lambda.mjs");
  expect((await handler(findStore())).response.outputSpeech.ssml).toContain("Salt &amp; Rye");
  const result = await handler({ requestContext: { http: { method: "POST" } }, headers: SECRET_HEADER, body: ES_BODY });
  expect([result.statusCode, JSON.parse(result.body).fulfillmentText]).toEqual([200, expect.stringContaining("80521")]);
  expect(log.mock.calls.map(([line]) => JSON.parse(line).platform)).toEqual(["alexa", "dialogflow-es"]);
});

test("the Express example serves the skill beside its own routes", async () => {
  const { url } = await runServer("examples/hosts/express.mjs", [], { CUECARD_DIALOGFLOW_SECRET: SECRET });
  const response = await fetch(post(ES_BODY, SECRET_HEADER, `${url}/webhook`));
  expect((await response.json()).fulfillmentText).toContain("80521");
  expect(await outcomeOf(fetch(post(ES_BODY, {}, `${url}/webhook`)))).toBe("401 bad-credentials");
  expect(await (await fetch(url)).json()).toEqual({ skill: expect.stringContaining("store finder") });
});

test("the ask-sdk-core example shares a conversation between cards and its own handlers", async () => {
  const { handler } = await import("../../examples/hosts/ask-sdk.mjs");
  let attributes;
  const say = async (intent, slots) => {
    const { response, sessionAttributes } = await handler(alexaRequest(intent, { slots, attributes }));
    attributes = JSON.parse(JSON.stringify(sessionAttributes));
    return [response.outputSpeech.ssml, response.shouldEndSession];
  };
  expect(await say()).toEqual([expect.stringContaining("Welcome"), false]);
  const found = await say("FindStore", { zip: "80123" });
  expect(found).toEqual([expect.stringContaining("The nearest is Salt &amp; Rye"), false]);
  expect(await say("AMAZON.RepeatIntent")).toEqual(found);
  expect(await say("ReserveBasket")).toEqual([expect.stringContaining("reserved"), false]);
  expect(await say("ContactStore")).toEqual([expect.stringContaining("salt-and-rye@example.com"), true]);
  expect(attributes).toMatchObject({ store: "rye", basketAt: "rye" });
});
