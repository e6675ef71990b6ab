// Writes docs/helpers/ from the helpers' definitions.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { helperPages } from "./helper-pages.mjs";
import { loadSource, root } from "./load-source.mjs";

await import("./generate.mjs");
const pages = await helperPages(await loadSource('export * from "./src/helpers/reference.ts";'));

const folder = join(root, "docs/helpers");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, name), text);
console.log(`Wrote ${Object.keys(pages).length} pages to docs/helpers/.`);
