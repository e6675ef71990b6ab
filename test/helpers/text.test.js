import { compile } from "cuecard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fails, html, json, PROPERTY, ssml, testCases, url, warns } from "../support/cases.js";

const FAMILY = "👨‍👩‍👧";

describe("case", () => {
  testCases([
    [
      "{{capitalize 'iPad mini'}}|{{capitalize '¿dónde?'}}|{{capitalize '3rd try'}}|{{capitalize ''}}|{{capitalize 0}}",
      "IPad mini|¿Dónde?|3rd try||0",
    ],
    ["{{capitalizeAll x}}", "O'neil  (Über) McCoy\n𐐀", { x: "o'neil  (über) McCoy\n𐐨" }],
    ["{{uppercase 'straße'}} {{lowercase 'TITLE'}} {{uppercase true}}", "STRASSE title TRUE"],
    ["{{capitalize 'izmir'}} {{uppercase 'iki'}} {{lowercase 'IRMAK'}}", "İzmir İKİ ırmak", {}, { locale: "tr-TR" }],
    ["{{title-case x}}", "A Tale of Mother-in-Law's Tea", { x: "a TALE OF mother-in-law's tea" }],
    ["{{camelCase 'first_name'}} {{kebabCase 'openingHours 24'}}", "firstName opening-hours-24"],
    ["{{uppercase 'a&b'}}", "A&amp;B", {}, html],
    ["{{capitalize (sayEmail 'jo@a.io')}}", '<speak><sub alias="Jo at a dot io">Jo@a.io</sub></speak>', {}, ssml],
    ["{{capitalize nothing}}", warns("", "missing-value")],
    ["{{capitalize store}}", fails("bad-argument"), { store: {} }],
  ]);
});

describe("editing", () => {
  testCases([
    [
      "{{replace 'a.A.' 'a.' '$1'}} {{replace 'aA' 'a' '-' true}} {{replace 'aA' 'a' '' matchCase='true'}}",
      "$1$1 -A A",
    ],
    [
      "{{replace 'a-[b]' '-[' '('}} {{replace 'ab' '' 'x'}} {{replace 1001 0 'o'}} {{replace 'Éé' 'é' 'e'}}",
      "a(b] ab 1oo1 ee",
    ],
    ["{{replace x 'a' x}}", fails("output-limit"), { x: "a".repeat(100_000) }],
    ["{{replace 'a b' ' ' '/'}}/", "a%2Fb/", {}, url],
    [
      "[{{split 'a,,b'}},{{split '' ','}},{{split x ''}}]",
      `[["a","","b"],[],["a","${FAMILY}"]]`,
      { x: `a${FAMILY}` },
      json,
    ],
    ["{{split 'a,b,c,d'}}", fails("step-limit"), {}, { limits: { steps: 3 } }],
    ["{{string-split 'a--b' '--' index=1}} {{string-split 'a-b-c' '-' -1}} {{string-split 'a' '-'}}", "b c a"],
    ["{{string-split 'a-b' '-' 5}}", warns("", "missing-value")],
    [
      "{{truncate 'abcde' 5}} {{truncate 'abcdef' 5}} {{truncate 'abc def' 5}} {{truncate 'ab' 1}} [{{truncate 'ab' 0}}]",
      "abcde abcd… abc… … []",
    ],
    ["{{truncate x 3}} {{truncate x 2}}", `${FAMILY}🇩🇪e\u0301 ${FAMILY}…`, { x: `${FAMILY}🇩🇪e\u0301` }],
    ["{{truncate 'a&b&c' 3}}", "a&amp;…", {}, html],
    ["{{truncate 'a' -1}}", fails("bad-argument")],
    ["{{truncateWords 'a  b ' 2}}|{{truncateWords x 2}}", "a  b |a\nb…", { x: "a\nb c" }],
    [
      "{{padStart 7 3 0}}|{{padStart 'abc' 2}}|{{padEnd 'a' 4 'xy'}}|{{padEnd 'a' 3}}|{{padEnd 'a' 3 ''}}|{{padEnd 'a' -1}}",
      "007|abc|axyx|a  |a|a",
    ],
    ["{{padStart x 2 x}}", FAMILY + FAMILY, { x: FAMILY }],
    ["{{padStart 'a' 1000000000000}}", fails("output-limit")],
  ]);

  test("a long text has the characters that Intl finds in it", async () => {
    const characters = await compile("{{split text ''}}", json);
    const piece = fc.constantFrom("a", "\r\n", "\u0301", FAMILY, "🇩", "\u200d", "👍🏽", "각", "\u0301".repeat(300));
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 200, size: "max" }), (pieces) => {
        const text = pieces.join("");
        const wanted = Array.from(new Intl.Segmenter("en").segment(text), ({ segment }) => segment);
        expect(JSON.parse(characters({ text }))).toEqual(wanted);
      }),
      PROPERTY,
    );
  });
});

describe("finding text in any case", () => {
  testCases([
    ["{{replace (concat 'x' long 'y') (uppercase long) '-'}}", "x-y", { long: "tea ".repeat(40_000) }],
    ["{{replace 'İzmir ΟΔΟΣ Straße' 'οδος' '-'}}", "İzmir - Straße"],
    ["{{highlightKeyword 'İzmir & izmit' 'IZM'}}", "<strong>İzm</strong>ir &amp; <strong>izm</strong>it", {}, html],
  ]);
});

describe("a text is the list of its characters", () => {
  testCases([
    ["{{first 'Ada'}} {{last 'Ada'}} {{nth 'Ada' 1}} {{first family}}", `A a d ${FAMILY}`, { family: `${FAMILY}s` }],
    ["{{slice '80123' 0 3}} {{takeRight '80123' 2}} {{drop '80123' 4}} [{{takeRight '80123' 0}}]", "801 23 3 []"],
    [
      "{{indexOf 'hello' 'l'}} {{indexOf 'hello' 'l' -2}} {{lastIndexOf 'hello' 'l'}} {{indexOf 'hello' no}}",
      "2 3 3 -1",
    ],
  ]);
});
