import { buildContext, CuecardError, render } from "cuecard";
import fc from "fast-check";
import { expect, test } from "vitest";
import { json, PROPERTY } from "../support/cases.js";

const key = fc.constantFrom("__proto__", "constructor", "prototype", "toString", "hasOwnProperty", "polluted", "0");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constant("1"),
    fc.array(fc.tuple(key, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));

const TEMPLATES = [
  "{{set o path o}}",
  "{{set o keys 1}}",
  "{{get o path}} {{lookup o key}} {{pointer o (concat '/' key)}}",
  "{{pick o path}} {{omit o path}}",
  "{{zipObjectDeep (list path) (list 1)}} {{zipObject keys keys}}",
  "{{groupBy rows 'key'}} {{keyBy rows 'key'}} {{countBy rows 'key'}}",
  "{{jsonStringify (jsonParse text)}}",
  "{{#each o}}{{@key}}{{this}}{{/each}}",
  "{{#*inline 'p'}}{{polluted}}{{/inline}}{{> p o __proto__=o}}",
  "{{translate key __proto__=o}}",
  "{{#each inputs}}{{this}}{{/each}}{{#each session}}{{this}}{{/each}}",
];

const shared = () =>
  [Object, Array, Function, String].flatMap((type) => [type, type.prototype]).concat(Object.prototype.toString);
const snapshot = () =>
  shared().map((owner) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([name, { value }]) => [name, value]),
  );

test("keys such as __proto__ change nothing outside their object", () => {
  const before = snapshot();
  const property = fc.asyncProperty(
    fc.constantFrom(...TEMPLATES),
    value,
    fc.array(key, { minLength: 1, maxLength: 3 }),
    async (template, o, keys) => {
      const text = JSON.stringify(o);
      const fields = Object.fromEntries([[keys[0], o]]);
      const context = buildContext({ intent: "A", inputs: fields, session: fields, var: fields });
      const data = {
        ...context,
        o,
        text,
        keys,
        key: keys[0],
        path: keys.join("."),
        rows: keys.map((key) => ({ key })),
      };
      const result = await render(template, data).catch((error) => error);
      if (result instanceof CuecardError) expect(result.code).toBe("bad-argument");
      else expect(result).not.toMatch(/native code|\[object/);
      expect(JSON.stringify(o)).toBe(text);
      expect(snapshot()).toEqual(before);
    },
  );
  return fc.assert(property, PROPERTY);
});

test("they stay ordinary fields in JSON", () => {
  const property = fc.asyncProperty(value, async (o) => {
    expect(await render("{{o}}", { o }, json)).toBe(JSON.stringify(o));
  });
  return fc.assert(property, PROPERTY);
});
