import { describe } from "vitest";
import { fails, html, json, testCases, warns } from "../support/cases.js";

const loop = {};
loop.self = loop;

describe("JSON", () => {
  testCases(
    [
      [
        "{{lookup (jsonParse store) 'name'}} {{jsonParse '0'}} {{jsonParse 7}} {{jsonParse '\ufeff[1]'}}",
        'A"<b> 0 7 1',
      ],
      ["{{#each (jsonParse '')}}x{{else}}none{{/each}}", "none"],
      [`{{#with (jsonParse '{"__proto__":{"admin":true}}')}}{{#if admin}}yes{{else}}no{{/if}}{{/with}}`, "no"],
      ["{{jsonParse '[1,'}}", fails("bad-argument", { message: /^jsonParse: "\[1,"/ })],
      ["{{jsonStringify 'a'}} {{jsonStringify false}} {{jsonStringify day}}", '"a" false "1970-01-01T00:00:00.000Z"'],
      ["{{jsonStringify store}}", "{&quot;name&quot;:&quot;A\\&quot;&lt;b&gt;&quot;}", undefined, html],
      [
        '[{{jsonStringify ids}},"{{jsonStringify ids}}",{{jsonParse (jsonStringify ids)}}]',
        '[["a"],"[\\"a\\"]",["a"]]',
        undefined,
        json,
      ],
      ["{{jsonStringify nothing}}", warns("", "missing-value")],
      ["{{jsonStringify loop}}", fails("data-limit")],
    ],
    { store: { name: 'A"<b>' }, ids: ["a"], day: new Date(0), loop },
  );
});
