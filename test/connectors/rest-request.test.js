import { inspect } from "node:util";
import { createSkill } from "cuecard";
import { createWebhook } from "cuecard/webhook";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { esRequest, post } from "../webhook/support.js";
import { skillWithApi } from "./api.js";

const withConnectors = (connectors, options) =>
  createSkill({ connectors, cards: [{ intent: "Ask", uses: "api", speech: "Fine." }], ...options });

describe("the URL", () => {
  test.each([
    ["{{env.API}}/a/{{inputs.x}}?q={{inputs.x}}", "https://a.example", "https://a.example/a/b%2F%3F%26?q=b%2F%3F%26"],
    ["{{ env.API }}/a", "https://a.example/v1/\n", "https://a.example/v1/a"],
    ["{{env.API}}?q=1", "https://a.example/v1", "https://a.example/v1?q=1"],
    ["{{env.API}}", "https://a.example/v1?k=1", "https://a.example/v1?k=1"],
    ["https://{{env.API}}.example:8/a", "eu", "https://eu.example:8/a"],
    ["https://a.example/?key={{env.API}}", "a&b", "https://a.example/?key=a%26b"],
  ])("%s with %j", async (rest, API, expected) => {
    const urls = [];
    const fetch = async (url) => Response.json(urls.push(url));
    await (await withConnectors({ api: { rest } }, { env: { API }, fetch })).reply({
      intent: "Ask",
      inputs: { x: "b/?&" },
    });
    expect(urls).toEqual([expected]);
  });

  test.each([
    "{{inputs.url}}",
    "{{{inputs.url}}}/a",
    "https://{{inputs.host}}/a",
    "https://a.example{{inputs.path}}",
    "https://a.example:{{inputs.port}}/",
    "{{env.API}}{{inputs.path}}",
    "{{lookup env inputs.name}}/a",
    "https://user:pass@a.example/",
    "https:///{{inputs.host}}",
    "https://a.example:port/",
    "file:///rows.json",
    "/rows",
  ])("%s does not compile", async (rest) => {
    await expect(withConnectors({ api: { rest } })).rejects.toMatchObject({
      code: "bad-connector",
      message: expect.stringContaining("origin"),
    });
  });

  test.each([
    [undefined, "missing-variable"],
    ["", "missing-variable"],
    ["a.example", "bad-origin"],
    ["https://", "bad-origin"],
    ["https://user:hunter2@a.example", "bad-origin"],
  ])("the origin %j fails the turn, naming the variable", async (API, code) => {
    const { ask } = await skillWithApi({}, undefined, { env: { API } });
    const error = await ask().catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringContaining("API") });
    expect(inspect(error)).not.toContain("hunter2");
  });

  test("a fault in it is placed at its tag", async () => {
    const rest = "{{env.API}}/a/{{nope 1}}";
    await expect(withConnectors({ api: { rest } })).rejects.toMatchObject({ code: "unknown-helper", column: 15 });
  });

  test("takes its origin from a Worker's env", async () => {
    const { origin, seen } = await skillWithApi();
    const webhook = createWebhook(await withConnectors({ api: { rest: "{{env.WORKER_API}}/a" } }), { verify: false });
    const response = await webhook(post(esRequest("Ask")), { WORKER_API: origin });
    expect([(await response.json()).fulfillmentText, seen[0].url]).toEqual(["Fine.", "/a"]);
  });
});

test("whatever the data, it adds no segment, parameter, header or JSON field", async () => {
  const { ask, seen } = await skillWithApi({
    url: "{{env.API}}/a/x{{var.x}}/b?q={{var.x}}",
    headers: { "X-Note": "<{{var.x}}>" },
    body: { note: "<{{var.x}}>" },
  });
  await ask({ var: { x: "" } });
  const pieces = fc.oneof(
    fc.constantFrom("\r\nX-Admin: 1", "/../", "&b=", "#", '","a":"', "\0", "{{env.API}}"),
    fc.string({ unit: "binary" }),
  );
  const property = fc.asyncProperty(fc.array(pieces), async (parts) => {
    const x = parts.join("");
    await ask({ var: { x } });
    const { url, headers, body } = seen.at(-1);
    const [path, query] = url.split("?");
    expect(path.split("/").map(decodeURIComponent)).toEqual(["", "a", `x${x}`, "b"]);
    expect([...new URLSearchParams(query)]).toEqual([["q", x]]);
    expect(Object.keys(headers)).toEqual(Object.keys(seen[0].headers));
    expect(JSON.parse(body)).toEqual({ note: `<${x}>` });
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) });
});

test.each([
  ["/users/{{inputs.id}}/orders", ".."],
  ["/users/{{inputs.id}}/orders", undefined],
  ["/orders/{{inputs.id}}", undefined],
  ["/orders/{{inputs.id}}?key={{env.API}}", ""],
])("%s is not sent with the id %j", async (path, id) => {
  const { ask, seen } = await skillWithApi({ url: `{{env.API}}${path}` });
  await expect(ask({ inputs: { id } })).rejects.toMatchObject({ code: "unsafe-url" });
  expect(seen).toEqual([]);
});

