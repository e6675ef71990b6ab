// Wording that a locale lacks.

import { type CardTemplate, templatesIn } from "../../card/compiled.js";
import type { ParsedTemplate } from "../../compiler/parse.js";
import { positionIn } from "../../diagnostics/document.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { own } from "../../values/fields.js";
import { languageOf, localeChain, tidyLocale } from "../../values/locale.js";
import { type Finding, warning } from "../findings.js";
import type { CardStudy, View } from "../study/card.js";
import type { Study } from "../study/study.js";
import { maskTags } from "../study/wording.js";

export function* checkMessages({ compiled, cards, source, isWhole }: Study): Generator<Finding> {
  if (!isWhole) return;
  const { messages = {}, locale: home } = compiled.settings;
  const tablesOf = (locale: string) =>
    localeChain(locale)
      .map((tag) => own(messages, tag))
      .filter((table) => table !== undefined);
  const has = (locale: string, key: string) => tablesOf(locale).some((table) => Object.hasOwn(table, key));
  // In the skill's own language a key may be its own message, unless it looks like a name.
  const isName = (key: string) => has(home, key) || /^\w+(?:[._]\w+)+$|^[a-z]+[A-Z]\w*$/.test(key);
  const isOwnMessage = (locale: string, key: string) =>
    languageOf(locale) === languageOf(home) &&
    !isName(key) &&
    (/[^\w.-]|^[A-Z]/.test(key) || tablesOf(home).length === 0);
  const lacks = (locale: string, key: string) => !has(locale, key) && !isOwnMessage(locale, key);
  const missing = (key: string, locales: string[]) => ({
    code: "missing-message",
    message: `The message "${key}" is missing in ${locales.join(" and ")}, so its key would be said.`,
    hint:
      didYouMean(key, tablesOf(locales[0] ?? home).flatMap(Object.keys)) ??
      `Add it to locales/${localeChain(locales[0] ?? home).find((tag) => own(messages, tag)) ?? locales[0]}.yaml.`,
  });

  const named = new Set<string | undefined>();
  for (const card of cards) {
    const views =
      card.messages.length > 0 ? card.views.map((view) => [view.locale, templatesIn(view.fields)] as const) : [];
    for (const { key, at, template } of card.messages) {
      named.add(key);
      if (key === undefined) continue;
      const locales = new Set(views.filter(([, templates]) => templates.includes(template)).map(([locale]) => locale));
      // `en` stands behind `en-US`, and needs no message that `en-US` has.
      const lacking = [...locales].filter(
        (locale) => lacks(locale, key) && !localeChain(home).slice(1).includes(locale),
      );
      if (lacking.length > 0) yield warning(missing(key, lacking), at);
    }
  }

  // A key that is computed may be any of those that the skill's own locale has.
  const keys = named.has(undefined) ? new Set(tablesOf(home).flatMap(Object.keys)) : [];
  for (const [tag, document] of Object.entries(source.messages)) {
    const locale = tidyLocale(tag);
    for (const key of locale && !localeChain(home).includes(locale) ? keys : []) {
      if (!named.has(key) && lacks(locale, key)) yield warning(missing(key, [locale]), positionIn(document, []));
    }
  }
}

/** The fields that a user hears or reads, by name. */
function wordedFields({ fields: { speech, prompt, reprompt, text, screen } }: View): [string, unknown][] {
  const { title, subtitle, suggestions, html, items } = screen ?? {};
  const itemTexts = [items ?? []].flat().map((item) => [item.title, item.text]);
  const shown = { title, subtitle, text: screen?.text, suggestions, html, items: itemTexts };
  return [
    ...Object.entries({ speech, prompt, reprompt, text }),
    ...Object.entries(shown).map(([name, value]): [string, unknown] => [`screen.${name}`, value]),
  ];
}

function wordsIn(parsed: ParsedTemplate): string[] {
  return (
    maskTags(parsed)
      .replace(/<[^<>]*>|&\w+;/g, " ")
      .match(/\p{L}{2,}/gu) ?? []
  );
}

/** Whether a template has words of its own that are more than a name, which may be the same in every language. */
function isWorded({ sources }: CardStudy, template: CardTemplate, name: string | undefined): boolean {
  const words = [...(sources.get(template) ?? [])].flatMap(wordsIn);
  return words.length > 0 && words.join(" ") !== name && /\p{Ll}/u.test(words.join("")) && !isProperName(words);
}

function isProperName(words: string[]): boolean {
  return words.length > 1 && words.every((word) => /^\p{Lu}/u.test(word));
}

export function* checkOverrides({ cards, compiled }: Study): Generator<Finding> {
  const home = compiled.settings.locale;
  for (const card of cards.filter(({ card }) => !card.broken)) {
    const left = new Map<View["layers"][number], { locale: string; names: Set<string> }>();
    for (const view of card.views.filter(({ locale }) => languageOf(locale) !== languageOf(home))) {
      const original = card.viewFor(home, view.platform);
      const override = view.layers.find(
        (layer) => !original.layers.includes(layer) && (layer.fields.speech || layer.fields.prompt),
      );
      if (!override) continue;
      const untranslated = new Set(templatesIn(original.fields));
      for (const [name, value] of wordedFields(view)) {
        if (!templatesIn(value).some((one) => untranslated.has(one) && isWorded(card, one, compiled.name))) continue;
        left.set(override, left.get(override) ?? { locale: view.locale, names: new Set() });
        left.get(override)?.names.add(name);
      }
    }
    for (const [{ at }, { locale, names }] of left) {
      const message = `The override for ${locale} leaves ${[...names].join(", ")} in the card's first language.`;
      const hint = "Give it here too, or take it away with null.";
      yield warning({ code: "untranslated-field", message, hint }, at);
    }
  }
}
