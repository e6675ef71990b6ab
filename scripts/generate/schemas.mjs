// Writes schemas/ from the definitions that validate the files.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { loadSource, root } from "../load-source.mjs";

const formats = await loadSource(`
  export * from "./src/card/format.ts";
  export * from "./src/skill/format.ts";
  export * from "./src/testing/format.ts";
`);

const SCHEMAS = {
  card: { title: "Cuecard card file", format: v.union([formats.cardFormat, v.array(formats.cardFormat)]) },
  skill: { title: "Cuecard skill.yaml", format: formats.settingsFormat },
  test: { title: "Cuecard test file", format: v.union([v.array(formats.testFormat), formats.testFormat]) },
  fixture: { title: "Cuecard fixture", format: formats.fixtureFormat },
};

/** Defines each field once, since every override repeats those of the card, and lifts its description for editors. */
function shareFields(schema, definitions) {
  if (typeof schema !== "object" || schema === null) return;
  for (const part of Object.values(schema)) shareFields(part, definitions);
  if (schema.type !== "object" || !schema.properties) return;
  for (const [name, field] of Object.entries(schema.properties)) {
    const { description = field.description, ...value } = field.anyOf?.[0] ?? {};
    const lifted = description ? { description, ...field } : field;
    if (lifted.anyOf) lifted.anyOf = [value, ...lifted.anyOf.slice(1)];
    const json = JSON.stringify(lifted);
    let key = name.replace("$", "");
    for (let count = 2; definitions[key] && JSON.stringify(definitions[key]) !== json; count++) key = `${name}${count}`;
    definitions[key] = lifted;
    schema.properties[name] = { $ref: `#/definitions/${key}` };
  }
}

mkdirSync(join(root, "schemas"), { recursive: true });
for (const [name, { title, format }] of Object.entries(SCHEMAS)) {
  const schema = JSON.parse(JSON.stringify(toJsonSchema(format, { typeMode: "output", ignoreActions: ["check"] })));
  const definitions = {};
  shareFields(schema, definitions);
  const text = JSON.stringify({ title, ...schema, definitions }, null, 2);
  writeFileSync(join(root, `schemas/${name}.json`), `${text}\n`);
}
