import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { inProject } from "../support/folder.js";

const manual = readdirSync(inProject("docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
const proseOf = (file) => readFileSync(file, "utf8").replace(/^```.*?^```/gms, "");

function anchorsOf(file) {
  const headings = Array.from(proseOf(file).matchAll(/^#+ (.*)/gm), ([, heading]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(["README.md", "ARCHITECTURE.md", ...manual.map((file) => `docs/${file}`)])(
  "the links in %s lead somewhere",
  (page) => {
    const file = inProject(page);
    const links = Array.from(
      proseOf(file)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)]+)\)/g),
      ([, link]) => link,
    );
    const broken = [...new Set(links)].filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(file), path) : file;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  },
);

test("the README leads to every page", () => {
  const readme = readFileSync(inProject("README.md"), "utf8");
  expect(manual.filter((file) => dirname(file) === "." && !readme.includes(`(docs/${file}`))).toEqual([]);
});
