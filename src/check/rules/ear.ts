// Faults of the ear: what reads well and sounds wrong.

import type { ParsedTemplate } from "../../compiler/parse.js";
import type { Fault, Position } from "../../diagnostics/diagnostic.js";
import { secondsOf } from "../../markup/ssml/seconds.js";
import { type Finding, warning } from "../findings.js";
import { spokenTemplates, wordingOf } from "../study/card.js";
import type { Study } from "../study/study.js";
import type { Outcome } from "../trials/stage.js";

const RUN_ON = /(?<=[\p{Ll}\d]{2}|\d)[.!?](?=\p{Lu}[\p{Ll}' ])(?!Com\b|Net\b|Org\b)/gu;
const URL = /\bhttps?:\/\/[^\s<]+|\bwww\.[^\s<]+/gi;
// An order can invite an answer as well as a question can.
const INVITATION =
  /\b(?:say|tell|ask|choose|pick|name|give|try|type|enter|select|answer|repeat|spell|guess|let me know|go ahead|sag\w*|nenne\w*|wähle\w*|di[st]?|dites|dime|choisis\w*|elige)\b/i;

const MOST_SECONDS = 30;

const runOn = (words: string): Fault => ({
  code: "missing-space",
  message: `There is no space after the end of the sentence in "${words}", so the voice runs on or says "dot".`,
  hint: "Add a space.",
});

const spokenUrl = (subject: string): Fault => ({
  code: "spoken-url",
  message: `${subject} is read aloud, sign by sign.`,
  hint: "Say it with sayUrl, or put it on the screen.",
});

const blank = (text: string) => " ".repeat(text.length);
const around = (text: string, index: number) =>
  (/\S*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? "") +
  /^\S*/.exec(text.slice(index, index + 20))?.[0];

/** In the author's own text, also of branches that no data reaches. */
export function* checkWording({ cards }: Study): Generator<Finding> {
  const spoken = new Set<ParsedTemplate>();
  for (const { views, sources } of cards) {
    for (const template of views.flatMap(spokenTemplates))
      for (const one of sources.get(template) ?? []) spoken.add(one);
  }
  for (const parsed of spoken) {
    // A tag's attributes, and what a <sub> stands in for, are not heard.
    const heard = parsed.source.replace(/<(sub|say-as|phoneme)\b[^<>]*>[^<]*|<[a-z][^<>]*>/gi, blank);
    for (const { text: written, offset } of wordingOf(parsed)) {
      const text = heard.slice(offset, offset + written.length);
      for (const { 0: url, index } of text.matchAll(URL)) {
        yield warning(spokenUrl(`The address ${url.slice(0, 60).replace(/[.,]$/, "")}`), parsed.locate(offset + index));
      }
      for (const { index } of text.replace(URL, blank).matchAll(RUN_ON)) {
        yield warning(runOn(around(text, index)), parsed.locate(offset + index));
      }
    }
  }
}

/** In a reply. These hold whatever the data is worth. */
export function* listen(outcome: Outcome): Generator<Finding> {
  const { reply, view, printed, card, fieldAt } = outcome;
  if (!reply || spokenTemplates(view).length === 0) return;
  const heard = printed.filter(({ place }) => place === "ssml");
  const words = reply.speech.text;

  for (const { text, at, spot } of heard) {
    const isRaw = text.replace(/<sub\b[^<]*<\/sub>|<[^<>]*>/g, "").search(URL) >= 0;
    if (isRaw && spot && spot.tag.startsWith("{{#") === false)
      yield warning(spokenUrl(`The address in ${spot.tag}`), at);
  }

  // A sentence that ends right before a tag, or at the end of a loop's body, shows only now.
  const unmarked = reply.speech.ssml.replace(/<[^<>]*>/g, " ");
  const joins = [...unmarked.replace(URL, blank).matchAll(RUN_ON)].map(({ index }) => index);
  const sources = joins.length > 0 ? spokenTemplates(view).flatMap((one) => [...(card.sources.get(one) ?? [])]) : [];
  for (const index of joins.slice(0, 10)) {
    const join = unmarked.slice(index - 1, index + 3);
    const inData = heard.some(({ text, isBlock }) => !isBlock && text.includes(join));
    if (inData || sources.some(({ source }) => source.includes(join))) continue;
    const at = placeOfJoin(sources, unmarked.slice(Math.max(0, index - 8), index + 1));
    if (at) yield warning(runOn(around(unmarked, index)), at);
  }

  const seconds = Math.round(secondsOf(reply.speech));
  if (seconds > MOST_SECONDS) {
    const longest = heard.reduce((most, one) => (one.text.length > (most?.text.length ?? 0) ? one : most), heard[0]);
    const at = longest && longest.text.length > words.length / 2 ? longest.at : fieldAt("speech");
    const message = `The reply takes about ${seconds} seconds to say.`;
    const hint = `Keep it under ${MOST_SECONDS}: cut a list with showList's max=, or read it in parts with "page".`;
    yield warning({ code: "long-speech", message, hint }, at);
  }
}

/** The mark that touches a tag. Of several, the one with the same text before it. */
function placeOfJoin(sources: ParsedTemplate[], ending: string): Position | undefined {
  const marks = sources.flatMap((parsed) =>
    Array.from(parsed.source.matchAll(/[.!?](?=\{\{(?!~)|\s{1,80}\{\{~|$)|[.!?](?=\{\{~)/g), ({ index }) => ({
      parsed,
      index,
    })),
  );
  const likeness = ({ parsed, index }: (typeof marks)[number]) =>
    [...ending].findLastIndex((character, at) => parsed.source[index - ending.length + 1 + at] !== character) +
    (index === parsed.source.length - 1 ? ending.length : 0);
  const [best] = marks
    .filter(({ parsed, index }) => parsed.source[index] === ending.at(-1))
    .sort((a, b) => likeness(a) - likeness(b));
  return best?.parsed.locate(best.index);
}

const invites = (words: string) => /[?？؟]|か。/.test(words) || INVITATION.test(words);

/** Whether the user knows when to answer. */
export function* checkQuestion({ reply, view, fieldAt, printed }: Outcome): Generator<Finding> {
  if (!reply || reply.delegate) return;
  const { prompt, speech, text, endSession } = reply;
  const { fields, platform } = view;
  if (endSession === false && !prompt && !invites(speech.text) && spokenTemplates(view).length > 0) {
    const hint = 'Add a "prompt", or end the session.';
    yield warning(
      { code: "open-microphone", message: "The microphone opens, but nothing was asked.", hint },
      fieldAt("speech"),
    );
  }
  const asks =
    /[?？؟]$/.test(speech.text) &&
    !printed.some((one) => !one.isBlock && !one.spot?.helper && /[?？؟]$/.test(one.text));
  if (platform === "alexa" && endSession !== false && asks && fields.endSession == null && fields.speech) {
    const hint = 'Move the question to "prompt". If no answer is wanted, write "endSession: true".';
    const message = "The reply ends with a question, but the microphone stays shut.";
    yield warning({ code: "closed-microphone", message, hint }, fieldAt("speech"));
  }
  if (platform !== "alexa" && fields.text && prompt && !invites(text) && !text.includes(prompt.text)) {
    const message = `In a chat, "text" takes the place of the speech and the prompt, so "${prompt.text.slice(0, 60)}" is never asked.`;
    yield warning({ code: "text-without-question", message, hint: 'End "text" with the question.' }, fieldAt("text"));
  }
}
