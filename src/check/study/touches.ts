import { type CardTemplate, type ItemFields, layersOf } from "../../card/compiled.js";
import type { CardStudy } from "./card.js";

/** The text of a template that has no tags. */
export function fixedText({ sources }: CardStudy, template: CardTemplate | null | undefined): string | undefined {
  const [parsed] = (template && sources.get(template)) || [];
  return parsed?.source.includes("{{") ? undefined : parsed?.source.trim();
}

/** The intents that a touch on a screen's item sends, each with the names of its inputs. */
export function touchesOf(cards: readonly CardStudy[]): Map<string, string[]> {
  const touches = new Map<string, string[]>();
  for (const study of cards) {
    for (const { fields } of layersOf(study.card)) {
      for (const item of [fields.screen?.items ?? []].flat() as ItemFields[]) {
        const intent = fixedText(study, item.intent);
        if (intent)
          touches.set(intent, [...new Set([...(touches.get(intent) ?? []), ...Object.keys(item.inputs ?? {})])]);
      }
    }
  }
  return touches;
}
