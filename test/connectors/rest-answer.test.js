import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { esRequest } from "../webhook/support.js";
import { skillWithApi } from "./api.js";

const ROWS = [{ id: 1 }, { id: 2 }];
const redirect = (response, status, location) => void response.writeHead(status, { location }).end();

afterEach(() => vi.useRealTimers());

test.each([
  ["a list", {}, () => ROWS, ROWS],
  ["an object", {}, () => ({ id: 1 }), { id: 1 }],
  ["rows at a path", { rows: "data[0].items" }, () => ({ data: [{ items: ROWS }] }), ROWS],
  ["no rows", { rows: "items" }, () => ({ items: [] }), []],
  ["204", { rows: "items" }, (response) => void response.writeHead(204).end(), []],
  ["a byte order mark", {}, (response) => void response.end("\ufeff[1]"), [1]],
  ["exactly the size cap", { maxBytes: 3 }, () => [1], [1]],
  ["a slow answer", {}, () => sleep(150, ROWS), ROWS],
])("reads %s", async (_, rest, answer, expected) => {
  expect(await (await skillWithApi(rest, answer)).ask()).toEqual(expected);
});

function endless(response) {
  const timer = setInterval(() => response.write(" ".repeat(100_000)), 1);
  response.on("close", () => clearInterval(timer));
}

describe.each([
  ["hangs", { timeout: 100 }, () => {}, "connector-timeout", "100 ms"],
  ["hangs in the body", { timeout: 100 }, (response) => void response.write("["), "connector-timeout", "100 ms"],
  ["fails", {}, (response) => void response.writeHead(503).end("[]"), "connector-failed", "status 503"],
  ["is not found", {}, (response) => void response.writeHead(404).end("[]"), "connector-failed", "status 404"],
  ["hangs up", {}, (response) => void response.destroy(), "connector-failed", "connection failed"],
  ["is empty", {}, (response) => void response.end(), "connector-failed", "empty"],
  ["is null", {}, (response) => void response.end("null"), "connector-failed", "null"],
  ["is not JSON", {}, (response) => void response.end("<html>"), "connector-failed", "not JSON"],
  ["lacks the rows", { rows: "items" }, () => ({ error: "quota" }), "connector-failed", 'nothing at "items"'],
  ["is too large", { maxBytes: 2 }, () => [1], "connector-limit", "over 2 bytes"],
  ["never ends", {}, endless, "connector-limit", "over 1048576 bytes"],
  [
    "is too large once unpacked",
    {},
    (response) => void response.setHeader("content-encoding", "gzip").end(gzipSync(" ".repeat(2e6))),
    "connector-limit",
    "over 1048576 bytes",
  ],
  ["redirects for ever", {}, (response) => redirect(response, 302, "/again"), "connector-failed", "redirected"],
])("an answer that %s", (_, rest, answer, code, words) => {
  test("gives the Error card and a diagnostic", async () => {
    const { skill, diagnostics } = await skillWithApi(rest, answer);
    expect((await skill.respond(esRequest("Ask"))).fulfillmentText).toBe("That went wrong.");
    expect(diagnostics).toMatchObject([{ severity: "error", code, message: expect.stringContaining(words) }]);
  });

  test("gives an optional connector an empty list with error set", async () => {
    const { skill } = await skillWithApi(rest, answer, { optional: true });
    expect(await skill.reply({ intent: "Ask" })).toMatchObject({
      text: "Fine. Partly.",
      session: { result: [] },
      diagnostics: [{ severity: "warning", code }],
    });
  });
});

test("the turn's deadline ends a call before its own timeout", async () => {
  let closed;
  const hang = (response) => {
    closed = once(response, "close");
  };
  const { ask } = await skillWithApi({ timeout: 60_000 }, hang, { deadline: 1000 });
  await expect(ask()).rejects.toMatchObject({ code: "connector-timeout" });
  expect(await closed).toEqual([]);
});

test.each([
  [302, "GET", ""],
  [303, "GET", ""],
  [307, "POST", "[1]"],
])("follows a %i within the origin", async (status, method, body) => {
  const answer = (response, { url }) => (url === "/rows" ? redirect(response, status, "/moved") : ROWS);
  const { ask, seen } = await skillWithApi({ body: [1], headers: { "x-key": "k" } }, answer);
  expect(await ask()).toEqual(ROWS);
  expect(seen[1]).toMatchObject({ url: "/moved", method, body, headers: { "x-key": "k" } });
});

test("follows no redirect to another origin", async () => {
  const other = await skillWithApi();
  const { ask } = await skillWithApi({}, (response) => redirect(response, 307, other.origin));
  await expect(ask()).rejects.toThrow("another origin");
  expect(other.seen).toEqual([]);
});

describe("the cache", () => {
  const byQuery = { url: "{{env.API}}/?q={{var.q}}", cache: 60 };

  test.each([
    [undefined, 4],
    [0, 2],
    [60, 1],
  ])("set to %s, makes %i calls for three turns at once and one after", async (cache, calls) => {
    const { ask, seen } = await skillWithApi({ cache }, () => ROWS);
    expect([...(await Promise.all([ask(), ask(), ask()])), await ask()]).toEqual([ROWS, ROWS, ROWS, ROWS]);
    expect(seen).toHaveLength(calls);
  });

  test("forgets an answer after its time", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    let count = 0;
    const { ask } = await skillWithApi({ cache: 60 }, () => [++count]);
    const after = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds) && ask();
    expect([await ask(), await after(59_999), await after(1)]).toEqual([[1], [1], [2]]);
  });

  test.each([
    ["URL", { url: "{{env.API}}/{{user.accessToken}}" }],
    ["header", { headers: { authorization: "{{user.accessToken}}" } }],
    ["body", { body: ["{{user.accessToken}}"] }],
  ])("keeps users apart whose %s differs", async (_, rest) => {
    const { ask } = await skillWithApi({ ...rest, cache: 60 }, (_response, sent) =>
      JSON.stringify(sent).match(/user-\d/g),
    );
    const users = ["user-1", "user-2", "user-1"];
    expect((await Promise.all(users.map((accessToken) => ask({ user: { accessToken } })))).flat()).toEqual(users);
  });

  test("keeps no failure", async () => {
    const answers = [{ error: "busy" }, { items: ROWS }];
    const { ask } = await skillWithApi({ cache: 60, rows: "items" }, () => answers.shift());
    await expect(ask()).rejects.toMatchObject({ code: "connector-failed" });
    expect(await ask()).toEqual(ROWS);
  });

  test("holds the last 100 answers", async () => {
    const { ask, seen } = await skillWithApi(byQuery);
    for (const q of [...Array(101).keys(), 100, 1, 0]) await ask({ var: { q } });
    expect(seen.slice(101).map(({ url }) => url)).toEqual(["/?q=0"]);
  });

  test("gives each turn a copy of its own", async () => {
    const helpers = { spend: (row) => row.id-- };
    const cards = [{ intent: "Ask", session: { result: "{{spend connectors.api.first}}" } }];
    const { ask } = await skillWithApi({ cache: 60 }, () => ROWS, { helpers, cards });
    expect([await ask(), await ask(), await ask()]).toEqual([1, 1, 1]);
  });
});
