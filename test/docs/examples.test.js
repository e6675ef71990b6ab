// Runs the manual's examples. On each page, a block that opens with "# <path>" is a file, a console block is a command
// with its output ("…" stands for anything), and a js block with "// →" comments is a program with its output.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inProject } from "../build/support.js";
import { cuecard, folderWith, writeFiles } from "../support/folder.js";

const PAGES = ["README.md", "docs/api.md", "docs/building.md", "docs/cards.md", "docs/context.md"];

function patternOf(output) {
  const parts = output.split("…").map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}\n$`, "s");
}

function runCommand(folder, block) {
  const [, line, output] = /^\$ cuecard (.*?)\n(.*)$/s.exec(block);
  const args = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  const { status, stdout, stderr } = cuecard(folder, args);
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringMatching(patternOf(output)),
    stderr: "",
  });
}

function runProgram(folder, block) {
  writeFiles(folder, { "example.mjs": block });
  const { stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
  const lines = Array.from(block.matchAll(/\/\/ → (.*)/g), ([, line]) => `${line}\n`);
  expect({ stdout, stderr }).toEqual({ stdout: lines.join(""), stderr: "" });
}

test.each(PAGES)("the examples in %s give what it shows", (page) => {
  expect.hasAssertions();
  const folder = folderWith({});
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inProject(""), join(folder, "node_modules/cuecard"));
  const text = readFileSync(inProject(page), "utf8").replaceAll("\r\n", "\n");
  for (const [, language, block] of text.matchAll(/^```(\w+)\n(.*?)\n```$/gms)) {
    const [, path, content] = /^# (\S+\.\w+)\n(.*)$/s.exec(block) ?? [];
    if (path) writeFiles(folder, { [path]: `${content}\n` });
    if (path?.startsWith("tests/")) expect(cuecard(folder, ["test"])).toMatchObject({ status: 0, stderr: "" });
    if (language === "console") runCommand(folder, block);
    if (language === "js") runProgram(folder, block);
  }
});
