import { CuecardError, render } from "cuecard";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { PROPERTY } from "../support/cases.js";

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const oneOf = fc.constantFrom;

// Every object prints, since stock Handlebars would write "[object Object]" where Cuecard writes nothing.
const record = (fields) => ({ ...fields, toString: () => "record" });
const data = record({
  a: "<A> & 'a'",
  n: 0,
  yes: true,
  no: false,
  none: [],
  "a b": "spaced",
  rows: [record({ a: "r0", yes: false }), record({ a: "r1", words: ["x", "y"] })],
  words: ["p", "q"],
  o: record({ a: "inner", n: 7, o: record({ a: "innermost" }) }),
});

const helpers = {
  echo: (...args) => `(${[...args.slice(0, -1), ...Object.entries(args.at(-1).hash).sort()].join("/")})`,
  twice(options) {
    return options.fn(this) + options.inverse(this) + options.fn(this);
  },
};
const partials = { line: "{{a}}\n{{n}}\n", frame: "[{{> @partial-block}}]" };

const path = oneOf(
  ..."a n yes no none rows words o o.a o/n this . ./a this.a ../a ../../n @root.a @index @key @first @last @../index words.[0] words.length item absent.x".split(
    " ",
  ),
  "[a b]",
);
const literal = oneOf("1", "-2.5", "true", "null", "''", '"a | b"', "'}}'", '"q\\"q"', "'“x”'", '"as |x|"', "'a.1'");
const space = oneOf(" ", "  ", "\n", "\t");
const tilde = oneOf("", "", "~");
const content = oneOf(
  "x",
  " ",
  "\n",
  "  \n",
  "\r\n",
  "\n  ",
  "|",
  "“",
  "'",
  " } ",
  "{ ",
  "\\{{a}} ",
  "\\\\",
  "& ",
  "{{! c }}",
  "{{!-- }} --}}",
  "{{~! c ~}}",
);
const tag = (...inside) =>
  joined(
    oneOf("{{"),
    tilde,
    ...inside.map((part) => (typeof part === "string" ? oneOf(part) : part)),
    tilde,
    oneOf("}}"),
  );

const { template } = fc.letrec((tie) => {
  const nested = { maxDepth: 3, depthIdentifier: "nesting" };
  const block = (name, head, otherwise = oneOf("else", "^")) =>
    joined(
      tag(`#${name}`, head),
      tie("template"),
      fc.oneof(oneOf(""), joined(tag(otherwise), tie("template"))),
      tag(`/${name}`),
    );
  const argument = joined(space, tie("argument"));
  return {
    argument: fc.oneof(nested, path, literal, joined(oneOf("("), tie("call"), oneOf(")"))),
    call: joined(
      oneOf("echo"),
      argument,
      fc.oneof(oneOf(""), argument, joined(oneOf(" k=", " k = "), tie("argument"))),
    ),
    statement: fc.oneof(
      nested,
      content,
      content,
      tag(path),
      tag(oneOf("", "&", " "), tie("call")),
      // Stock Handlebars adds two unescaped numbers that touch, so text follows each.
      joined(tag("{", path, "}"), oneOf(".")),
      tag("lookup words ", oneOf("0", "n", "'length'")),
      tag("> line", oneOf("", " o", " a='k'")),
      block("if", argument, oneOf("else", "else if yes", "else unless a", "else with o")),
      block("unless", argument),
      block("with", oneOf(" o", " a", " absent", " o as |item|")),
      block("each", oneOf(" rows", " words", " none", " @root.words as |item|")),
      block("twice", ""),
      ...["rows", "o", "yes", "no", "a"].map((name) => block(name, "")),
      joined(tag("^none"), tie("template"), tag("/none")),
      joined(tag("#> frame"), tag(oneOf("a", "n")), tag("/frame")),
    ),
    template: fc.array(tie("statement"), { maxLength: 4 }).map((parts) => parts.join("")),
  };
});

test("a stock template renders as stock Handlebars renders it", async () => {
  const property = fc.asyncProperty(template, async (source) => {
    const expected = Handlebars.compile(source)(data, { helpers, partials });
    expect(await render(source, data, { mode: "html", helpers, partials })).toBe(expected);
  });
  await fc.assert(property, PROPERTY);
});

test("any jumble of syntax gives text or a located error", async () => {
  const piece = oneOf(
    ..."{{ }} {{{ }}} {{# {{/ {{> {{^ {{! {{* else if each a a.0 ../ @ . ( ) [ ] | as = : , ~ ' \" “ ” \\ 1".split(" "),
    " ",
    "\n",
  );
  const property = fc.asyncProperty(
    fc.array(piece, { maxLength: 12 }),
    oneOf("{{", "{{#", ""),
    async (pieces, start) => {
      const result = await render(`${start}${pieces.join("")}}}`, data).catch((error) => error);
      if (typeof result === "string") return;
      expect(result).toBeInstanceOf(CuecardError);
      expect(result.line).toBeGreaterThan(0);
      expect(result.cause).not.toBeInstanceOf(TypeError);
    },
  );
  await fc.assert(property, PROPERTY);
});
