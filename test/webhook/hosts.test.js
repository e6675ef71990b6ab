import { once } from "node:events";
import { connect } from "node:net";
import { createLambdaHandler, createNodeHandler, createWebhook } from "cuecard/webhook";
import express from "express";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { signedHeaders } from "./authority.js";
import {
  alexaRequest,
  cxRequest,
  esRequest,
  greeter,
  listen,
  outcomeOf,
  post,
  SECRET_HEADER,
  trusting,
} from "./support.js";

const skill = await greeter();
const MEGABYTE = 1024 * 1024;
const JSON_TYPE = { "content-type": "application/json" };

const overHttp = async (listener) => {
  const origin = await listen(listener);
  return (init) => fetch(origin, { duplex: "half", ...init, headers: { ...JSON_TYPE, ...init.headers } });
};
const behind = (parser) => (options) => overHttp(express().use(parser).use(createNodeHandler(skill, options)));
const onLambda = (eventOf) => (options) => async (init) => {
  const bytes = Buffer.from(await new Response(init.body).arrayBuffer());
  const { statusCode, headers, body } = await createLambdaHandler(skill, options)(eventOf(init, bytes));
  return new Response(body, { status: statusCode, headers });
};
// Cloud Functions keeps the bytes in this way.
const keepRaw = (request, _, bytes) => Object.assign(request, { rawBody: bytes });

const HOSTS = {
  fetch: (options) => (init) =>
    createWebhook(skill, options)(new Request("http://localhost/", { duplex: "half", ...init })),
  "node:http": (options) => overHttp(createNodeHandler(skill, options)),
  Express: behind(express.urlencoded()),
  "Express with raw()": behind(express.raw({ type: "*/*", limit: "9mb" })),
  "Express with text()": behind(express.text({ type: "*/*", limit: "9mb" })),
  "a function URL": onLambda(({ method, headers }, bytes) => ({
    version: "2.0",
    requestContext: { http: { method } },
    headers: Object.fromEntries(new Headers(headers)),
    body: bytes.toString("base64"),
    isBase64Encoded: true,
  })),
  "API Gateway": onLambda(({ method, headers }, bytes) => ({
    httpMethod: method,
    requestContext: {},
    headers: headers ?? null,
    body: bytes.toString() || null,
  })),
};

describe.each(Object.entries(HOSTS))("on %s", (_, open) => {
  test("answers each platform after verifying it", async () => {
    const send = await open(trusting());
    const answer = async (request, headersOf) => {
      const body = JSON.stringify(request, null, 1);
      expect((await send({ method: "POST", body })).ok).toBe(false);
      const response = await send({ method: "POST", body, headers: headersOf(body) });
      expect(response.headers.get("content-type")).toBe("application/json; charset=utf-8");
      return response.json();
    };
    const alexa = await answer(alexaRequest("Hello", { slots: { name: "Zoë" } }), signedHeaders);
    expect(alexa.response.outputSpeech.ssml).toBe("<speak>Hello Zoë.</speak>");
    expect((await answer(esRequest("Hello"), () => SECRET_HEADER)).fulfillmentText).toBe("Hello there.");
    const cx = await answer(cxRequest("Hello"), () => SECRET_HEADER);
    expect(cx.fulfillmentResponse.messages[0].text.text).toEqual(["Hello there."]);
  });

  test("refuses bad input with a short reason, and goes on", async () => {
    const send = await open({ verify: false });
    const padded = (size) => JSON.stringify(esRequest("Hello")).padEnd(size);
    for (const [body, outcome] of [
      ["", "400 bad-json"],
      ['{"version":', "400 bad-json"],
      ["null", "400 unknown-request"],
      ['"text"', "400 unknown-request"],
      ['{"__proto__":{"version":"1.0"}}', "400 unknown-request"],
      ["[".repeat(200_000) + "]".repeat(200_000), "400 unknown-request"],
      [padded(MEGABYTE + 1), "413 body-limit"],
      [`"${"é".repeat(MEGABYTE / 2)}"`, "413 body-limit"],
      [new Blob([padded(3 * MEGABYTE)]).stream(), "413 body-limit"],
      [padded(MEGABYTE), "200"],
    ]) {
      expect(await outcomeOf(send({ method: "POST", body }))).toBe(outcome);
    }
    const response = await send({ method: "GET" });
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"]);
    expect(await response.json()).toEqual({ code: "wrong-method", message: "Send a POST." });
  });
});

describe("behind a JSON parser", () => {
  const body = JSON.stringify(alexaRequest("Hello"), null, 1);
  const signed = { method: "POST", body, headers: signedHeaders(body) };

  test("verifies Alexa by the raw body that the host kept", async () => {
    const send = await behind(express.json({ verify: keepRaw }))(trusting());
    expect(await outcomeOf(send(signed))).toBe("200");
  });

  test("without it, refuses Alexa with the fix and still answers Dialogflow", async () => {
    const send = await behind(express.json())({ ...trusting(), onDiagnostic() {} });
    const response = await send(signed);
    expect([response.status, (await response.json()).hint]).toEqual([
      403,
      expect.stringContaining("before express.json()"),
    ]);
    const es = { method: "POST", body: JSON.stringify(esRequest("Hello")), headers: SECRET_HEADER };
    expect(await outcomeOf(send(es))).toBe("200");
  });
});

test("a sender that hangs up in the middle of a body does not stop the server", async () => {
  let onRequest;
  const logged = new Promise((resolve) => (onRequest = resolve));
  const origin = await listen(createNodeHandler(skill, { verify: false, onRequest }));
  const socket = connect(new URL(origin).port, "127.0.0.1");
  await once(socket, "connect");
  socket.write("POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 100\r\n\r\n{", () => socket.destroy());
  expect(await logged).toMatchObject({ status: 400, code: "bad-json" });
  expect(await outcomeOf(fetch(post(esRequest("Hello"), {}, origin)))).toBe("200");
});

test("any value in any field of a request gives an answer or a 400", async () => {
  const webhook = createWebhook(await greeter({ onDiagnostic() {} }), { verify: false });
  const pathsOf = (value) =>
    Object.entries(typeof value === "object" ? value : {}).flatMap(([key, inner]) => [
      [key],
      ...pathsOf(inner).map((path) => [key, ...path]),
    ]);
  const requests = [
    alexaRequest("Hello", { slots: { name: "a" } }),
    esRequest("Hello", { name: "a" }),
    cxRequest("Hello", { name: "a" }),
  ];
  const places = requests.flatMap((request) => pathsOf(request).map((path) => [request, path]));
  const property = fc.asyncProperty(fc.constantFrom(...places), fc.jsonValue(), async ([request, path], value) => {
    const body = structuredClone(request);
    path.slice(0, -1).reduce((parent, key) => parent[key], body)[path.at(-1)] = value;
    expect(["200", "400 unknown-request"]).toContain(await outcomeOf(webhook(post(body))));
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });
});
