import { defineHelper, SafeString } from "cuecard";
import Handlebars from "handlebars";
import { describe, expect, test } from "vitest";
import { errorOf, fails, html, ssml, testCases, warns } from "../support/cases.js";

describe("an ordinary Handlebars helper", () => {
  const helpers = {
    greet(greeting, { hash, name }) {
      return `${greeting} ${this.who}${hash.end ?? ""} from ${name}`;
    },
    longer(text, length, options) {
      return text.length > length ? options.fn(this) : options.inverse(this);
    },
    bold(options) {
      return `<b>${options.fn(this)}</b>`;
    },
    count(options) {
      const data = Handlebars.createFrame(options.data);
      data.n = 5;
      return options.fn({ who: "inner" }, { data, blockParams: ["p"] });
    },
    ours: () => new SafeString("<i>"),
    theirs: () => new Handlebars.SafeString("<i>"),
    plain: () => "<i>",
    uppercase: () => "mine",
    later: async () => "x",
  };
  testCases(
    [
      ["{{greet 'Hi' end='!'}}", "Hi &lt;Ada&gt;! from greet"],
      ["{{#longer who 9}}long{{else}}{{who}}{{/longer}}", "&lt;Ada&gt;"],
      ["{{#bold}}{{who}}{{/bold}}", "<b>&lt;Ada&gt;</b>"],
      ["{{#count as |p|}}{{@n}} {{p}} {{who}} {{../who}} {{@root.who}}{{/count}}", "5 p inner &lt;Ada&gt; &lt;Ada&gt;"],
      ["{{ours}}{{theirs}}{{plain}}{{{plain}}}", "<i><i>&lt;i&gt;<i>"],
      ["{{plain}}", "field", { plain: "field" }],
      ["{{who | uppercase}}", "mine"],
      ["{{#bold}}a{{/bold}}", warns("<speak>a</speak>", "ssml-unknown-tag"), {}, ssml],
      ["{{later}}", fails("helper-failed", { message: /async/ })],
    ],
    { who: "<Ada>" },
    { helpers, ...html },
  );

  test("what it throws is located, and kept as the cause", async () => {
    const cause = new TypeError("no tea");
    const brew = () => {
      throw cause;
    };
    const error = await errorOf("a\n {{brew 1}}", {}, { helpers: { brew } });
    expect(error).toMatchObject({ code: "helper-failed", message: "brew: no tea", line: 2, column: 2, cause });
  });
});

describe("defineHelper", () => {
  const show = (params, options) => defineHelper({ params, options, run: (args) => JSON.stringify(args) });
  const helpers = {
    typed: show({ text: "text", number: "number?", flag: "flag?", list: "list?" }, { size: "integer" }),
    many: show({ numbers: "...number" }),
    isLong: defineHelper({ params: { text: "text" }, run: ({ text }) => text.length > 3 }),
    letters: defineHelper({ params: { text: "text" }, run: ({ text }) => [...text] }),
    where: defineHelper({ run: (_, call) => `${call.mode} ${call.locale} ${call.now().getUTCFullYear()}` }),
    wary: defineHelper({ run: (_, call) => call.warn({ code: "wary", message: "Hm." }) ?? "" }),
    quote: defineHelper({
      params: { mark: "text" },
      block: "required",
      run: ({ mark }, { block }) => block.escape(mark) + block.render({ mark }),
    }),
  };
  testCases(
    [
      ["{{typed 1 '2.5' 'false' 'a' size='3'}}", '{"text":"1","number":2.5,"flag":false,"list":["a"],"size":3}'],
      ["{{typed 'a'}} {{many 1 '2'}}", '{"text":"a"} {"numbers":[1,2]}'],
      ["{{typed nothing}}", warns("", "missing-value")],
      ["{{typed 'a' word}}", fails("bad-argument", { message: 'typed: "<x>" is not a number.' })],
      ["{{typed 'a' size=1.5}}", fails("bad-argument")],
      ["{{typed 'a' sise=1}}", fails("unknown-option", { hint: /"size"/ })],
      ["{{(typed)}}", fails("syntax")],
      ["{{isLong 'a' 'b'}}", fails("argument-count", { hint: /isLong text/ })],
      ["{{isLong 'mint'}} {{#isLong 'a'}}y{{else}}n{{/isLong}} {{#if (isLong 'mint')}}y{{/if}}", "true n y"],
      ["{{#letters word}}{{@index}}{{this}}{{/letters}}", "0&lt;1x2&gt;", undefined, html],
      ["{{where}}", "text de-AT 2031", {}, { locale: "de_at", now: "2031-06-01" }],
      ["{{wary}}", warns("", "wary")],
      ["{{#quote word}}<b>{{@mark}}</b>{{/quote}}", "&lt;x&gt;<b>&lt;x&gt;</b>", undefined, html],
      ["{{quote word}}", fails("block-required")],
    ],
    { word: "<x>" },
    { helpers },
  );
});
