import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A folder with these files that lasts for one test. Cuecard is installed in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "cuecard-build-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inProject(""), join(folder, "node_modules/cuecard"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function runBuild(skill, ...flags) {
  return spawnSync(process.execPath, [inProject("dist/cli/main.js"), "build", skill, ...flags], { encoding: "utf8" });
}

/** Builds a skill into a folder where no package can be found. */
export function build(skill, ...flags) {
  const out = folderWith();
  rmSync(join(out, "node_modules"), { recursive: true });
  const { status, stdout, stderr } = runBuild(skill, "--out", out, ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const file = join(out, "index.mjs");
  return { out, file, url: pathToFileURL(file).href, code: readFileSync(file, "utf8"), stdout };
}

export const storeRequest = (platform) =>
  JSON.parse(readFileSync(inProject(`examples/store-finder/requests/${platform}.json`), "utf8"));
