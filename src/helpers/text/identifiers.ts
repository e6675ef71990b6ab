import toCamelCase from "lodash-es/camelCase.js";
import toKebabCase from "lodash-es/kebabCase.js";
import { defineHelper } from "../../runtime/helper.js";

export const camelCase = defineHelper({
  summary: "The words of a text run together, each but the first with a capital, as in lodash.",
  params: { text: "text" },
  examples: [{ template: "{{camelCase 'Opening hours'}}", output: "openingHours" }],
  run: ({ text }) => toCamelCase(text),
});

export const kebabCase = defineHelper({
  summary: "The words of a text in small letters, joined by dashes, as in lodash.",
  params: { text: "text" },
  examples: [{ template: "{{kebabCase 'Crème Brûlée'}}", output: "creme-brulee" }],
  run: ({ text }) => toKebabCase(text),
});
