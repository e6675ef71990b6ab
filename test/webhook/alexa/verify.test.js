import { createWebhook } from "cuecard/webhook";
import { expect, test } from "vitest";
import { CHAIN_URL, leaf, middle, signedHeaders } from "../authority.js";
import { alexaRequest, greeter, outcomeOf, post, SKILL_ID, signedPost, trusting } from "../support.js";

const skill = await greeter();
const NOW = Date.parse("2030-01-01T12:00:00Z");
const hello = (options) => alexaRequest("Hello", options);

test("answers a signed request, whatever its spacing and characters", async () => {
  const body = JSON.stringify(hello({ slots: { name: "Zoë" } }), null, 3);
  const response = await createWebhook(skill, trusting())(post(body, signedHeaders(body)));
  expect((await response.json()).response.outputSpeech.ssml).toBe("<speak>Hello Zoë.</speak>");
});

test.each([
  ["of another body", (body) => signedHeaders(`${body} `)],
  ["by another key", (body) => signedHeaders(body, "Middle")],
  ["that is not base64", (body) => ({ ...signedHeaders(body), "Signature-256": "%%%%" })],
  ["that is cut short", (body) => ({ ...signedHeaders(body), "Signature-256": "AAAAA" })],
  [
    "only in the old header",
    (body) => ({ SignatureCertChainUrl: CHAIN_URL, Signature: signedHeaders(body)["Signature-256"] }),
  ],
  ["that is absent", () => ({})],
])("refuses a signature %s", async (_, headersOf) => {
  const body = JSON.stringify(hello());
  expect(await outcomeOf(createWebhook(skill, trusting())(post(body, headersOf(body))))).toBe("400 bad-signature");
});

test.each([
  ["https://s3.amazonaws.com:443/echo.api/echo-api-cert.pem", true],
  ["HTTPS://S3.amazonaws.com/echo.api/../echo.api/echo-api-cert.pem", true],
  [`${CHAIN_URL}?again=1#x`, true],
  ["http://s3.amazonaws.com/echo.api/echo-api-cert.pem", false],
  ["https://s3.amazonaws.com:563/echo.api/echo-api-cert.pem", false],
  ["https://s3.amazonaws.com/EcHo.aPi/echo-api-cert.pem", false],
  ["https://s3.amazonaws.com/echo.api.example/cert.pem", false],
  ["https://s3.amazonaws.com/echo.api/../other/cert.pem", false],
  ["https://s3.amazonaws.com/echo.api/%2e%2e/other/cert.pem", false],
  ["https://s3.amazonaws.com.example/echo.api/cert.pem", false],
  ["https://s3.amazonaws.com@other.example/echo.api/cert.pem", false],
  ["cert.pem", false],
  ["", false],
])("the certificate URL %j is taken: %s", async (url, taken) => {
  const options = trusting();
  const outcome = await outcomeOf(createWebhook(skill, options)(signedPost(hello(), { SignatureCertChainUrl: url })));
  expect([outcome, options.asked]).toEqual(taken ? ["200", [CHAIN_URL]] : ["400 bad-certificate-url", []]);
});

test.each([
  ["2030-01-01T11:57:30Z", "IntentRequest", true],
  ["2030-01-01T13:00:00.000+01:00", "IntentRequest", true],
  ["2030-01-01T12:02:30Z", "IntentRequest", true],
  ["2030-01-01T11:57:29Z", "IntentRequest", false],
  ["2030-01-01T12:02:31Z", "IntentRequest", false],
  ["2030-01-01T11:00:00Z", "AlexaSkillEvent.SkillEnabled", true],
  ["2030-01-01T10:59:59Z", "AlexaSkillEvent.SkillEnabled", false],
  ["2030-01-01T12:30:00Z", "AlexaSkillEvent.SkillEnabled", false],
  ["2030-01-01T12:00:00", "IntentRequest", false],
  ["2030-13-01T12:00:00Z", "IntentRequest", false],
  ["soon", "IntentRequest", false],
  [NOW, "IntentRequest", false],
  [undefined, "IntentRequest", false],
])("the timestamp %j of an %s is taken: %s", async (timestamp, type, taken) => {
  const webhook = createWebhook(skill, { ...trusting(), now: () => NOW });
  expect(await outcomeOf(webhook(signedPost(hello({ timestamp, type }))))).toBe(taken ? "200" : "400 bad-timestamp");
});

test.each([
  [["other", SKILL_ID], "200"],
  [`other, ${SKILL_ID}`, "200"],
  [`${SKILL_ID}-2`, "400 wrong-skill"],
  [[], "403 verification-not-set-up"],
  [" ", "403 verification-not-set-up"],
])("the skill id setting %j gives %s", async (skillId, outcome) => {
  const options = trusting();
  const webhook = createWebhook(skill, { ...options, alexa: { ...options.alexa, skillId }, onDiagnostic() {} });
  expect(await outcomeOf(webhook(signedPost(hello())))).toBe(outcome);
});

test("fetches a certificate once, and stops trusting it when it expires", async () => {
  let now = NOW;
  const options = { ...trusting(leaf({ until: "2030-01-01T12:00:10Z" }) + middle()), now: () => now };
  const webhook = createWebhook(skill, options);
  const send = () => outcomeOf(webhook(signedPost(hello({ timestamp: new Date(now).toISOString() }))));
  expect([...(await Promise.all([send(), send()])), await send()]).toEqual(["200", "200", "200"]);
  expect(options.asked).toHaveLength(1);
  now += 11_000;
  expect(await send()).toBe("400 bad-certificate");
});

test.each([
  ["fails", () => Promise.reject(new Error("offline"))],
  ["is not found", async () => new Response(leaf() + middle(), { status: 404 })],
  [
    "redirects",
    async (_, { redirect }) => new Response(leaf() + middle(), { status: redirect === "manual" ? 302 : 200 }),
  ],
  ["is too large", async () => new Response(leaf() + middle() + " ".repeat(40_000))],
])("refuses while the certificate's download %s, and tries again", async (_, failing) => {
  const options = trusting();
  const fetches = [failing, options.fetch];
  const webhook = createWebhook(skill, { ...options, fetch: (...args) => fetches.shift()(...args) });
  expect(await outcomeOf(webhook(signedPost(hello())))).toBe("400 certificate-unavailable");
  expect(await outcomeOf(webhook(signedPost(hello())))).toBe("200");
});
