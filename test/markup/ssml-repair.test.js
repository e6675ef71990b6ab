import { render } from "cuecard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fails, PROPERTY, readXml, renderNoting, ssml, testCases, warns } from "../support/cases.js";

const mended = (markup, content, ...codes) => [markup, warns(`<speak>${content}</speak>`, ...codes)];

describe("the author's SSML", () => {
  testCases(
    [
      mended("  a\n\n b ", "a b"),
      mended("<p><s>a</s><break time='1s' /></p>", "<p><s>a</s><break time='1s' /></p>"),
      mended('<amazon:effect name="whispered">a</amazon:effect>', '<amazon:effect name="whispered">a</amazon:effect>'),
      mended("R&D: 1 < 2 > 0, a<b", "R&amp;D: 1 &lt; 2 &gt; 0, a&lt;b"),
      mended("&eacute;&nbsp;&#233;&#xE9;&amp;&bogus;&#0;!", "é éé&amp;&amp;bogus; !"),
      mended('<audio src="a b?c&d"/>', '<audio src="a%20b?c&amp;d"/>'),
      mended("<?xml version='1.0'?><speak>a <speak>b</speak></speak><speak>c</speak>", "a b c"),
      mended("a<!-- <b> -->b<![CDATA[<&]]>", "ab&lt;&amp;"),
      mended("<BREAK time=1s/><break time=“2s”/>", '<break time="1s"/><break time="2s"/>'),
      mended("<emphasis>a", "<emphasis>a</emphasis>", "ssml-unbalanced"),
      mended("a</p>", "a", "ssml-unbalanced"),
      mended("<p><s>a</p>", "<p><s>a</s></p>", "ssml-unbalanced"),
      mended('<break time="1s">a', '<break time="1s"/>a', "ssml-unbalanced"),
      mended('<audio src="a">b', '<audio src="a"/>b', "ssml-unbalanced"),
      mended("<b>a</b><br>c", "a c", "ssml-unknown-tag", "ssml-unknown-tag"),
      mended('<sub alias="a"><s>b</s></sub>', '<sub alias="a">b</sub>', "ssml-nesting"),
      mended('<break time="1s" time="2s"/>', '<break time="1s"/>', "ssml-attribute"),
      ["a\n <emphasys>b", fails("ssml-unknown-tag", { line: 2, column: 2, hint: /"emphasis"/ }), {}, { strict: true }],
    ],
    {},
    ssml,
  );
});

const piece = fc.oneof(
  fc.constantFrom(
    ..."<speak> </speak> <p> </p> <s/> <break> </break> <audio </audio> <sub </sub> <say-as> <b> <S> </s <break < > /> / = \" ' “ & &amp; &lt; &nbsp; &#0; &#xD800; &#9; &#34; &# ; <!-- --> <![CDATA[ ]]> <?xml ?> <!DOCTYPE a é".split(
      " ",
    ),
    ...[" ", "\n", "\u00a0", "\0", "\ud83c", ' src="a b"', " alias='", ' x:y="1"', ' xml:lang="de"', " a=b"],
  ),
  fc.string({ unit: "binary", maxLength: 3 }).filter((text) => !/[{}]/.test(text)),
);
const jumble = (pieces) => fc.array(pieces, { maxLength: 20, size: "max" }).map((parts) => parts.join(""));

test("any markup is mended into one well-formed root, which needs no more mending", () => {
  const property = fc.asyncProperty(jumble(piece), async (markup) => {
    const once = await render("{{{markup}}}", { markup }, ssml);
    expect(readXml(once).elements.findLastIndex(({ name }) => name === "speak")).toBe(0);
    expect(await renderNoting("{{{once}}}", { once }, ssml)).toEqual({ output: once, diagnostics: [] });
  });
  return fc.assert(property, PROPERTY);
});

test("any template with any data is well formed, and the data adds no tag", () => {
  const tags = fc.constantFrom("{{x}}", "{{#if x}}<p>{{/if}}", "{{#each xs}}{{this}}{{/each}}", "{{sayDigits 12}}");
  const property = fc.asyncProperty(jumble(fc.oneof(piece, tags)), jumble(piece), async (template, text) => {
    const x = `${text}<voice>`;
    const output = await render(template.replaceAll("\\", ""), { x, xs: [x, x] }, ssml);
    expect(readXml(output).elements.map(({ name }) => name)).not.toContain("voice");
  });
  return fc.assert(property, PROPERTY);
});
