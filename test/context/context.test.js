import { buildContext, render } from "cuecard";
import { expect, test } from "vitest";
import { testCases } from "../support/cases.js";

const context = buildContext({
  intent: ["tag", "Order"],
  locale: "de-AT",
  platform: "alexa",
  inputs: {
    bare: "2",
    zero: 0,
    full: { value: "Margherita", spoken: "the plain one", id: "M", matched: true },
    many: ["ham", "", "olives"],
    onlyValues: { values: ["a", "b"] },
    length: { amount: 10, unit: "min" },
    person: { name: "Ada" },
    ...{ empty: "", blank: " ", unheard: "?", none: null, noList: [], noFields: {}, unfilled: { value: "?" } },
  },
  connectors: { rows: [{ id: 1 }, { id: 2 }], table: { first: "own" } },
  session: { store: "elm", cuecard: { last: {} } },
  geolocation: { latitude: 0, longitude: 5 },
  user: { id: "u", accessToken: "secret" },
  request: { text: "two please", raw: { token: "secret" } },
});

testCases(
  [
    ["{{inputs.bare}} {{inputs.bare.spoken}} {{add inputs.bare.number 1}} {{inputs.bare.values.length}}", "2 2 3 1"],
    ["{{#if inputs.zero}}filled{{/if}}", "filled"],
    ["{{#with inputs.full}}{{value}}/{{spoken}}/{{id}}/{{matched}}{{/with}}", "Margherita/the plain one/M/true"],
    ["{{inputs.many}}; {{showList inputs.many}}; {{inputs.onlyValues.value}}", "ham; ham and olives; a"],
    ["{{inputs.length.value.amount}}; {{inputs.person}}", "10; Ada"],
    ["{{keys inputs}}", "bare,zero,full,many,onlyValues,length,person"],
    ["{{#with connectors.rows}}{{length}} {{first.id}} {{last.id}}{{/with}} {{connectors.rows.1.id}}", "2 1 2 2"],
    ["{{connectors.table.first}}", "own"],
    ["{{keys session}}", "store"],
    ["{{capabilities.geolocation}} {{capabilities.display}} {{geolocation.latitude}}", "true false 0"],
    ["{{request.intent}} {{request.locale}} {{request.platform}} {{request.text}}", "tag de-AT alexa two please"],
    ["{{user.id}} {{user.linked}}", "u true"],
  ],
  context,
);

test("neither the access token nor the raw request is in it", async () => {
  expect(await render("{{jsonStringify this}}", context)).not.toContain("secret");
});

test("a list has its ends in code too, and the caller's list is not changed", () => {
  const rows = Object.freeze(["a", "b"]);
  expect(buildContext({ connectors: { rows } }).connectors.rows).toEqual(["a", "b"]);
  expect(buildContext({ connectors: { rows } }).connectors.rows.last).toBe("b");
});

test("a key named __proto__ is an ordinary field", () => {
  const hostile = () => JSON.parse('{"__proto__":{"value":"x"}}');
  const built = buildContext({ inputs: hostile(), connectors: hostile(), session: hostile(), var: hostile() });
  for (const root of ["inputs", "connectors", "session", "var"]) expect(built[root].value).toBeUndefined();
});
