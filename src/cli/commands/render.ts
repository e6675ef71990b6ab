import { render } from "../../compiler/engine.js";
import { MODES } from "../../markup/escape.js";
import { defineCommand, wrongCall } from "../command.js";
import { RENDER_FLAGS, readInput, readInputDocument } from "../inputs.js";

export const command = defineCommand({
  argument: { name: "file", summary: "The template, or - for standard input" },
  flags: {
    data: { value: "file", summary: "The data: JSON, YAML or CSV, or - for standard input" },
    mode: { value: "mode", choices: MODES, summary: "What the template makes (default text)" },
    ...RENDER_FLAGS,
  },
  examples: ["cuecard render greeting.hbs --data person.json --mode ssml", "echo '{{add 1 2}}' | cuecard render -"],
  async run(path, { data, "time-zone": timeZone, ...options }, terminal) {
    if (path === "-" && data === "-") throw wrongCall("Standard input can hold the template or the data, not both.");
    const { text, file } = await readInput(path);
    const context = data === undefined ? {} : (await readInputDocument(data)).value;
    const template = text.replace(/\n$/, "");
    const output = await render(template, context, { ...options, timeZone, file, onDiagnostic: terminal.report });
    terminal.print(output.replace(/\n$/, ""));
    return 0;
  },
});
