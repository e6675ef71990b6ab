import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.ts";
import { SETTINGS_FIELDS } from "../../src/skill/format.ts";
import { TURN_FIELDS } from "../../src/testing/format.ts";
import { folderWith, MAIN, writeFiles } from "../support/folder.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8").replaceAll("\r\n", "\n");

/** Runs Node, and gives stdout and stderr in the order in which a terminal would show them. */
function shown(cwd, args) {
  const log = join(cwd, ".log");
  const output = openSync(log, "w");
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: ["ignore", output, output] });
  closeSync(output);
  return { status, text: readFileSync(log, "utf8") };
}

/** Follows a page from the top: a block under a path is saved there, and a `console` block is run. */
function follow(name) {
  const folder = folderWith({});
  expect(page(name)).toContain("```console\n$ cuecard ");
  for (const [, path, language, block] of page(name).matchAll(/^(?:`([^`\n]+)`:\n\n)?```(\w+)\n(.*?)^```$/gms)) {
    if (path) writeFiles(folder, { [path]: block });
    if (language !== "console") continue;
    for (const [, line, text] of block.matchAll(/^\$ cuecard (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect
        .soft(shown(folder, [MAIN, ...line.split(" ")]), line)
        .toEqual({ text, status: text.includes("error:") ? 1 : 0 });
    }
  }
  return folder;
}

test.each(["cli.md", "files.md"])("the examples of %s", (name) => void follow(name));

test("the examples of testing.md, with the one for Vitest", () => {
  const folder = follow("testing.md");
  const vitest = join(ROOT, "node_modules/vitest");
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/cuecard"), "junction");
  symlinkSync(vitest, join(folder, "node_modules/vitest"), "junction");
  const { status, text } = shown(folder, [join(vitest, "vitest.mjs"), "run", "--no-color"]);
  expect(text).toContain("9 passed (9)");
  expect(status).toBe(0);
});

test.each(Object.keys(COMMANDS))("cli.md has the flags of %s, and no others", async (name) => {
  const { command } = await COMMANDS[name].load();
  const section = page("cli.md").split(`\n## ${name}\n`)[1].split("\n## ")[0];
  const listed = (section.match(/^\| `-[^|]*/gm) ?? []).flatMap((cell) => cell.match(/(?<=`--)[\w-]+/g));
  expect(listed.sort()).toEqual(Object.keys(command.flags).sort());
});

test.each([
  ["files.md", Object.keys(SETTINGS_FIELDS).filter((name) => name !== "$schema")],
  ["testing.md", TURN_FIELDS],
])("%s has a row for each field", (name, fields) => {
  const listed = page(name)
    .match(/^\| `[^|]*/gm)
    .join("");
  expect(fields.filter((field) => !listed.includes(`\`${field}\``))).toEqual([]);
});
