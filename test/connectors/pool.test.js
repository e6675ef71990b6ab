import { createSkill } from "cuecard";
import { expect, test } from "vitest";
import { alexa, answering, wordsOf } from "../platforms/requests.js";
import { faultOf, replyOf } from "../support/cards.js";

const never = () => new Promise(() => {});
const down = () => Promise.reject(new Error("down"));

function counting(...names) {
  const ran = [];
  const connector = (name) => async () => {
    ran.push(name);
    return name === "empty" ? [] : [name];
  };
  return { ran, connectors: Object.fromEntries(names.map((name) => [name, connector(name)])) };
}

test("those of each when run as it is tried, then those of the card, its partials and uses, each once", async () => {
  const { ran, connectors } = counting("empty", "skipped", "a", "inPartial", "used", "later", "german");
  const skill = await createSkill({
    connectors,
    partials: { part: "{{#each var.rows}}{{@root.connectors.inPartial}}{{/each}}" },
    cards: [
      { intent: "Ask", when: "connectors.empty", speech: "{{connectors.skipped}}" },
      {
        intent: "Ask",
        when: "connectors.a",
        uses: "used",
        speech: "{{connectors.a}} {{connectors.empty.length}} {{> part}} {{lookup connectors 'used'}}",
        locales: { de: { speech: "{{connectors.german}}" } },
      },
      { intent: "Ask", when: "connectors.later" },
    ],
  });
  expect((await skill.reply({ intent: "Ask", var: { rows: [1] } })).text).toBe("a 0 inPartial used");
  expect(ran).toEqual(["empty", "a", "inPartial", "used"]);
});

test("a card's connectors run at the same time", async () => {
  let release;
  const waiting = new Promise((resolve) => {
    release = resolve;
  });
  const connectors = { first: () => waiting, second: () => release("freed") ?? "x" };
  expect((await replyOf({ speech: "{{connectors.first}} {{connectors.second}}" }, {}, { connectors })).text).toBe(
    "freed x",
  );
});

test("a result that the caller passes wins", async () => {
  const { ran, connectors } = counting("a");
  const reply = await replyOf({ speech: "{{connectors.a.length}}" }, { connectors: { a: [] } }, { connectors });
  expect([reply.text, ran]).toEqual(["0", []]);
});

test.each(["{{lookup connectors 'a'}}", "{{#with connectors}}{{a}}{{/with}}"])("%s points to uses", async (speech) => {
  const fault = await faultOf(replyOf({ speech }, {}, { connectors: counting("a").connectors }));
  expect(fault).toMatchObject({ code: "connector-not-run", hint: expect.stringContaining("uses: [a]") });
});

test("a function gets the context with the token and the raw request, and no message shows the token", async () => {
  const echo = ({ inputs, user, request }) => [`${inputs.zip.value} ${user.accessToken} ${request.raw.id}`];
  const turn = { inputs: { zip: "1" }, user: { accessToken: "t0ken" }, request: { raw: { id: "r" } } };
  expect((await replyOf({ speech: "{{connectors.a}}" }, turn, { connectors: { a: echo } })).text).toBe("1 t0ken r");
  const leak = ({ user }) => Promise.reject(new Error(`401 for ${user.accessToken}`));
  expect((await faultOf(replyOf({ uses: "a" }, turn, { connectors: { a: leak } }))).message).not.toContain("t0ken");
});

test("a failure rejects with its cause, and stops the others", async () => {
  let signal;
  const slow = (_, tools) => {
    signal = tools.signal;
    return never();
  };
  const fault = await faultOf(replyOf({ uses: ["slow", "a"] }, {}, { connectors: { slow, a: down } }));
  expect(fault).toMatchObject({
    code: "connector-failed",
    message: 'The connector "a" failed: down',
    cause: new Error("down"),
  });
  expect(signal.aborted).toBe(true);
});

test("one that hangs is given up at the deadline", async () => {
  const fault = await faultOf(replyOf({ uses: "a" }, {}, { connectors: { a: never }, deadline: 10 }));
  expect(fault.code).toBe("connector-timeout");
});

test.each([
  [down, "0 down"],
  [never, "0 it did not answer in time."],
])("an optional one gives an empty list with error set, and a warning", async (run, text) => {
  const card = { speech: "{{connectors.a.length}} {{connectors.a.error}}" };
  const reply = await replyOf(card, {}, { connectors: { a: { run, optional: true } }, deadline: 10 });
  expect(reply).toMatchObject({ text, diagnostics: [{ severity: "warning" }] });
});

test("one that the host must pass is a failure when it does not", async () => {
  const definition = { connectors: { a: { host: true } } };
  expect((await replyOf({ speech: "{{connectors.a}}" }, { connectors: { a: "x" } }, definition)).text).toBe("x");
  expect((await faultOf(replyOf({ speech: "{{connectors.a}}" }, {}, definition))).message).toContain(
    "passed no result",
  );
});

test("the Error card runs no connector a second time", async () => {
  const ran = [];
  const connectors = {
    shop: () => ran.push("shop") && { phone: "555" },
    order: async () => ran.push("order") && down(),
  };
  const ask = { speech: "{{connectors.shop.phone}} {{connectors.order}}" };
  for (const [speech, words] of [
    ["Call {{connectors.shop.phone}}.", /^Call 555\.$/],
    ["{{connectors.order}}", /^Sorry/],
  ]) {
    const respond = await answering([ask, { intent: "Error", speech }], { connectors });
    expect(wordsOf((await respond(alexa())).body)).toMatch(words);
    expect(ran.splice(0)).toEqual(["shop", "order"]);
  }
});

test("one that is stopped because another failed is not reported, and may run for the Error card", async () => {
  let calls = 0;
  const stopped = (signal) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const slow = { optional: true, run: (_, { signal }) => (calls++ ? "Later." : stopped(signal)) };
  const cards = [
    { speech: "{{connectors.slow}} {{connectors.down}}" },
    { intent: "Error", speech: "{{connectors.slow}}" },
  ];
  const { body, diagnostics } = await (await answering(cards, { connectors: { slow, down } }))(alexa());
  expect(wordsOf(body)).toBe("Later.");
  expect(diagnostics.map(({ message }) => message)).toEqual(['The connector "down" failed: down']);
});

test("one that only another platform's raw names is not run", async () => {
  const { ran, connectors } = counting("forAlexa", "forEs");
  const raw = { alexa: { a: "{{connectors.forAlexa}}" }, "dialogflow-es": { payload: "{{connectors.forEs}}" } };
  await replyOf({ raw }, { platform: "alexa" }, { connectors });
  expect(ran).toEqual(["forAlexa"]);
});