test("headers take secrets and the user's token, and an empty one is left out", async () => {
  const headers = {
    "X-Key": "{{env.KEY}}",
    Authorization: "{{#if user.linked}}Bearer {{user.accessToken}}{{/if}}",
    Accept: "a/b",
  };
  const { ask, seen } = await skillWithApi({ headers }, undefined, { env: { KEY: "k&y\n" } });
  await ask({ user: { accessToken: "token" } });
  await ask();
  expect(seen[0].headers).toMatchObject({ "x-key": "k&y", authorization: "Bearer token", accept: "a/b" });
  expect(seen[1].headers).not.toHaveProperty("authorization");
});

test.each([
  [
    { body: { n: "{{inputs.n.number}}", list: ["{{var.tags}}", 1, null], 'a"': {} } },
    "POST",
    { n: 2, list: [["a"], 1, null], 'a"': {} },
  ],
  [{ body: { absent: "{{inputs.other}}" }, method: "PUT" }, "PUT", { absent: null }],
  [{ body: '{"tags": {{var.tags}}, "text": "n={{inputs.n}}"}' }, "POST", { tags: ["a"], text: "n=2" }],
])("sends %j as JSON", async (rest, method, expected) => {
  const { ask, seen } = await skillWithApi(rest);
  await ask({ inputs: { n: "2" }, var: { tags: ["a"] } });
  expect(seen).toMatchObject([{ method, headers: { "content-type": "application/json" } }]);
  expect(JSON.parse(seen[0].body)).toEqual(expected);
});

test("waits for the connectors that it reads", async () => {
  const connectors = { account: async () => ({ id: 7 }) };
  const { ask, seen } = await skillWithApi({ url: "{{env.API}}/{{connectors.account.id}}" }, undefined, { connectors });
  await ask();
  expect(seen[0].url).toBe("/7");
});

test("is not sent once the turn has run out of time", async () => {
  const urls = [];
  const connectors = { account: { run: () => new Promise(() => {}), optional: true } };
  const options = { connectors, deadline: 50, fetch: async (url) => Response.json(urls.push(url)) };
  const { ask } = await skillWithApi({ body: ["{{connectors.account.length}}"] }, undefined, options);
  await expect(ask()).rejects.toMatchObject({ code: "connector-timeout" });
  expect(urls).toEqual([]);
});

const URL = "https://a.example/";

test.each([
  [{ api: { rest: { url: URL, method: "GET", body: {} } } }, "cannot have a body"],
  [{ api: { rest: { url: URL, headers: { "A: b": "c" } } } }, "not a header"],
  [{ api: { rest: { url: URL, headers: { Host: "{{inputs.x}}" } } } }, "not a header"],
  [{ api: { rest: `${URL}{{lookup env inputs.x}}` } }, "all of env"],
  [{ api: { rest: { url: URL, timeout: "2s" } } }, "milliseconds"],
  [{ api: { rest: { url: URL, row: "a" } } }, 'no field "row"'],
  [{ api: { rest: "" } }, "no source"],
  [{ api: { rest: `${URL}{{connectors.api.id}}` } }, "its own result"],
  [{ api: { rest: `${URL}{{connectors.b.id}}` }, b: { rest: `${URL}{{connectors.api.id}}` } }, "its own result"],
])("%j is refused", async (connectors, words) => {
  await expect(withConnectors(connectors)).rejects.toThrow(words);
});

describe("no secret reaches a diagnostic", () => {
  const KEY = `hunter2${"x".repeat(100)}`;
  const user = { accessToken: "hunter2-token" };
  const echo = (status) => (response, sent) => void response.writeHead(status).end(`hunter2 ${inspect(sent)}`);

  test.each([
    ["a helper's error", { headers: { a: "{{dateFormat (uppercase env.KEY)}}" } }],
    ["a helper's error about the token", { body: { a: "{{add user.accessToken 1}}" } }],
    ["log and debug", { headers: { a: "{{log env.KEY}}{{debug}}", b: "{{debug}}{{log user}}" } }],
    ["invalid JSON", { body: "{{{env.KEY}}}" }],
    ["an error status", { url: "{{env.API}}/?key={{env.KEY}}" }, echo(500)],
    ["an answer that is not JSON", { url: "{{env.API}}/?key={{env.KEY}}" }, echo(200)],
    ["a bad redirect", {}, (response) => void response.writeHead(302, { location: "http://[hunter2" }).end()],
    ["an error of fetch", { url: "{{env.API}}/?key={{env.KEY}}" }, undefined, (url) => Promise.reject(new Error(url))],
  ])("through %s", async (_, rest, answer, fetch) => {
    const { ask, diagnostics } = await skillWithApi(rest, answer, { env: { KEY }, fetch });
    await ask({ user }).catch((error) => diagnostics.push(error));
    expect(diagnostics).not.toEqual([]);
    expect(inspect(diagnostics, { depth: 9 })).not.toMatch(/hunter2/i);
  });
});
