import { defineHelper } from "../../runtime/helper.js";
import { toFixed } from "../../values/decimal.js";
import { own } from "../../values/fields.js";
import { languageOf } from "../../values/locale.js";

const FORMS: Record<string, string> = { fr: "#e", es: "#.º", it: "#º", pt: "#º", nl: "#e", ja: "第#", zh: "第#" };
const WITH_FULL_STOP = /^(?:de|da|nb|no|fi|pl|cs|sk|sl|hr|hu|et|lv|tr)$/;

function formOf(size: number, language: string): string {
  if (language === "fr" && size === 1) return "#er";
  if (WITH_FULL_STOP.test(language)) return "#.";
  const isTeen = Math.floor(size / 10) % 10 === 1;
  return own(FORMS, language) ?? ((!isTeen && ["#th", "#st", "#nd", "#rd"][size % 10]) || "#th");
}

export const ordinal = defineHelper({
  summary: "A whole number as a rank: `23rd`. German, French, Spanish and some more languages have their own forms.",
  params: { n: "integer" },
  examples: [
    { template: "{{ordinal 23}} {{ordinal 112}}", output: "23rd 112th" },
    { template: "{{ordinal 1}} {{ordinal 2}}", options: { locale: "fr-FR" }, output: "1er 2e" },
  ],
  run: ({ n }, { locale }) => formOf(Math.abs(n), languageOf(locale)).replace("#", toFixed(n, 0)),
});
