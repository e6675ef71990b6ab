import { describe } from "vitest";
import { fails, html, json, ssml, testCases, url, warns } from "../support/cases.js";

const partials = {
  name: "{{name}}",
  lines: "a\nb\n",
  frame: "[{{> @partial-block}}]",
  layout: "<{{> body}}>",
  tree: "{{name}}({{#each kids}}{{> tree}}{{/each}})",
  "shop/sign": "{{name | uppercase}}",
  pause: '<break time="1s"/>',
  opening: "<emphasis>",
  failing: "a\n {{divide 1 zero}}",
};

describe("partials", () => {
  testCases(
    [
      ["{{> name}} {{> name store}} {{> name name='x'}} {{> shop/sign store}}", 'A&"B Oak x OAK'],
      ["{{> (lookup this 'which') store}}", "Oak"],
      ["  {{> lines}}\nc", "  a\n  b\nc"],
      ["{{#> frame}}{{#> frame}}{{store.name}}{{/frame}}{{/frame}}", "[[Oak]]"],
      ["{{#> absent}}fallback{{/absent}}", "fallback"],
      ["{{#*inline 'name'}}mine{{/inline}}{{> name}}", "mine"],
      ["{{#> layout}}{{#*inline 'body'}}x{{/inline}}{{/layout}}", "<x>"],
      ["{{> tree}}", "a(b()c())", { name: "a", kids: [{ name: "b" }, { name: "c" }] }],
      ["{{> nam}}", fails("unknown-partial", { hint: /"name"/, line: 1 })],
      ["{{> (default 'constructor')}}", fails("unknown-partial")],
      [
        "{{> p}}",
        fails("unknown-helper", { file: "partials/p", line: 2, column: 2 }),
        {},
        { partials: { p: "a\n {{nope 1}}" } },
      ],
      ["{{> failing}}", fails("bad-argument", { file: "partials/failing", line: 2, column: 2 }), { zero: 0 }],
    ],
    { name: 'A&"B', store: { name: "Oak" }, which: "name" },
    { partials },
  );
});

describe("a partial's data is escaped for the place of the call", () => {
  const data = { name: 'A&"B' };
  testCases(
    [
      ["{{> name}}{{> pause}}", '<speak>A&amp;"B<break time="1s"/></speak>', data, ssml],
      ['<sub alias="{{> name}}">x</sub>', '<speak><sub alias="A&amp;&quot;B">x</sub></speak>', data, ssml],
      ["{{> opening}}x", warns("<speak><emphasis>x</emphasis></speak>", "ssml-unbalanced"), data, ssml],
      ['<a href="{{> name}}">', warns('<a href="">', "unsafe-url"), { name: "javascript:go()" }, html],
      ['["{{> name}}",{{> name}}]', '["A&\\"B","A&\\"B"]', data, json],
      ["/a?b={{> name}}", "/a?b=A%26%22B", data, url],
      ["/a/{{> name}}/b", fails("unsafe-url"), { name: ".." }, url],
      ["{{#> frame}}{{name}}{{/frame}}", "[A&amp;&quot;B]", data, html],
    ],
    data,
    { partials },
  );
});
