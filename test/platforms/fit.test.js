import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitSsml, fitText } from "../../src/markup/ssml/fit.js";
import { PROPERTY, readXml } from "../support/cases.js";
import { expectValidSsml } from "./judges.js";
import { APL, alexa, answer, answering, cx, cxCall, es, esCall, ssmlOf, wordsOf } from "./requests.js";

const bytesOf = (body) => Buffer.byteLength(JSON.stringify(body));
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'ab. !<&"\n\0é語😀'), fc.string({ unit: "grapheme", maxLength: 1 })),
});

describe("cutting", () => {
  test.each([
    ["One. Two.", 9, "One. Two."],
    ["One. Two words. Three", 18, "One. Two words."],
    ["One. Two words.", 14, "One."],
    ["one two three", 12, "one two"],
    ["unbroken", 3, "unb"],
    ["It is 3.5 or more", 12, "It is 3.5 or"],
    ["Go. Ask Dr. Lee now.", 16, "Go."],
    ['He said "Go." And went.', 20, 'He said "Go."'],
    ["一つ。二つ。", 5, "一つ。"],
    ["a&amp;b", 5, "a"],
    ["a😀b", 2, "a"],
    ["a👩‍👩‍👧b", 6, "a"],
    ["<p>One. Two.</p>", 15, "<p>One.</p>"],
    ["<s>One</s><s>Two and three</s>", 24, "<s>One</s>"],
    ["<p><s>One. Two.</s></p>", 10, ""],
    ['Hi.<break time="1s"/>More words', 25, "Hi."],
    ['Call <say-as interpret-as="digits">1. 2 3 4</say-as>', 50, "Call"],
    ["abc", -1, ""],
  ])("SSML %j to %i", (content, most, expected) => expect(fitSsml(content, most)).toBe(expected));

  test.each([
    ["One. Two words.", 14, "One."],
    ["one two three", 12, "one two…"],
    ["Rye\nSpelt and oats", 15, "Rye…"],
    ["<b>a</b> c d", 11, "<b>a</b> c…"],
  ])("text %j to %i", (text, most, expected) => expect(fitText(text, most)).toBe(expected));

  test("cut SSML is well formed, within the limit, a start of the words, and cut for good", () => {
    const xml = anyText.map((text) => text.replaceAll("\0", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
    const tag = fc.constantFrom("p", "s", 'prosody rate="slow"', "sub alias='a > b'", 'audio src="https://a.io/b"');
    const { content } = fc.letrec((tie) => ({
      content: fc
        .array(fc.oneof({ maxDepth: 4 }, xml, fc.constant('<break time="1s"/>'), tie("element")), { maxLength: 5 })
        .map((parts) => parts.join("")),
      element: fc.tuple(tag, tie("content")).map(([open, inside]) => `<${open}>${inside}</${open.split(" ")[0]}>`),
    }));
    const textOf = (ssml) => readXml(`<speak>${ssml}</speak>`).text;
    const property = fc.property(content, fc.nat(200), (ssml, most) => {
      const cut = fitSsml(ssml, most);
      expect(cut.length).toBeLessThanOrEqual(most);
      expect(cut.isWellFormed()).toBe(true);
      expect(textOf(ssml).startsWith(textOf(cut))).toBe(true);
      expect(fitSsml(cut, most)).toBe(cut);
      if (ssml.length <= most) expect(cut).toBe(ssml);
    });
    fc.assert(property, PROPERTY);
  });

  test("cut text is within the limit, and a start of the text", () => {
    const property = fc.property(anyText, fc.nat(20), (text, most) => {
      const cut = fitText(text, most);
      expect(cut.length).toBeLessThanOrEqual(most);
      expect(cut.isWellFormed() && text.startsWith(cut.replace(/…$/, ""))).toBe(true);
    });
    fc.assert(property, PROPERTY);
  });
});

describe("long speech", () => {
  const card = { speech: '<prosody rate="slow">{{#each var.lines}}{{this}} {{/each}}</prosody>', prompt: "More?" };
  const lines = (line) => ({ var: { lines: Array(900).fill(line) } });

  test.each([
    [alexa(), 8000, "amazon"],
    [esCall(), 4000, "google"],
    [cxCall(), 4000, "google"],
  ])("ends at a sentence, with the prompt (%#)", async (request, most, judge) => {
    const { body, codes } = await answer(card, request, lines("Fold salt & rye."));
    expect(ssmlOf(body)).toMatch(/rye\.<\/prosody> More\?<\/speak>$/);
    expect(ssmlOf(body).length).toBeLessThanOrEqual(most);
    expect(ssmlOf(body).length).toBeGreaterThan(most - 30);
    expect(codes).toContain("too-long");
    await expectValidSsml(ssmlOf(body), judge);
  });

  test("is within Google's 5000 bytes", async () => {
    const ssml = ssmlOf((await answer(card, esCall(), lines("パンを焼く。"))).body);
    expect(Buffer.byteLength(ssml)).toBeLessThanOrEqual(5000);
    expect(ssml).toMatch(/^.{1500,}く。<\/prosody> More\?<\/speak>$/);
  });

  test.each([[es()], [cx()]])("is cut as chat text too (%#)", async (request) => {
    const { body, codes } = await answer(card, request, lines("Fold salt & rye."));
    expect(wordsOf(body)).toMatch(/^.{3950,3990}rye\. More\?$/);
    expect(codes).toEqual(["too-long"]);
  });

  test("of exactly the limit is left alone", async () => {
    const respond = await answering({ speech: "{{var.words}}" });
    const withLength = (length) => respond(alexa(), { var: { words: "a".repeat(length - 15) } });
    expect((await withLength(8000)).codes).toEqual([]);
    expect((await withLength(8001)).codes).toEqual(["too-long"]);
  });

  test("that is all prompt is cut, and so is the reprompt", async () => {
    const { body } = await answer({ speech: "Hi.", prompt: "{{var.ask}}" }, alexa(), {
      var: { ask: "Why? ".repeat(2000) },
    });
    for (const { ssml } of [body.response.outputSpeech, body.response.reprompt.outputSpeech]) {
      expect(ssml).toMatch(/^.{7900,7991}\?<\/speak>$/);
    }
  });
});

describe("the whole body", () => {
  const items = { from: "var.rows", title: "{{title}}", text: "{{text}}", intent: "Pick", inputs: { n: "{{@index}}" } };
  const card = {
    speech: "{{var.words}}",
    prompt: "Which?",
    screen: { title: "{{var.title}}", text: "{{var.text}}", items },
  };
  const LIMITS = [
    ["Alexa", alexa({ interfaces: APL }), 120_000],
    ["ES", es(), 64_000],
    ["CX", cx(), 64_000],
  ];

  test.each(LIMITS)("%s keeps the first items that fit", async (_, request, most) => {
    const rows = Array.from({ length: 2000 }, (_, index) => ({
      title: `Loaf ${index}`,
      text: "Frisch gebacken für Sie",
    }));
    const { body, diagnostics } = await answer(card, request, {
      var: { words: "Here.", title: "Loaves", text: "All", rows },
    });
    expect(bytesOf(body)).toBeLessThanOrEqual(most);
    expect(bytesOf(body)).toBeGreaterThan(most * 0.95);
    expect(JSON.stringify(body)).toContain("Loaf 100");
    expect(wordsOf(body)).toBe("Here. Which?");
    expect(diagnostics.filter(({ message }) => /list of 2000 items/.test(message))).toHaveLength(1);
  });

  test.each(LIMITS)("%s fits any data, and keeps the prompt", async (_, request, most) => {
    const respond = await answering(card);
    const long = fc.tuple(anyText, fc.constantFrom(1, 30, 3000)).map(([text, times]) => `x${text.repeat(times)}`);
    const rows = fc.array(fc.record({ title: long, text: long }), { maxLength: 4 });
    const property = fc.asyncProperty(fc.record({ words: long, title: long, text: long, rows }), async (data) => {
      const { body } = await respond(request, { var: data });
      expect(bytesOf(body)).toBeLessThanOrEqual(most);
      expect(wordsOf(body)).toMatch(/Which\?$/);
      if (ssmlOf(body)) readXml(ssmlOf(body));
      const { title = "", content = "" } = body.response?.card ?? {};
      expect(title.length + content.length).toBeLessThanOrEqual(8000);
    });
    await fc.assert(property, { ...PROPERTY, numRuns: Math.ceil(PROPERTY.numRuns / 10) });
  });

  test.each(LIMITS)("%s gives up the copy for Repeat before the reply", async (_, request, most) => {
    const { body, codes } = await answer({ prompt: "{{var.ask}}" }, request, { var: { ask: "何？".repeat(30_000) } });
    expect(bytesOf(body)).toBeLessThanOrEqual(most);
    expect(wordsOf(body)).toMatch(/^(?:何？){1000,}$/);
    expect(new Set(codes)).toEqual(new Set(["too-long"]));
  });

  test.each([
    [alexa(), "sessionAttributes.basket"],
    [es(), "outputContexts.0.parameters.cuecardSession"],
    [cx(), "sessionInfo.parameters.basket"],
  ])("that cannot fit is an error that names the largest part (%#)", async (request, part) => {
    const cards = [
      { speech: "Kept.", session: { basket: "{{var.basket}}" } },
      { intent: "Error", speech: "Sorry." },
    ];
    const { body, diagnostics } = await answer(cards, request, { var: { basket: Array(50_000).fill("é") } });
    expect(wordsOf(body)).toBe("Sorry.");
    expect(diagnostics).toMatchObject([{ code: "response-too-large", severity: "error" }]);
    expect(diagnostics[0].message).toContain(`is ${part}.`);
  });
});
