import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a module that imports TypeScript from `src/`, before there is any build, and gives its exports. */
export async function loadSource(contents) {
  // Under the project, so that its packages resolve.
  const folder = join(root, "node_modules/.cache");
  const outfile = join(folder, `cuecard-${process.pid}-${Math.random().toString(36).slice(2)}.mjs`);
  mkdirSync(folder, { recursive: true });
  try {
    await build({ stdin: { contents, resolveDir: root }, bundle: true, packages: "external", format: "esm", outfile });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(outfile, { force: true });
  }
}
