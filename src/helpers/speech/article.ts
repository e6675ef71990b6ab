import { readText } from "../../runtime/arguments.js";
import { defineHelper } from "../../runtime/helper.js";
import { Phrase, Rich } from "../../values/rich.js";

const SILENT_H = /^(?:hour|honest|hono(?!lulu)|heir|hors\b)/;
// A vowel letter that is said as "you" or "w".
const CONSONANT_SOUND = /^(?:e[uw]|one(?:\b|s|ness)|once|oui|u\b|uni(?![mn]|de|ss)|unanim|u[bfgklrstv][aeiou]|ukr)/;
const VOWEL_SOUND = /^(?:[aeiou]|x(?![aeiouy])|yt|mp\d)/;
// Capitals that are read letter by letter: one alone, a few, or a run that no word could start with.
const SPELT =
  /^(?:[A-Z](?![A-Za-z'])|(?!(?:SIM|LAN|RAM|ROM|SUM|MAN|FAN|HAT|NEW|RED|HOT|ONE)\b)[A-Z]{2,3}s?(?![A-Za-z])|[B-DF-HJ-NP-TV-XZ]{2}(?<![BCFGPS]L|[BCDFGPT]R|[CPSTW]H|S[CKMNPTW])|USB)/;

function startsWithVowelSound(phrase: string): boolean {
  const word = phrase
    .slice(0, 60)
    .normalize("NFD")
    .replace(/^[^\dA-Za-z]+|[\u0300-\u036f]/g, "");
  const [digits] = /^\d+(?:,\d{3})*/.exec(word) ?? [];
  // Eleven and eighteen, also as thousands or millions.
  if (digits) return /^(?:8|1[18](?:,?\d{3})*$)/.test(digits);
  if (SPELT.test(word) || /^[a-z](?:$|[-\s])/.test(word)) return /^[AEFHILMNORSX]/i.test(word);
  const small = word.toLowerCase();
  return SILENT_H.test(small) || (VOWEL_SOUND.test(small) && !CONSONANT_SOUND.test(small));
}

export const article = defineHelper({
  summary: "An English word after `a` or `an`, whichever fits its sound.",
  params: { word: "raw" },
  examples: [
    { template: "{{article 'hour'}}, {{article 'union'}}, {{article 'SUV'}}", output: "an hour, a union, an SUV" },
  ],
  run({ word }, call) {
    const text = readText(word, call)?.trim();
    if (!text) return text;
    const opening = startsWithVowelSound(text) ? "an " : "a ";
    return word instanceof Rich || word instanceof Phrase ? new Phrase([opening, word]) : opening + text;
  },
});
