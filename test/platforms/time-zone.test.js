import { afterEach, expect, test, vi } from "vitest";
import { alexa, answering, wordsOf } from "./requests.js";

const [IN_TOKYO, IN_UTC] = ["21:00", "12:00"];
const from = (deviceId = "device-1", apiEndpoint = "https://api.eu.amazonalexa.com") =>
  alexa({ system: { apiEndpoint, apiAccessToken: "token-1", device: { deviceId } } });

/** A skill that says the time, and the mock that stands for Amazon. */
async function clock(reply = () => Response.json("Asia/Tokyo"), deviceTimeZone = true) {
  const fetch = vi.fn(async () => reply());
  const respond = await answering(
    { speech: "{{dateFormat '2027-03-09T12:00:00Z' 'HH:mm'}}" },
    { deviceTimeZone, fetch },
  );
  return { fetch, respond, ask: async (request = from()) => wordsOf((await respond(request)).body) };
}

afterEach(() => vi.useRealTimers());

test("the device's zone is asked for once, with the token, and without redirects", async () => {
  const { fetch, ask } = await clock();
  expect([...(await Promise.all([ask(), ask()])), await ask()]).toEqual([IN_TOKYO, IN_TOKYO, IN_TOKYO]);
  expect(fetch.mock.calls).toMatchObject([
    [
      "https://api.eu.amazonalexa.com/v2/devices/device-1/settings/System.timeZone",
      { headers: { authorization: "Bearer token-1" }, redirect: "manual" },
    ],
  ]);
});

test("it is asked for again for another device, and after an hour", async () => {
  const { fetch, ask } = await clock();
  vi.useFakeTimers({ toFake: ["Date"] });
  await ask();
  await ask(from("device-2"));
  vi.setSystemTime(Date.now() + 59 * 60_000);
  await ask();
  expect(fetch).toHaveBeenCalledTimes(2);
  vi.setSystemTime(Date.now() + 2 * 60_000);
  await ask();
  expect(fetch).toHaveBeenCalledTimes(3);
});

test("the oldest of over 1000 devices is forgotten", async () => {
  const { fetch, ask } = await clock();
  for (let device = 0; device <= 1000; device++) await ask(from(`d${device}`));
  await ask(from("d1000"));
  await ask(from("d0"));
  expect(fetch).toHaveBeenCalledTimes(1002);
});

test("a skill that does not opt in asks nothing", async () => {
  const { fetch, ask } = await clock(undefined, false);
  expect(await ask()).toBe(IN_UTC);
  expect(fetch).not.toHaveBeenCalled();
});

test.each([
  ["device-1", "http://api.amazonalexa.com"],
  ["device-1", "https://api.amazonalexa.com.example.com"],
  ["device-1", "https://api.amazonalexa.com@example.com"],
  ["device-1", "https://example.com/https://api.amazonalexa.com"],
  ["device-1", "https://api.amazonalexa.com:8443"],
  ["../other", undefined],
  ["..", undefined],
])("nothing is sent for %s at %s", async (deviceId, endpoint) => {
  const { fetch, ask } = await clock();
  expect(await ask(from(deviceId, endpoint))).toBe(IN_UTC);
  expect(fetch).not.toHaveBeenCalled();
});

test.each([
  ["a refusal", () => Response.json("Asia/Tokyo", { status: 403 })],
  ["a redirect", () => Response.redirect("https://example.com/")],
  ["no JSON", () => new Response("<html>")],
  ["no zone", () => Response.json("Mars/Olympus")],
  ["a failure", () => Promise.reject(new Error("down"))],
  ["no answer", () => new Promise(() => {})],
])("after %s the skill warns, uses its own zone, and does not ask again at once", async (_, reply) => {
  const { fetch, respond, ask } = await clock(reply);
  const { body, codes } = await respond(from());
  expect([wordsOf(body), await ask()]).toEqual([IN_UTC, IN_UTC]);
  expect(codes).toEqual(["time-zone-unknown"]);
  expect(fetch).toHaveBeenCalledTimes(1);
});
