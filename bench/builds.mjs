import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Builds one of the benchmark's skills into a folder that goes when the process ends, and gives the module's path. */
export function buildOf(name) {
  const out = mkdtempSync(join(tmpdir(), "cuecard-bench-"));
  process.on("exit", () => rmSync(out, { recursive: true, force: true }));
  execFileSync(process.execPath, [here("../dist/cli/main.js"), "build", here(`skills/${name}`), "--out", out]);
  return join(out, "index.mjs");
}
