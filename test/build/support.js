import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { cuecard, folderWith, inProject } from "../support/folder.js";

export const runBuild = (skill, ...flags) => cuecard(undefined, ["build", skill, ...flags]);

/** Builds a skill into a folder where no package can be found. */
export function build(skill, ...flags) {
  const out = folderWith({});
  const { status, stdout, stderr } = runBuild(skill, "--out", out, ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const file = join(out, "index.mjs");
  return { out, file, url: pathToFileURL(file).href, code: readFileSync(file, "utf8"), stdout };
}

export const storeRequest = (platform) =>
  JSON.parse(readFileSync(inProject(`examples/store-finder/requests/${platform}.json`), "utf8"));
