import { CuecardError } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { exampleText, type HelperReference, loadReference, searchReference } from "../../helpers/reference.js";
import { defineCommand } from "../command.js";
import type { Terminal } from "../terminal.js";

const indent = (text: string) => text.replace(/^/gm, "  ");

function overview(reference: HelperReference[], { paint }: Terminal): string {
  const families = [...new Set(reference.map(({ family }) => family))].map((name) => {
    const names = reference.flatMap(({ family, inside, names }) => (family === name && !inside ? names : []));
    return `${paint("bold", name)}\n${indent(
      names
        .join(", ")
        .replace(/(.{1,98})(?: |$)/g, "$1\n")
        .trimEnd(),
    )}`;
  });
  return [...families, 'Run "cuecard helpers <word>" for their usage and examples.'].join("\n\n");
}

function entry(
  { names, family, inside, usage, summary, examples }: HelperReference,
  inFull: boolean,
  { paint }: Terminal,
) {
  const notes = [family, inside && `inside ${inside}`, names.length > 1 && `also ${names.slice(1).join(", ")}`];
  const heading = `${paint("bold", usage)}  ${paint("dim", `(${notes.filter(Boolean).join("; ")})`)}`;
  return `${heading}\n${[summary, ...(inFull ? examples.map(exampleText) : [])].map(indent).join("\n\n")}`;
}

export const command = defineCommand({
  argument: { name: "word", summary: "A helper's name, a family, or a word of a name or summary", default: "" },
  flags: { json: { summary: "Print the entries as JSON" } },
  examples: ["cuecard helpers", "cuecard helpers showList", "cuecard helpers chart"],
  async run(word, { json }, terminal) {
    const reference = await loadReference();
    const found = searchReference(reference, word);
    if (found.length === 0) {
      const hint =
        didYouMean(
          word,
          reference.flatMap(({ names }) => names),
        ) ?? '"cuecard helpers" lists them all.';
      throw new CuecardError({ code: "unknown-helper", message: `No helper matches "${word}".`, hint });
    }
    if (json) terminal.print(JSON.stringify(found, null, 2));
    else if (word === "") terminal.print(overview(reference, terminal));
    else {
      const inFull = ({ names }: HelperReference) => found.length === 1 || names.includes(word);
      terminal.print(found.map((helper) => entry(helper, inFull(helper), terminal)).join("\n\n"));
    }
    return 0;
  },
});
