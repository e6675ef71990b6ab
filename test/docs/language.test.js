import { testCases } from "../support/cases.js";
import { textOf } from "./manual.js";

const manual = textOf("docs/language.md");
const examples = Array.from(manual.matchAll(/```handlebars\n(.*?)\n```/gs), ([, block]) => block.split("\n\n")).flat();

testCases(
  examples.map((example) => {
    const given = (name) => JSON.parse(new RegExp(`^\\{\\{!-- ${name}: (.*) --}}$`, "m").exec(example)?.[1] ?? "{}");
    const [template, output] = example.replace(/^\{\{!--.*\n/gm, "").split("\n→ ");
    return [template, output, given("data"), given("options")];
  }),
);
