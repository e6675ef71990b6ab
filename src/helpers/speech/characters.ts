import { defineHelper } from "../../runtime/helper.js";
import { charactersOf } from "../../values/characters.js";
import { languageOf } from "../../values/locale.js";
import { Rich } from "../../values/rich.js";
import { wordFor } from "./signs.js";

function oneByOne(text: string, locale: string): string {
  return charactersOf(text)
    .map((character) => wordFor(character, locale))
    .join(" ");
}

export const sayDigits = defineHelper({
  summary: "A number or code, heard digit by digit and shown as written. Spaces and dashes in it are not said.",
  params: { value: "text" },
  examples: [{ template: "{{sayDigits '02108'}}", output: "0 2 1 0 8" }],
  run({ value }, { locale }) {
    const shown = value.trim();
    const [, minus, whole = shown, fraction] = /^(-)?(\d+)(?:\.(\d+))?$/.exec(shown) ?? [];
    const words = [
      minus && wordFor("minus", locale),
      oneByOne(whole.replace(/[\s().,/‐-―-]/g, ""), locale),
      fraction && `${wordFor("point", locale)} ${oneByOne(fraction, locale)}`,
    ];
    return new Rich({ text: words.filter(Boolean).join(" "), shown });
  },
});

/** Breaks a long run of digits where a person would take a breath. */
function breathGroups(run: string, locale: string): string[] {
  if (!/^\+?\d{7,}$/.test(run)) return [run];
  const inPairs = /^0\d{9}$/.test(run) && languageOf(locale) === "fr";
  const northAmerican = /^(\+?1)?([2-9]\d\d)?([2-9]\d\d)(\d{4})$/.exec(run);
  if (northAmerican) return northAmerican.slice(1).filter(Boolean);
  return run.match(inPairs ? /\d\d/g : /\d{1,4}$|\+?\d{3}/g) ?? [run];
}

export const sayPhone = defineHelper({
  summary: "A phone number, heard digit by digit with a breath between its groups, and shown as written.",
  params: { number: "text" },
  examples: [{ template: "{{sayPhone '(303) 555-0142'}}", output: "3 0 3, 5 5 5, 0 1 4 2" }],
  run({ number }, { locale }) {
    const shown = number.trim();
    const [ending = "", extension] = /(?<=[\d\s,;])(?:x|ext\.?|extension)[ =]?(\d+)$/i.exec(shown) ?? [];
    const runs = shown.slice(0, shown.length - ending.length).split(/[\s().,;/‐-―-]+/);
    const groups = runs.filter(Boolean).flatMap((run) => breathGroups(run, locale));
    const words = groups.map((group) => oneByOne(group, locale));
    if (extension) words.push(`${wordFor("extension", locale)} ${oneByOne(extension, locale)}`);
    return new Rich({ text: words.join(", "), shown });
  },
});

export const spell = defineHelper({
  summary: "A text, heard letter by letter with a breath between its words, and shown as written.",
  params: { text: "text" },
  examples: [{ template: "{{spell 'Ng-4 b'}}", output: "N G dash 4, B" }],
  run({ text }, { locale }) {
    const shown = text.trim();
    // A voice reads a small "a" as the article. "ß" has no capital of one letter.
    const capitals = shown.replace(/[^ß]+/g, (letters) => letters.toUpperCase());
    const words = capitals.split(/\s+/).map((word) => oneByOne(word, locale));
    return new Rich({ text: words.join(", "), shown });
  },
});
