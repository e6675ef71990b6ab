import { describe } from "vitest";
import { fails, testCases, warns } from "../support/cases.js";

describe("a bare name is data", () => {
  const crew = [{ first: "Ada", last: "Obi", date: "today", distance: 2 }];
  testCases([
    ["{{#each crew}}{{first}} {{last}} {{date}} {{distance}}{{/each}}", "Ada Obi today 2", { crew }],
    ["{{#list}}<{{.}}>{{/list}}", "<1><2>", { list: [1, 2] }],
    ["{{now}} {{log}} {{debug}}", "a b c", { now: "a", log: "b", debug: "c" }],
    ["{{uppercase now}}", "A", { now: "a" }],
    ["{{now}}", "Mar 9, 2027", {}, { now: "2027-03-09T12:00:00Z" }],
    ["[{{random}}]", warns("[]", "missing-value")],
    ["{{#default}}a{{/default}}{{#any}}b{{/any}}{{^none}}c{{/none}}", "ac", { default: true }],
    ["{{#each rows as |first|}}{{first}}{{/each}}", "ab", { rows: ["a", "b"] }],
    ["{{#each rows as |now|}}{{now}}{{/each}}", "ab", { rows: ["a", "b"] }],
  ]);
});

describe("paths", () => {
  const data = { rows: [["a", "b"], ["c"]], "a b": 1, o: { true: 2, 7: 3, "x.1": 4 }, unit: "km", n: [1] };
  testCases(
    [
      ["{{rows.0.1}} {{rows.[1].[0]}} {{rows.first.1}} {{rows.last}} {{rows.length}}", "b c b c 2"],
      ["{{uppercase rows.1.0}} {{#if rows.1}}y{{/if}} {{#rows.0}}{{.}}{{/rows.0}}", "C y ab"],
      ["{{[a b]}} {{'a b'}} {{o.true}} {{o/7}} {{o.[x.1]}} {{default 1.5}}", "1 1 2 3 4 1.5"],
      ["{{#each rows}}{{this.0}}{{@root.n.0}}{{../n.0}}{{/each}}", "a11c11"],
      ["{{#each rows}}{{#each this}}{{@../index}}{{../../unit}} {{/each}}{{/each}}", "0km 0km 1km "],
      ["{{#showList n}}{{this}} {{../unit}}{{/showList}}", "1 km"],
      ["{{#each n}}{{#if this '>' 0}}{{#eq 1 1}}{{../unit}}{{/eq}}{{/if}}{{/each}}", "km"],
      // Loosely, the list [1] equals its item, and stock Handlebars would take them for one level.
      ["{{#with n}}{{#each this}}{{../../unit}}{{/each}}{{/with}}", "km"],
    ],
    data,
  );
});

describe("text pasted from a document", () => {
  testCases([
    ["{{default x “a b”}} {{default x ‘c’}} {{default x „d“}}", "a b c d"],
    ['{{default x ‘it’s’}} {{default x “say "hi" now”}}', 'it’s say "hi" now'],
    ["{{default x “a”}} and {{default x “b”}}", "a and b"],
    ["{{#if\u00a01\u00a0‘<’\u00a02}}y{{/if}}", "y"],
    ["“{{default x '“a”\u00a0b'}}”\u00a0", "““a”\u00a0b”\u00a0"],
  ]);
});

describe("Handlebars' own syntax", () => {
  testCases(
    [
      ["a {{~x~}} b {{~#if x~}} c {{~else~}} d {{~/if~}} e", "a1bce"],
      ["{{#if x}}\n  a\n{{else}}\n  b\n{{/if}}\n", "  a\n"],
      ["{{! {{ | “ }}a{{!-- }} --}}b", "ab"],
      ["\\{{x | y}} \\\\{{x}}", "{{x | y}} \\1"],
      ["{{{{raw}}}}{{a | b}}{{{{/raw}}}}", "{{a | b}}"],
      ['{{default y \'}}\'}} {{default y "a\\"b"}}', '}} a"b'],
      ["{{^if x}}a{{else}}b{{/if}}{{#if y}}c{{^}}d{{/if}}", "bd"],
      ["{{&x}}{{{x}}}{{\n x \n}}", "111"],
      ["a\0b{{x}}", "a\0b1"],
    ],
    { x: 1 },
    { helpers: { raw: (options) => options.fn() } },
  );
});

describe("pipes", () => {
  testCases(
    [
      ["{{name | truncate 4 | uppercase}}", /^ADA.?…$/],
      ["{{name|lowercase|capitalize}}", "Ada obi"],
      ['{{name | replace: "Ada", other}} {{name | replace:"a O",other}}', "x|y Obi Adx|ybi"],
      ["{{'a|b' | uppercase}} {{1 | add 2 | multiply 3}}", "A|B 9"],
      ["{{teas | showList lastWord='or'}} {{teas | showList: lastWord: 'nor'}}", "mint or chai mint nor chai"],
      ["{{add 1 2 | multiply 2}} {{(add 1 2) | multiply (1 | add 1)}}", "6 6"],
      ["{{#if (name | lowercase) '==' 'ada obi'}}y{{/if}}", "y"],
      ["{{#each teas | reverse as |tea i|}}{{tea | uppercase}}{{i}}{{/each}}", "CHAI0MINT1"],
      ["{{showList teas lastWord=('OR' | lowercase)}}", "mint or chai"],
      ["{{nothing | default 'x' | uppercase}} {{{name | lowercase}}} {{~name | uppercase~}} ", "X ada obiADA OBI"],
      ["a | b {{as | uppercase}}", "a | b Z"],
    ],
    { name: "Ada Obi", other: "x|y", teas: ["mint", "chai"], as: "z" },
  );
});

