import { expect, test } from "vitest";
import { CARD_FIELDS } from "../../src/card/format.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { SETTINGS_FIELDS } from "../../src/skill/format.ts";
import { TURN_FIELDS } from "../../src/testing/format.ts";
import { textOf } from "./manual.js";

const page = (name) => textOf(`docs/${name}`);
const namesIn = (fields) => Object.keys(fields).filter((name) => name !== "$schema");

test.each(Object.keys(COMMANDS))("cli.md has the flags of %s, and no others", async (name) => {
  const { command } = await COMMANDS[name].load();
  const section = page("cli.md").split(`\n## ${name}\n`)[1].split("\n## ")[0];
  const listed = (section.match(/^\| `-[^|]*/gm) ?? []).flatMap((cell) => cell.match(/(?<=`--)[\w-]+/g));
  expect(listed.sort()).toEqual(Object.keys(command.flags).sort());
});

test.each([
  ["cards.md", namesIn(CARD_FIELDS)],
  ["files.md", namesIn(SETTINGS_FIELDS)],
  ["testing.md", TURN_FIELDS],
])("%s has a row for each field", (name, fields) => {
  const listed = page(name)
    .match(/^\| `[^|]*/gm)
    .join("");
  expect(fields.filter((field) => !listed.includes(`\`${field}\``))).toEqual([]);
});
