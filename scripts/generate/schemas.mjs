// Writes schemas/ from the definitions that validate the files.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { loadSource, root } from "../load-source.mjs";

const formats = await loadSource(`
  export * from "./src/card/format.ts";
  export * from "./src/skill/format.ts";
`);

const SCHEMAS = {
  card: {
    title: "Cuecard card file",
    format: v.union([formats.cardFormat, v.array(formats.cardFormat)]),
    definitions: formats.CARD_PARTS,
  },
  skill: { title: "Cuecard skill.yaml", format: formats.settingsFormat },
};

mkdirSync(join(root, "schemas"), { recursive: true });
for (const [name, { title, format, definitions }] of Object.entries(SCHEMAS)) {
  const schema = toJsonSchema(format, { typeMode: "output", ignoreActions: ["check"], definitions });
  writeFileSync(join(root, `schemas/${name}.json`), `${JSON.stringify({ title, ...schema }, null, 2)}\n`);
}
