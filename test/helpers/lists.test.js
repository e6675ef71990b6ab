import { compile } from "cuecard";
import { describe, expect, test } from "vitest";
import { fails, html, ssml, testCases, warns } from "../support/cases.js";

const abc = ["A", "B", "C"];

describe("showList", () => {
  testCases(
    [
      ["{{showList one}}; {{showList two}}; {{showList abc}}", "A; A and B; A, B, and C"],
      ["{{showList two lastWord='or'}}; {{showList abc lastWord='or'}}", "A or B; A, B, or C"],
      ["{{showList abc lastWord='' join='; '}}|{{showList abc join='; '}}", "A; B; C|A; B; and C"],
      ["{{showList five max=2}}; {{showList abc max=3}}", "A, B, and 3 more; A, B, and C"],
      ["{{showList five max=0}}", fails("bad-argument")],
      ["{{showList xs}}", "A and 0", { xs: new Set([" A ", "", null, " ", 0]) }],
      ["{{showList xs}}", warns("A", "unprintable-value"), { xs: ["A", {}] }],
      ["{{#showList abc}}\n {{@index}}{{#if @first}}F{{/if}}{{#if @last}}L{{/if}}\n{{/showList}}", "0F, 1, and 2L"],
      ["{{#showList abc}}{{#if @first}}{{this}}{{/if}}{{/showList}}", "A"],
      ["{{#showList no}}x{{else}}none{{/showList}} {{#showList abc}} {{else}}none{{/showList}}", "none none"],
      ["{{showList five max=2}}", "A, B und 3 weitere", undefined, { locale: "de-DE" }],
      ["{{showList abc}}", "A, B and C", undefined, { locale: "en-GB" }],
      ["{{showList xs}}", "padres e hijos", { xs: ["padres", "hijos"] }, { locale: "es" }],
      ["{{showList abc}}", "A、B、C", undefined, { locale: "ja" }],
      ["{{showList xs lastWord='&'}}", "&lt; &amp; b", { xs: ["<", "b"] }, html],
      [
        "{{#showList xs join='<' lastWord=''}}<i>{{this}}</i>{{/showList}}",
        "<i>&amp;</i>&lt;<i>b</i>",
        { xs: ["&", "b"] },
        html,
      ],
      [
        "{{showList (list (sayEmail 'a@b.io') '&')}}",
        '<speak><sub alias="a at b dot io">a@b.io</sub> and &amp;</speak>',
        {},
        ssml,
      ],
    ],
    { one: ["A"], two: ["A", "B"], abc, five: [...abc, "D", "E"] },
  );
});

describe("chance", () => {
  test.each([
    ["{{random abc}}", abc],
    ["{{random 'A' no 'B'}}", ["A", "B"]],
    ["{{random 'Abc'}}", ["Abc"]],
    ["{{randomInt -1 '1'}}", ["-1", "0", "1"]],
  ])("%s gives each choice about as often, and repeats for a seed", async (template, choices) => {
    const pick = await compile(template);
    const draw = () => Array.from({ length: 600 }, (_, seed) => pick({ abc }, { seed }));
    const drawn = draw();
    expect(draw()).toEqual(drawn);
    expect(new Set(drawn)).toEqual(new Set(choices));
    for (const choice of choices)
      expect(drawn.filter((item) => item === choice).length * choices.length).toBeGreaterThan(480);
  });

  testCases([
    ["{{random xs}}", warns("", "missing-value"), { xs: [] }],
    ["{{randomInt 2 1}}", fails("bad-argument")],
  ]);
});
