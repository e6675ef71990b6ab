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
    ["after a tag", "speech: In {{request.locale}}.Enjoy.", "missing-space 1:30"],
    [
      "after a tag, once",
      "speech: In {{request.locale}}.Enjoy it {{request.intent}}.{{#if user.linked}} Bye.{{/if}}",
      "missing-space 1:30",
    ],
    ["before a number", "speech: It is done.{{add 1 1}} are left.", "missing-space 1:19"],
    [
      "in a loop, after another mark that touches a tag",
      {
        card: "speech: Hi.{{#if user.linked}} Hello.{{/if}} {{#each (take connectors.stores 2)}}{{name}}.{{/each}}",
        turn: STORES,
      },
      "missing-space 1:90",
    ],
    [
      "in a message",
      { card: "speech: Hi {{t 'a.b'}}", "locales/en.yaml": "a:\n  b: Hello there.Welcome." },
      "missing-space locales/en.yaml:2:6",
    ],
    ["between two numbers", "speech: Version {{add 1 1}}.{{add 1 2}} is out."],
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
    ["with no scheme", "speech: See example.com/help?id=1 now.", "spoken-url 1:13"],
    [
      "in a message, once",
      { card: "speech: Hi {{t 'a'}}", "locales/en.yaml": "a: See https://a.example/b now." },
      "spoken-url locales/en.yaml:1:4",
    ],
    ["in a message that is only read", { card: "text: Hi {{t 'a'}}", "locales/en.yaml": "a: See https://a.example" }],
    ["with sayUrl", { card: "speech: See {{sayUrl var.a}}.", turn: { var: { a: "https://example.com" } } }],
    [
      "in an attribute or a sub",
      'speech: <audio src="https://a.example/a.mp3"/><sub alias="our site">https://a.example</sub>',
    ],
    ["on the screen and in chat", "speech: Hi.\ntext: See https://a.example\nscreen: { text: 'https://a.example' }"],
  ]);
});

describe("the microphone", () => {
  const open = (speech, locale = "en-US") => ({
    card: `speech: ${speech}\nendSession: false`,
    "skill.yaml": `locale: ${locale}`,
  });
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
    ["open after a noun that could be an order", open("I saved your name."), "open-microphone 1:9"],
    ["open with that word as an order", open("Good. Name a city.")],
    ["open with a plea", open("Please provide a day.")],
    ["open with an order in German", open("Gib einen Tag an.", "de-DE")],
    ["open with none in German", open("Es ist erledigt.", "de-DE"), "open-microphone 1:9"],
    ["open in a language whose orders are not known", open("Dimmi un numero.", "it-IT")],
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