describe("an error points at the author's tag", () => {
  const before = "{{a | uppercase | lowercase}} {{default a “x”}}\r\n{{b.0\n}} ";
  const at = (tag, code, fields) => [before + tag, fails(code, { line: 3, column: 4, ...fields }), { a: "x" }];
  testCases([
    at("{{a | upercase}}", "unknown-helper", { hint: /"uppercase"/, excerpt: "}} {{a | upercase}}\n   ^" }),
    at("{{a | lowercase | add 1}}", "bad-argument", { message: /^add: "x"/ }),
    at("{{a |}}", "syntax", { hint: /value \| helper/ }),
    at("{{a || b}}", "syntax", { hint: /\(or a b\)/ }),
    at("{{#if a b | not}}{{/if}}", "syntax", { hint: /parentheses/ }),
    at("{{#if a == b}}{{/if}}", "syntax", { hint: /in quotes: '=='/ }),
    at("{{#if a '=>' b}}{{/if}}", "unknown-operator", { hint: /'>='/ }),
    at("{{#if a b}}{{/if}}", "argument-count"),
    at("{{#if a}}", "syntax", { hint: "Add {{/if}}." }),
    at("{{/if}}", "syntax", { message: /closes nothing/ }),
    at("{{else}}", "syntax", { message: /outside any block/ }),
    at("{{a", "syntax", { message: /never closed/ }),
    at("{{a} b {{c}}", "syntax"),
    at("{{{a}}", "syntax", { message: /braces/ }),
    at("{{}}", "syntax", { message: /empty/ }),
    at("{{default a 'b}}", "syntax", { message: /string/ }),
    at("{{uppercase (a}}", "syntax", { message: /"\("/ }),
    at("{{!-- a }}", "syntax", { message: /comment/ }),
    at("{{a + b}}", "syntax", { hint: /add a b/ }),
    at("{{a[0]}}", "syntax", { hint: /list\.0/ }),
    at("{{uppercase a b}}", "argument-count", { hint: /parentheses/ }),
    at("{{showList a lastword='or'}}", "unknown-option", { hint: /"lastWord"/ }),
    at("{{showList a max='few'}}", "bad-argument"),
    ...["if", "unless", "each", "with"].map((name) =>
      at(`{{#${name}}}x{{/${name}}}`, "argument-count", { hint: new RegExp(`Write \\{\\{#${name} `) }),
    ),
    at("{{#each x in xs}}{{/each}}", "argument-count", { hint: /as \|item\|/ }),
    at("{{elseif a}}", "unknown-helper", { hint: /else if/ }),
    at("{{ #if a}}", "syntax", { hint: /no space/ }),
    at("{{uppercase(name)}}", "syntax", { hint: /with spaces/ }),
    at(`{{${"a.".repeat(5000)}a}}`, "nesting-limit"),
    ["{{#if a}}\n{{else if}}{{/if}}", fails("argument-count", { line: 2, column: 1 })],
    at("{{each a}}", "block-required"),
    at("{{#case 1}}{{/case}}", "unknown-helper", { hint: /switch/ }),
    ["{{#if a}}\n {{/each}}", fails("syntax", { line: 2, column: 2, message: /\{\{#if a\}\} on line 1/ })],
    ["{{#if a}}\n{{else if a '?' b}}{{/if}}", fails("unknown-operator", { line: 2, column: 1 })],
    ["{{#if no}}{{nope 1}}{{/if}}", fails("unknown-helper", { file: "a.hbs", column: 11 }), {}, { file: "a.hbs" }],
  ]);
});

describe("a string with one straight and one curly quote", () => {
  testCases([
    ['{{concat "a” "b"}}', "ab"],
    ['{{concat “a" "b"}}', "ab"],
    ['{{concat "a”}} and {{concat "b”}}', "a and b"],
    ['{{concat “a" 1}} and {{concat “b”}}', "a1 and b"],
    ['{{concat "a”}}{{concat " " "b"}}', "a b"],
    ['<a title="{{concat "a”}}">', '<a title="a">'],
    ["{{#if 2 '==’ 2}}it's the dogs' bowl{{/if}}", "it's the dogs' bowl"],
    // Quotes of the other kind inside a string that is properly closed stay text.
    ['{{concat "say “hi” now" "!"}}', "say “hi” now!"],
    ["{{concat 'the dogs’ bowl' '!'}}", "the dogs’ bowl!"],
    ['{{concat “5" nails” "!"}}', '5" nails!'],
    [`{{get (jsonParse '{"a":{"b":"dogs’ bowl"}}') "a.b"}}`, "dogs’ bowl"],
  ]);
});
