import { describe } from "vitest";
import { STORES, table } from "./skill.js";

const words = (count) => `speech: ${"word ".repeat(count)}`;

describe("no space after a full stop", () => {
  table([
    ["in the text", "speech: Hello there.How are you.", "missing-space 1:20"],
    ["in a block scalar", "speech: >\n  One. Two.\n  Three!Four.", "missing-space 3:8"],
    ["in a second variant", "speech: [Hi., Hi there.Welcome.]", "missing-space 1:23"],
    ["before a block", "speech: Hello there.{{#if request.locale}}Welcome.{{/if}}", "missing-space 1:20"],
    [
      "between a loop's rounds",
      { card: "speech: Hi. {{#each (take connectors.stores 2)}}{{name}} is open.{{/each}}", turn: STORES },
      "missing-space 1:65",
    ],
    [
      "between branches that exclude each other",
      "speech: Hi. {{#if user.linked}}Good.{{/if}}{{#unless user.linked}}Bad.{{/unless}}",
    ],
    ["numbers, initials and domains", "speech: It is 3.5 in the U.S.A. at example.com, says Ph.D. Jo."],
    ["before a break", 'speech: Hello there.<break time="1s"/>Welcome.'],
    ["in a string of a tag", "speech: Hi {{replace 'one.Two' '.' ' '}}."],
    ["in the data", { card: "speech: In {{var.a}}.", turn: { var: { a: "East St.Louis" } } }],
    ["in text that is only read", "text: See Array.From for more."],
  ]);
});

describe("a raw URL", () => {
  table([
    ["in the text", "speech: See https://example.com/a for more.", "spoken-url 1:13"],
    ["from data", { card: "speech: See {{var.a}}.", turn: { var: { a: "www.example.com" } } }, "spoken-url 1:13"],
    ["with sayUrl", { card: "speech: See {{sayUrl var.a}}.", turn: { var: { a: "https://example.com" } } }],
    [
      "in an attribute or a sub",
      'speech: <audio src="https://a.example/a.mp3"/><sub alias="our site">https://a.example</sub>',
    ],
    ["on the screen and in chat", "speech: Hi.\ntext: See https://a.example\nscreen: { text: 'https://a.example' }"],
  ]);
});

describe("the microphone", () => {
  table([
    ["open with no question", "speech: Done.\nendSession: false", "open-microphone 1:9"],
    ["open by a reprompt alone", "speech: Done.\nreprompt: Anything else?", "open-microphone 1:9"],
    [
      "open by more pages",
      { card: "page: { from: connectors.stores }\nspeech: Stores.", turn: STORES },
      "open-microphone 2:9",
    ],
    ["open with a question", "speech: What now?\nendSession: false"],
    ["open with an order", "speech: Say a ZIP code.\nendSession: false"],
    ["open with a prompt", "speech: Done.\nprompt: Your turn."],
    ["shut after a question", "speech: What now?", "closed-microphone 1:9"],
    ["shut on purpose", "speech: Who knows?\nendSession: true"],
    ["text without the question", "speech: Done.\nprompt: What now?\ntext: All done.", "text-without-question 3:7"],
    ["text with a question", "speech: Done.\nprompt: What now?\ntext: All done. And now?"],
    [
      "text in a skill for Alexa",
      { card: "prompt: What now?\ntext: Done.", "skill.yaml": "check: { platforms: [alexa] }" },
    ],
  ]);
});

describe("length", () => {
  table([
    ["90 words", words(90), "long-speech 1:9"],
    ["70 words", words(70)],
    ["60 words and a long pause", `${words(60)}<break time="10s"/>`, "long-speech 1:9"],
    ["text that is only read", `text: ${"word ".repeat(200)}`],
    ["over a platform's limit", words(2000), "too-long 1:9", "long-speech 1:9"],
  ]);
});
