import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadSource, root } from "../load-source.mjs";

const folder = join(root, "src/helpers");
const paths = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".ts") && !/\.(?:d|generated)\.ts$|^(?:built-ins|reference)\.ts$/.test(file))
  .map((file) => file.replaceAll("\\", "/").slice(0, -".ts".length))
  .sort();
const modules = await loadSource(
  paths.map((path, index) => `export * as m${index} from "./src/helpers/${path}.ts";`).join("\n"),
);

const homes = new Map();
const entries = paths.flatMap((path, index) => {
  const exports = {};
  const bare = [];
  for (const [exportName, helper] of Object.entries(modules[`m${index}`])) {
    if (typeof helper?.run !== "function" || !helper.summary) continue;
    for (const name of helper.names ?? [exportName]) {
      if (homes.has(name)) throw new Error(`The helper "${name}" is in both ${homes.get(name)} and ${path}.`);
      homes.set(name, path);
      exports[name] = exportName;
      if (helper.bare) bare.push(name);
    }
  }
  if (Object.keys(exports).length === 0) return [];
  return `  { path: "${path}", load: () => import("./${path}.js"), exports: ${JSON.stringify(exports)}, bare: ${JSON.stringify(bare)} },`;
});

writeFileSync(
  join(folder, "index.generated.ts"),
  `import type { HelperModule } from "./built-ins.js";\n\nexport const HELPER_MODULES: HelperModule[] = [\n${entries.join("\n")}\n];\n`,
);
