import { expect, test } from "vitest";
import { cuecard } from "../support/folder.js";

const helpers = (...args) => cuecard(undefined, ["helpers", ...args]);

test("without a word it lists the names by family", () => {
  expect(helpers()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("lists\n  random, randomInt, showList\n"),
  });
});

test("a helper's own name comes first, with its examples", () => {
  const { stdout } = helpers("case");
  expect(stdout).toMatch(/^#case .*inside switch.*\n.*\n\n(.*\n)+ {2}→ few\n/);
  expect(stdout).toMatch(/^uppercase text/m);
});

test("a word finds names, families and summaries, in any case", () => {
  const found = (word) => JSON.parse(helpers(word, "--json").stdout).map(({ names }) => names[0]);
  expect(found("Pictures")).toEqual(["barchart", "linechart", "piechart", "qrcode"]);
  expect(found("<strong>")).toEqual(["highlightKeyword"]);
});

test("a word that finds nothing is a fault, with the nearest name", () => {
  expect(helpers("shwList")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining('"showList"') });
});
