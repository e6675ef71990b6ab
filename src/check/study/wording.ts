// The author's own text that is said aloud: in cards, partials and messages.

import type { CardTemplate } from "../../card/compiled.js";
import type { ParsedTemplate } from "../../compiler/parse.js";
import { positionIn } from "../../diagnostics/document.js";
import { leavesOf } from "../../skill/messages.js";
import type { SkillSource } from "../../skill/source.js";
import { localeChain, tidyLocale } from "../../values/locale.js";
import type { CardStudy } from "./card.js";

export type Wording = Pick<ParsedTemplate, "source" | "locate">;

/** By locale, then by key. */
export type MessageWordings = ReadonlyMap<string, ReadonlyMap<string, Wording>>;

export function messageWordings({ messages }: SkillSource): MessageWordings {
  const byLocale = new Map<string, Map<string, Wording>>();
  for (const [tag, document] of Object.entries(messages)) {
    const table = byLocale.get(tidyLocale(tag)) ?? new Map<string, Wording>();
    byLocale.set(tidyLocale(tag), table);
    for (const [path, source] of leavesOf(document.value)) {
      if (typeof source === "string") table.set(path.join("."), { source, locate: () => positionIn(document, path) });
    }
  }
  return byLocale;
}

/** A template, the partials that it reaches, and the messages that they name. */
export function wordingsOf(card: CardStudy, template: CardTemplate, locale: string, all: MessageWordings): Wording[] {
  const messageFor = (key: string) =>
    localeChain(locale)
      .map((tag) => all.get(tag)?.get(key))
      .find((message) => message !== undefined);
  const messages = card.messages.flatMap(({ key, template: user }) =>
    user === template && key !== undefined ? (messageFor(key) ?? []) : [],
  );
  return [...(card.sources.get(template) ?? []), ...messages];
}

/** Stands for each character of a tag. */
export const TAG_MARK = "\u{E000}";

/** The source with its tags and comments masked, and every offset as it was. */
export function maskTags({ source }: Pick<Wording, "source">): string {
  return source.replace(/\{\{~?!--.*?(?:--~?\}\}|$)|\{\{.*?(?:\}\}+|$)/gs, (tag) => TAG_MARK.repeat(tag.length));
}

/** Hides a part from later patterns, and keeps every offset. */
export const blank = (text: string) => " ".repeat(text.length);
