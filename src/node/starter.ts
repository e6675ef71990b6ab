import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { CuecardError, messageOf } from "../diagnostics/diagnostic.js";
import { nameIn, statOf } from "./folder.js";
import { packageFile, starterFiles } from "./starter-files.js";

const PACKAGE = "node_modules/cuecard";
// With one of these, the starter would be mixed into another skill.
const SKILL_PARTS = ["skill.yml", "skill.json", "cards"];

/** Writes the starter skill, or nothing if one of its files is there. */
export function writeStarter(folder: string): { files: string[]; isInstalled: boolean } {
  const root = resolve(folder);
  const name = basename(root);
  const project = projectAround(root);
  const schemas = join(project ?? root, PACKAGE, "schemas");
  const files = starterFiles(name, (from) => nameIn(join(root, from), schemas).replace(/^(?!\.)/, "./"));

  const taken = [...Object.keys(files), ...SKILL_PARTS].find((path) => exists(join(root, path)));
  if (taken) {
    const message = `${join(folder, taken)} is there already, so nothing was written.`;
    throw new CuecardError({ code: "file-exists", message, hint: "Name a folder that holds no skill." });
  }
  if (!project && !exists(join(root, "package.json"))) {
    files["package.json"] = packageFile(name, createRequire(import.meta.url)("../../package.json").version);
    if (!exists(join(root, ".gitignore"))) files[".gitignore"] = "node_modules\ncoverage\n";
  }

  try {
    for (const path of Object.keys(files)) mkdirSync(dirname(join(root, path)), { recursive: true });
    for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text, { flag: "wx" });
  } catch (cause) {
    const message = `The skill cannot be written: ${messageOf(cause)}.`;
    throw new CuecardError({ code: "unwritable-file", message }, { cause });
  }
  return { files: Object.keys(files), isInstalled: project !== undefined };
}

/** A broken link counts too. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** The nearest folder at or above this one that has the package installed. */
function projectAround(folder: string): string | undefined {
  if (statOf(join(folder, PACKAGE))) return folder;
  return dirname(folder) === folder ? undefined : projectAround(dirname(folder));
}
