import { describe } from "vitest";
import { fails, html, json, ssml, testCases } from "../support/cases.js";

const inSwitch = (inside) => `{{#switch n}}${inside}{{/switch}}`;
const inSelect = (inside) => `{{#select n}}${inside}{{/select}}`;
const data = { n: 2, m: 5, name: "A&B $&", rows: [1, 2, 3] };

describe("switch", () => {
  testCases(
    [
      [inSwitch("{{#case 2}}a{{/case}}{{#case 1 2}}b{{/case}}{{#default}}c{{/default}}"), "a"],
      [inSwitch("{{#case '2'}}a{{/case}}{{#default}}c{{/default}}"), "c"],
      [inSwitch("{{#default}}c{{/default}}{{#case 2}}a{{/case}}"), "a"],
      [inSwitch("{{#case 2}}{{/case}}{{#case 2}}b{{/case}}{{#default}}c{{/default}}"), ""],
      [inSwitch("{{#case 1}}a{{/case}}{{#default}}c{{/default}}"), "c", {}],
      [inSwitch("{{#case 1}}a{{/case}}{{else}}none"), "none"],
      [inSwitch("{{#case 2}}a{{/case}}{{#case 3}}b{{else}}c{{/case}}"), "a"],
      [
        inSwitch(
          "{{#case 2}}{{#switch m}}{{#case 2}}x{{/case}}{{#default}}y{{/default}}{{/switch}}{{/case}}{{#default}}z{{/default}}",
        ),
        "y",
      ],
      [inSwitch("{{#case 1}}a{{/case}}{{#default}}{{#switch m}}{{#case 5}}x{{/case}}{{/switch}}{{/default}}"), "x"],
      [
        "{{#each rows}}{{#switch this}}{{#case ../n}}[{{@index}}]{{/case}}{{#default}}{{../m}}{{/default}}{{/switch}}{{/each}}",
        "5[1]5",
      ],
      [inSwitch("{{#case 2}}{{default}} {{default nothing 'b'}}{{/case}}"), "a b", { n: 2, default: "a" }],
      [inSwitch("{{#default}}<b>{{name}}</b>{{/default}}"), "<b>A&amp;B $&amp;</b>", data, html],
      [inSwitch("{{#default}}{{name}}{{/default}}"), "<speak>A&amp;B $&amp;</speak>", data, ssml],
      [`{"size":${inSwitch("{{#default}}{{name}}{{/default}}")}}`, '{"size":"A&B $&"}', data, json],
      ["{{#switch n}}\n  {{#case 2}}\ntwo\n  {{/case}}\n  {{#default}}\nother\n  {{/default}}\n{{/switch}}\n", "two\n"],
      [inSwitch("{{else}}{{#default}}c{{/default}}"), fails("syntax")],
      ["{{switch n}}", fails("block-required")],
    ],
    data,
  );
});

describe("select", () => {
  testCases(
    [
      [inSelect("{{#gt value=1}}a{{/gt}}{{#gte value=2}}b{{/gte}}"), "a"],
      [inSelect("{{#lt value=2}}a{{/lt}}{{#ne value='2'}}b{{/ne}}{{#lte value='2'}}c{{/lte}}"), "c"],
      [inSelect("{{#eq value=2}}{{/eq}}{{#eq key=m value=5}}b{{/eq}}"), "b"],
      [inSelect("{{#eq key=nothing value=2}}a{{/eq}}{{#none}}b{{/none}}"), "b"],
      [inSelect("{{#eq value=1}}a{{else}}b{{/eq}}"), "b"],
      [inSelect("{{#all}}all {{/all}}{{#none}}none {{/none}}{{#eq value=2}}a{{/eq}}{{#gt value=1}}b{{/gt}}"), "all a"],
      [inSelect("{{#eq value=2}}a{{/eq}}{{#all}} all{{else}} some{{/all}}{{#gt value=7}}b{{/gt}}"), "a some"],
      [inSelect("{{#default}}d{{/default}}{{#eq value=2}}{{/eq}}"), ""],
      [inSelect("{{#any}}found{{/any}}{{#each rows}}{{#eq value=this}}{{/eq}}{{/each}}"), "found"],
      [inSelect("{{#eq m 5}}plain{{/eq}}{{#none}} none{{/none}}"), "plain none"],
      [inSelect("{{#any}}{{#select m}}{{#none}}inner{{/none}}{{/select}}{{/any}}{{#eq value=2}}!{{/eq}}"), "inner!"],
      [inSelect("{{text}}{{#any}}a{{/any}}{{#eq value=2}}{{/eq}}"), "\x000.5\0a", { n: 2, text: "\x000.5\0" }],
      ["{{#select key=n}}{{#eq value=2}}a{{/eq}}{{/select}}", "a"],
      ["{{#any}}field{{/any}} {{#all}}{{this}}{{/all}}", "field 12", { any: true, all: [1, 2] }],
      [inSelect("{{#eq key=m}}a{{/eq}}"), fails("argument-count", { hint: /value=/ })],
    ],
    data,
  );
});
