// SSML that a platform refuses.

import type { Fault } from "../../diagnostics/diagnostic.js";
import type { Dialect } from "../../markup/ssml/dialect.js";
import { objectionsTo } from "../../markup/ssml/dialect.js";
import { parseSsml } from "../../markup/ssml/parse.js";
import { contentOf } from "../../markup/ssml/tree.js";
import { PLATFORMS } from "../../platforms/index.js";
import type { Platform } from "../../platforms/platform.js";
import { type Finding, warning } from "../findings.js";
import { type CardRead, spokenTemplates, type View } from "../study/card.js";
import { pathKey } from "../study/paths.js";
import type { Study } from "../study/study.js";
import { blank, maskTags, TAG_MARK, type Wording, wordingsOf } from "../study/wording.js";
import type { Outcome } from "../trials/stage.js";

const OPENING_TAG = /<([a-z][\w:.-]*)(?:\s[^<>]*)?>/gi;
const ANY_TAG = /<(\/?)([a-z][\w:.-]*)(?:\s[^<>]*|\/)?>/gi;
const ATTRIBUTE = /[\w:-]+=(?:"[^"]*"|'[^']*')/g;

const markupOf = (wording: Wording) => maskTags(wording).replace(/<!--(?:(?!<!--).)*?-->/gs, blank);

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
export function* checkSsml({ cards, byIntent, messages }: Study): Generator<Finding> {
  // Where a test picks the platform or the locale, only a render can tell who gets a tag.
  const picks = ({ data = [] }: CardRead) => /^(?:request\.(?:platform|locale)|capabilities)/.test(pathKey(data));
  const picking = new Set(
    [...byIntent.values()]
      .filter((rivals) => rivals.some(({ reads }) => reads.some((read) => read.inWhen && picks(read))))
      .flat(),
  );
  const done = new Map<Wording, Set<string>>();
  for (const card of cards) {
    const picked = new Set(card.reads.filter(picks).map((read) => read.template));
    for (const view of card.views) {
      for (const template of spokenTemplates(view)) {
        const wordings = wordingsOf(card, template, view.locale, messages);
        if (view.platform === card.views[0]?.platform) yield* checkPairs(wordings);
        if (picking.has(card) || picked.has(template)) continue;
        for (const parsed of wordings) {
          const key = `${view.platform} ${view.locale}`;
          if (done.get(parsed)?.has(key)) continue;
          done.set(parsed, (done.get(parsed) ?? new Set()).add(key));
          yield* checkTags(parsed, view);
        }
      }
    }
  }
}

function faultsIn(ssml: string): Fault[] {
  const faults: Fault[] = [];
  parseSsml(ssml, (fault) => faults.push(fault));
  return faults;
}

function* checkTags(wording: Wording, view: View): Generator<Finding> {
  for (const { 0: written, index } of markupOf(wording).matchAll(OPENING_TAG)) {
    // Only a render can tell a value that comes from data.
    const tag = written.replace(ATTRIBUTE, (attribute) => (attribute.includes(TAG_MARK) ? "" : attribute));
    if (tag.includes(TAG_MARK)) continue;
    // A tag alone says nothing of what stands around it.
    for (const { code, message, hint } of [...faultsIn(tag), ...objectionsIn(tag, view)]) {
      if (code === "ssml-unbalanced" || code === "ssml-nesting") continue;
      if (tag === written || code !== "ssml-refused-tag") yield warning({ code, message, hint }, wording.locate(index));
    }
  }
}

/** Branches may share an opening or a closing tag, so only one with no partner at all is sure to be wrong. */
function* checkPairs(wordings: Wording[]): Generator<Finding> {
  const tags = wordings.flatMap((wording) =>
    Array.from(markupOf(wording).matchAll(ANY_TAG), ({ 0: tag, 1: slash, 2: name = "", index }) => ({
      tag,
      kind: slash + name.toLowerCase(),
      locate: () => wording.locate(index),
    })),
  );
  const kinds = new Set(tags.map(({ kind }) => kind));
  for (const { tag, kind, locate } of tags) {
    if (tag.includes(TAG_MARK) || kinds.has(kind.startsWith("/") ? kind.slice(1) : `/${kind}`)) continue;
    for (const fault of faultsIn(tag)) if (fault.code === "ssml-unbalanced") yield warning(fault, locate());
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
