// SSML that a platform refuses.

import type { ParsedTemplate } from "../../compiler/parse.js";
import type { Fault } from "../../diagnostics/diagnostic.js";
import type { Dialect } from "../../markup/ssml/dialect.js";
import { objectionsTo } from "../../markup/ssml/dialect.js";
import { parseSsml } from "../../markup/ssml/parse.js";
import { contentOf } from "../../markup/ssml/tree.js";
import { PLATFORMS } from "../../platforms/index.js";
import type { Platform } from "../../platforms/platform.js";
import { type Finding, warning } from "../findings.js";
import { type CardRead, spokenTemplates, type View, wordingOf } from "../study/card.js";
import { pathKey } from "../study/paths.js";
import type { Study } from "../study/study.js";
import type { Outcome } from "../trials/stage.js";

const OPENING_TAG = /<([a-z][\w:.-]*)(?:\s[^<>]*)?>/gi;

export function isOfSsml(code: string): boolean {
  return code.startsWith("ssml-") || code === "too-many-audio";
}

/** The same for the objections of two platforms to one thing. */
export function objectionKey({ message }: Fault): string {
  return /\S+="[^"]*" in <[^>]*>|<[^>]*>/.exec(message)?.[0] ?? message;
}

export function dialectOf({ platform }: View): Dialect {
  return (PLATFORMS.find(({ name }) => name === platform) as Platform).ssml;
}

/** A tag that is left out for a refused value is no second fault. */
function objectionsIn(ssml: string, view: View) {
  const objections = objectionsTo(ssml, dialectOf(view), view.locale);
  const mended = new Set(objections.filter(({ code }) => code === "ssml-refused-value").map(({ tag }) => tag));
  return objections.filter(({ code, tag }) => code !== "ssml-refused-tag" || !mended.has(tag));
}

/** In the author's own text, also of branches that no data reaches. */
export function* checkSsml({ cards, byIntent }: Study): Generator<Finding> {
  // Where a test picks the platform or the locale, only a render can tell who gets a tag.
  const picks = ({ data = [] }: CardRead) => /^(?:request\.(?:platform|locale)|capabilities)/.test(pathKey(data));
  const picking = new Set(
    [...byIntent.values()]
      .filter((rivals) => rivals.some(({ reads }) => reads.some((read) => read.inWhen && picks(read))))
      .flat(),
  );
  const done = new Map<ParsedTemplate, Set<string>>();
  for (const card of cards) {
    const picked = new Set(card.reads.filter(picks).map((read) => read.template));
    for (const view of card.views) {
      for (const template of spokenTemplates(view)) {
        if (picking.has(card) || picked.has(template)) continue;
        for (const parsed of card.sources.get(template) ?? []) {
          const key = `${view.platform} ${view.locale}`;
          if (done.get(parsed)?.has(key)) continue;
          done.set(parsed, (done.get(parsed) ?? new Set()).add(key));
          yield* checkTags(parsed, view);
        }
      }
    }
  }
}

function* checkTags(parsed: ParsedTemplate, view: View): Generator<Finding> {
  for (const { text, offset } of wordingOf(parsed)) {
    const uncommented = text.replace(/<!--(?:(?!<!--).)*?-->/gs, (aside) => " ".repeat(aside.length));
    for (const { 0: tag, index } of uncommented.matchAll(OPENING_TAG)) {
      const faults: Fault[] = [];
      parseSsml(tag, (fault) => faults.push(fault));
      // A tag alone says nothing of what stands around it.
      for (const { code, message, hint } of [...faults, ...objectionsIn(tag, view)]) {
        if (code === "ssml-unbalanced" || code === "ssml-nesting") continue;
        yield warning({ code, message, hint }, parsed.locate(offset + index));
      }
    }
  }
}

/** In a reply: nesting, values from data, and the tags of messages and helpers. */
export function* checkReplySsml({ reply, view, card, fieldAt }: Outcome): Generator<Finding> {
  for (const ssml of [reply?.speech.ssml, reply?.reprompt?.ssml]) {
    for (const { tag, ...fault } of ssml ? objectionsIn(contentOf(ssml), view) : []) {
      const written = spokenTemplates(view)
        .flatMap((template) => [...(card.sources.get(template) ?? [])])
        .flatMap((parsed) => [...parsed.source.matchAll(OPENING_TAG)].map((found) => ({ parsed, found })))
        .filter(({ found }) => found[1]?.toLowerCase() === tag);
      const value = /="([^"]*)"/.exec(fault.message)?.[1];
      const likeliest =
        written.find(({ found }) => value && found[0].includes(value)) ??
        written.find(({ found }) => found[0].includes("{{")) ??
        written.at(-1);
      yield warning(fault, likeliest ? likeliest.parsed.locate(likeliest.found.index) : fieldAt("speech"));
    }
  }
}
