import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exported, surface } from "./surface.js";

const promised = readFileSync(new URL("promised.txt", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n/);
const offered = surface();

test("nothing that was promised is gone", () => {
  expect(promised.filter((line) => !offered.includes(line))).toEqual([]);
});

test("all that is offered is in promised.txt", () => {
  expect(offered.filter((line) => !promised.includes(line))).toEqual([]);
});

test("each export has a doc comment", () => {
  const undocumented = exported().filter(
    ([, name, declarations]) => !new RegExp(`\\*/\\nexport (?:declare )?\\w+ ${name}\\b`).test(declarations),
  );
  expect(undocumented.map(([entry, name]) => `${entry} ${name}`)).toEqual([]);
});
