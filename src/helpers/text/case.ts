import { readText } from "../../runtime/arguments.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { letterOrDigit } from "../../values/characters.js";
import { Phrase, Rich } from "../../values/rich.js";
import { bothForms } from "../../values/text.js";

// Only these languages have rules of their own, and asking for them is slow.
const OWN_CASE_RULES = /^(?:tr|az|lt|el)\b/;

function upper(text: string, locale: string): string {
  return OWN_CASE_RULES.test(locale) ? text.toLocaleUpperCase(locale) : text.toUpperCase();
}

function lower(text: string, locale: string): string {
  return OWN_CASE_RULES.test(locale) ? text.toLocaleLowerCase(locale) : text.toLowerCase();
}

/** Looks past opening quotes and the like, but not past a digit: `3rd` stays. */
function upperFirst(text: string, locale: string): string {
  const code = text.charCodeAt(0);
  if (code >= 65 && code <= 90) return text;
  // An "i" has a dot in some capitals.
  if (code >= 97 && code <= 122 && code !== 105) return String.fromCharCode(code - 32) + text.slice(1);
  // Greek drops its accents only in words that are all capitals.
  return text.replace(letterOrDigit(), (first) => (first === "i" ? upper(first, locale) : first.toUpperCase()));
}

/** A result of a `say…` helper keeps its heard and shown forms. */
function recase(value: unknown, call: HelperCall, change: (text: string, locale: string) => string): unknown {
  const { locale } = call;
  if (typeof value === "string") return change(value, locale);
  if (value instanceof Rich || value instanceof Phrase) {
    const { text, shown } = bothForms(value, call);
    return new Rich({ text: change(text, locale), shown: change(shown, locale) });
  }
  const text = readText(value, call);
  return text && change(text, locale);
}

export const capitalize = defineHelper({
  summary: "Makes the first letter a capital, and leaves the others alone.",
  params: { text: "raw" },
  examples: [{ template: "{{capitalize 'fly to NYC'}}", output: "Fly to NYC" }],
  run: ({ text }, call) => recase(text, call, upperFirst),
});

export const capitalizeAll = defineHelper({
  summary: "Makes the first letter of each word a capital, and leaves the others alone.",
  params: { text: "raw" },
  examples: [{ template: "{{capitalizeAll 'fly to NYC'}}", output: "Fly To NYC" }],
  run: ({ text }, call) =>
    recase(text, call, (words, locale) => words.replace(/\S+/g, (word) => upperFirst(word, locale))),
});

export const uppercase = defineHelper({
  summary: "Makes every letter a capital, by the locale's rules.",
  params: { text: "raw" },
  examples: [{ template: "{{uppercase 'Gate b4'}}", output: "GATE B4" }],
  run: ({ text }, call) => recase(text, call, upper),
});

export const lowercase = defineHelper({
  summary: "Makes every letter small, by the locale's rules.",
  params: { text: "raw" },
  examples: [{ template: "{{lowercase 'Green TEA'}}", output: "green tea" }],
  run: ({ text }, call) => recase(text, call, lower),
});

const SMALL_WORD = /^(?:a|an|and|as|at|but|by|for|from|in|nor|of|on|or|per|the|to|via|vs|with)[.,;:!?)]?$/;

function toTitle(text: string, locale: string): string {
  let count = 0;
  return lower(text, locale).replace(/[^\s/–—-]+/g, (word) =>
    count++ > 0 && SMALL_WORD.test(word) ? word : upperFirst(word, locale),
  );
}

export const titleCase = defineHelper({
  names: ["title-case"],
  summary: "Gives each word one capital. Small English words such as `of` stay lower, unless they come first.",
  params: { text: "raw" },
  examples: [{ template: "{{title-case 'the WIND in the willows'}}", output: "The Wind in the Willows" }],
  run: ({ text }, call) => recase(text, call, toTitle),
});
