// Day.js's locales as one module. Each is a function, so that only those in use are evaluated.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { root } from "../load-source.mjs";

const folder = join(root, "node_modules/dayjs/esm/locale");
// American English is written out in locale.ts.
const tags = readdirSync(folder)
  .filter((file) => file.endsWith(".js") && file !== "en.js")
  .map((file) => file.slice(0, -".js".length));

const entries = tags.map((tag) => {
  const body = readFileSync(join(folder, `${tag}.js`), "utf8")
    .replace("import dayjs from '../index';", "")
    .replace("dayjs.locale(locale, null, true);", "")
    .replace("export default locale;", "return locale;")
    .replace(/^export /gm, "");
  return `LOCALES[${JSON.stringify(tag)}] = () => {\n${body}\n};`;
});
// One run for all, since starting esbuild costs more than its work.
const { code } = transformSync(entries.join("\n"), {
  minifyWhitespace: true,
  minifyIdentifiers: true,
  charset: "utf8",
  legalComments: "none",
});
const lines = code
  .trim()
  .split(/LOCALES\[("[\w-]+")\]=/)
  .slice(1)
  .map((part, index) => (index % 2 ? `${part.replace(/;$/, "")},\n` : `  ${part}: `))
  .join("");
if (lines.split("\n").length !== tags.length + 1 || /\bdayjs\b/.test(lines)) {
  throw new Error("Day.js's locale files have changed their form.");
}

writeFileSync(
  join(root, "src/helpers/dates/locales.generated.ts"),
  `// @ts-nocheck
/*! Locale data from Day.js.

${readFileSync(join(root, "node_modules/dayjs/LICENSE"), "utf8").trim()}
*/
import type { LocaleData } from "./locale-data.js";

/** In a build, a locale that was left out is null. */
export const LOCALES: Record<string, (() => LocaleData) | null> = {
${lines}};
`,
);
