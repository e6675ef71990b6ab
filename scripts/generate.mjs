// Writes the *.generated.ts files: first the tables that helpers import, then the index of the helpers.
import { readdirSync } from "node:fs";

const INDEX = "helper-index.mjs";
const tables = readdirSync(new URL("generate", import.meta.url)).filter((name) => name !== INDEX);
for (const name of [...tables, INDEX]) await import(`./generate/${name}`);
