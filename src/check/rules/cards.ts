// Cards that can never answer.

import { addTo, type Finding, warning } from "../findings.js";
import type { CardStudy, View } from "../study/card.js";
import type { Study } from "../study/study.js";

const ALWAYS = "";
const CHANCE = /\b(?:random|randomInt|sample|sampleSize|shuffle)\b/;

/** Two cards with the same test answer the same turns. `undefined` for one that is the card's own. */
function testOf(study: CardStudy, { fields: { when }, whenVars, whenReadsPage }: View): string | undefined {
  if (!when) return ALWAYS;
  const [parsed] = study.sources.get(when) ?? [];
  const test = parsed?.source.replace(/'|(\s+)/g, (_, space) => (space ? " " : '"'));
  if (test === "{{#if true}}1{{/if}}") return ALWAYS;
  return whenVars.length > 0 || whenReadsPage || CHANCE.test(test ?? "") ? undefined : test;
}

export function* checkCards({ byIntent, cards }: Study): Generator<Finding> {
  const answering = new Set<CardStudy>();
  const hiddenBy = new Map<CardStudy, CardStudy[]>();
  for (const [intent, rivals] of byIntent) {
    const sound = rivals.filter(({ card }) => !card.broken);
    const locales = new Set(sound.flatMap(({ views }) => views.map(({ locale }) => locale)));
    const platforms = new Set(sound[0]?.views.map(({ platform }) => platform));
    for (const locale of locales) {
      for (const platform of platforms) {
        const earlier = new Map<string | undefined, CardStudy>();
        for (const card of sound) {
          const view = card.viewFor(locale, platform);
          if (!view.fields.intent.includes(intent)) continue;
          const test = testOf(card, view);
          const rival = earlier.get(ALWAYS) ?? earlier.get(test);
          if (rival) addTo(hiddenBy, card, rival);
          else answering.add(card);
          if (!rival && test !== undefined) earlier.set(test, card);
        }
      }
    }
  }

  for (const card of cards) {
    const rival = answering.has(card) ? undefined : hiddenBy.get(card)?.[0]?.card;
    if (!rival) continue;
    const place = [rival.at.file, rival.at.line].filter(Boolean).join(":");
    const reason = rival.fields.when ? 'has a "when" that holds as often' : 'has no "when"';
    const message = `This card never answers: the one at ${place} comes first, and ${reason}.`;
    const hint = 'Put the card with the narrower "when" first, and one with none last.';
    yield warning({ code: "unreachable-card", message, hint }, card.card.at);
  }
}
