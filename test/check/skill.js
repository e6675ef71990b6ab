import { expect, test } from "vitest";
import { checkFolder } from "../../src/check/folder.js";
import { folderWith } from "../support/folder.js";

/** A folder with these files, gone after the test. An object is written as JSON. */
export function folderOf(files) {
  const textOf = (content) => (typeof content === "string" ? content : JSON.stringify(content));
  return folderWith(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, textOf(content)])));
}

/** `card` is the text of cards/Find.yaml, and `turn` the data of a test of it. The other keys are files. */
export function check({ card, turn, ...files }, options) {
  if (card) files["cards/Find.yaml"] = card;
  if (turn) files["tests/find.yaml"] = JSON.stringify([{ name: "finds", intent: "Find", ...turn }]);
  return checkFolder(folderOf(files), options);
}

/** Each row is a name, a skill, and all of its findings, as `code line:column` or `code file:line:column`. */
export function table(rows) {
  test.each(rows)("%s", async (_, skill, ...expected) => {
    const found = await check(typeof skill === "string" ? { card: skill } : skill);
    const brief = ({ code, file, line, column }) =>
      `${code} ${file === "cards/Find.yaml" ? "" : `${file}:`}${line}:${column}`;
    expect(found.map(brief), found.map(({ message }) => message).join("\n")).toEqual(expected);
  });
}

export const STORES = {
  connectors: {
    stores: [
      { name: "Oak Market", miles: 2, tags: ["deli", "bakery"] },
      { name: "Elm Market", miles: 4, tags: ["cafe", "deli"], phone: "555 0100" },
    ],
  },
};
