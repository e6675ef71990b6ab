import { createWebhook } from "cuecard/webhook";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  alexaRequest,
  cxRequest,
  esRequest,
  greeter,
  outcomeOf,
  post,
  SECRET,
  SECRET_HEADER,
  signedPost,
  trusting,
} from "./support.js";

const skill = await greeter();
const basic = (text, scheme = "Basic") => ({ authorization: `${scheme} ${Buffer.from(text).toString("base64")}` });
const login = { username: "bot", password: "pä:ss" };
const [WRONG, UNSET] = ["401 bad-credentials", "403 verification-not-set-up"];

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["ES", esRequest("Hello")],
  ["CX", cxRequest("Hello")],
])("Dialogflow %s", (_, body) => {
  test.each([
    [{ secret: SECRET }, SECRET_HEADER, "200"],
    [{ secret: SECRET }, { "x-cuecard-secret": SECRET + SECRET }, WRONG],
    [{ secret: SECRET }, { "x-cuecard-secret": SECRET.slice(0, -1) }, WRONG],
    [{ secret: SECRET }, { "x-cuecard-secret": SECRET.toUpperCase() }, WRONG],
    [{ secret: SECRET }, {}, WRONG],
    [{ secret: SECRET, header: "X-Key" }, { "x-key": SECRET }, "200"],
    [{ secret: SECRET, header: "X-Key" }, SECRET_HEADER, WRONG],
    [login, basic("bot:pä:ss"), "200"],
    [login, basic("bot:pä:ss", "basic"), "200"],
    [login, basic("bot:pä:ss", "Bearer"), WRONG],
    [login, basic("bat:pä:ss"), WRONG],
    [login, basic("bot:"), WRONG],
    [login, {}, WRONG],
    [{ ...login, secret: SECRET }, { ...basic("bot:pä:ss"), ...SECRET_HEADER }, "200"],
    [{ ...login, secret: SECRET }, basic("bot:pä:ss"), WRONG],
    [{ ...login, secret: SECRET }, SECRET_HEADER, WRONG],
    [{ secret: "" }, { "x-cuecard-secret": "" }, UNSET],
    [{ username: "bot", password: "" }, basic("bot:"), UNSET],
    [{ username: "bot", secret: SECRET }, SECRET_HEADER, UNSET],
    [undefined, SECRET_HEADER, UNSET],
  ])("with %j, the headers %j give %s", async (dialogflow, headers, outcome) => {
    const webhook = createWebhook(skill, { dialogflow, env: {}, onDiagnostic() {} });
    expect(await outcomeOf(webhook(post(body, headers)))).toBe(outcome);
  });
});

test("one platform's credentials do not open the other", async () => {
  const webhook = createWebhook(skill, trusting());
  expect(await outcomeOf(webhook(signedPost(esRequest("Hello"))))).toBe(WRONG);
  expect(await outcomeOf(webhook(post(alexaRequest("Hello"), SECRET_HEADER)))).toBe("400 bad-signature");
});

test("a body of two shapes is answered only as the platform that it was verified as", async () => {
  const body = { ...alexaRequest("Hello"), ...esRequest("Hello") };
  const webhook = createWebhook(skill, trusting());
  const [asAlexa, asEs] = await Promise.all(
    [signedPost(body), post(body, SECRET_HEADER)].map(async (request) => (await webhook(request)).json()),
  );
  expect(asAlexa.fulfillmentText ?? asEs.response).toBeUndefined();
  expect(asAlexa.response ?? asEs.fulfillmentText).toBeDefined();
});

test("settings come from the options, then a Worker's env, then process.env", async () => {
  vi.stubEnv("CUECARD_DIALOGFLOW_SECRET", "process");
  const worker = { CUECARD_DIALOGFLOW_SECRET: "worker" };
  const accepted = async (options, env) => {
    const send = (secret) =>
      createWebhook(skill, options)(post(esRequest("Hello"), { "x-cuecard-secret": secret }), env);
    const secrets = ["option", "worker", "process"];
    const responses = await Promise.all(secrets.map(send));
    return secrets.filter((_, index) => responses[index].ok);
  };
  expect(await accepted({ dialogflow: { secret: "option" } }, worker)).toEqual(["option"]);
  expect(await accepted({}, worker)).toEqual(["worker"]);
  expect(await accepted({}, {})).toEqual(["process"]);
});

test("every setting has a variable", async () => {
  const { alexa, fetch } = trusting();
  const webhook = createWebhook(skill, { fetch });
  const env = {
    CUECARD_ALEXA_SKILL_ID: alexa.skillId,
    CUECARD_ALEXA_ROOTS: alexa.roots,
    CUECARD_DIALOGFLOW_USERNAME: "bot",
    CUECARD_DIALOGFLOW_PASSWORD: "pass",
    CUECARD_DIALOGFLOW_SECRET: SECRET,
    CUECARD_DIALOGFLOW_HEADER: "X-Key",
  };
  expect(await outcomeOf(webhook(signedPost(alexaRequest("Hello")), env))).toBe("200");
  expect(await outcomeOf(webhook(post(esRequest("Hello"), { ...basic("bot:pass"), "x-key": SECRET }), env))).toBe(
    "200",
  );
  expect(await outcomeOf(webhook(post(esRequest("Hello"), { "x-key": SECRET }), env))).toBe(WRONG);
});

test("a missing setting is told to the host once, with its name", async () => {
  const told = [];
  const webhook = createWebhook(skill, { env: {}, onDiagnostic: ({ hint }) => told.push(hint) });
  for (const body of [alexaRequest(), alexaRequest(), esRequest("Hello"), cxRequest("Hello")])
    await webhook(post(body));
  expect(told).toEqual([
    expect.stringContaining("CUECARD_ALEXA_SKILL_ID"),
    expect.stringContaining("CUECARD_DIALOGFLOW_SECRET"),
  ]);
});
