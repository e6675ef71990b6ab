// Data for what no fixture gives, in the shape that the templates read.

import { type Fields, setOwn } from "../../values/fields.js";
import { addTo } from "../findings.js";
import { WANTS_NUMBERS } from "../study/helper-roles.js";
import { type DataPath, isItemStep, isListStep } from "../study/paths.js";
import type { Use } from "../study/walk.js";

/** One use of a value, or of a part of it. */
export interface Need extends Use {
  path: DataPath;
}

/** Text that was made up. A fault that quotes it is not the skill's. */
export const MADE_UP = "Sample";

// By the helper, the parameter, the slot's type or the field's own name. The first that fits wins.
const GUESSES: [RegExp, unknown][] = [
  [/^(?:point|geolocation)$|distance:/, { latitude: 39.6, longitude: -105.1 }],
  [/zip|postal/i, "80123"],
  [/duration/i, "PT1H30M"],
  [/^time$|\.time$/i, "14:30"],
  [/^(?:date|day|when)$|\.date|Date$|datediff:/i, "2027-03-12"],
  [/(?:url|link|website|image|photo|logo)$/i, "https://example.com/a"],
  [/^lat(?:itude)?$|^lng$|^lon(?:gitude)?$/, 40],
  [/^(?:n|integer|qty)$|number|count$|quantity|amount|price|total|score$|points$/i, 2],
];

export function isUsedAsList({ helper, parameter }: Use): boolean {
  return parameter?.type === "list" || helper === "each" || (helper === "nearest" && parameter?.name === "rows");
}

export function invent(name: string, needs: readonly Need[], type = ""): unknown {
  const here = needs.filter(({ path }) => path.length === 0);
  const deeper = needs.filter(({ path }) => path.length > 0);
  if (here.some(isUsedAsList) || deeper.some(({ path }) => isListStep(path[0] ?? ""))) {
    const inItems = deeper.filter(({ path }) => isItemStep(path[0] ?? ""));
    const highest = Math.max(1, ...inItems.map(({ path }) => Number(path[0]) || 0));
    const item = invent("", inItems.map(descend));
    return Array.from({ length: Math.min(highest + 1, 10) }, () => item);
  }
  if (deeper.length > 0) {
    const byField = new Map<string, Need[]>();
    for (const need of deeper) addTo(byField, need.path[0] ?? "", descend(need));
    const fields: Fields = {};
    for (const [key, inner] of byField) setOwn(fields, key, invent(key, inner));
    return fields;
  }
  if (here.some(({ helper = "", parameter }) => WANTS_NUMBERS.has(helper) && parameter?.type !== "text")) return 2;
  const clues = here.flatMap(({ helper, parameter }) =>
    parameter ? [parameter.type, parameter.name, `${helper}:`] : [],
  );
  const guessFrom = (words: string[]) => GUESSES.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
  const isCompared = here.some(
    ({ tested, literals }) => tested && literals?.some((literal) => typeof literal === "number"),
  );
  return guessFrom(clues) ?? guessFrom([type]) ?? guessFrom([name]) ?? (isCompared ? 2 : MADE_UP);
}

function descend(need: Need): Need {
  return { ...need, path: need.path.slice(1) };
}
