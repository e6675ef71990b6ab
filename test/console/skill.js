import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, writeFiles } from "../support/folder.js";

export const TEA_SHOP = {
  "skill.yaml": "name: Tea shop\nconnectors:\n  teas:\n    file: data/teas.csv\n",
  "data/teas.csv": "name,origin\nAssam,India\nSencha,Japan\n",
  "cards/Launch.yaml": "# The first words.\nspeech: Welcome to the tea shop.\nprompt: What would you like?\n",
  "cards/Menu.yaml": `speech:
  - We have {{showList (map connectors.teas "name")}}.
  - Take your pick.
prompt: Which one?
screen:
  title: Our teas
  items:
    from: connectors.teas
    title: "{{name}}"
    intent: Order
    inputs: { tea: "{{name}}" }
`,
  "cards/Order.yaml": `- when: inputs.tea
  speech: One {{inputs.tea}}. {{> thanks}}
  session:
    ordered: "{{inputs.tea}}"

- name: AskForTea
  prompt: Which tea?
  locales:
    de:
      prompt: Welchen Tee?
`,
  "partials/thanks.hbs": "Thank you.",
  "tests/order.yaml": `- name: orders a tea
  intent: Order
  inputs: { tea: Assam }
  expect:
    speech: One Assam. Thank you.
`,
};

/** Writes a skill that lasts for one test. A path may start with `../`, for a file beside the skill. */
export function writeSkill(files) {
  const parent = folderWith({});
  const at = (path) => join(parent, "skill", path);
  const write = (path, content) => writeFiles(at("."), { [path]: content });
  mkdirSync(at("."));
  writeFiles(at("."), files);
  return { root: at("."), at, write, read: (path, encoding = "utf8") => readFileSync(at(path), encoding) };
}
