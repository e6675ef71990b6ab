// Which files the console may touch. A path from the page, or from a file that the page can write, passes through here.

import { lstatSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { CuecardError } from "../../diagnostics/diagnostic.js";
import { DOCUMENT_EXTENSIONS, isIgnored, PARTIAL_EXTENSIONS } from "../../node/names.js";
import { extensionOf } from "../../node/read.js";
import type { FileKind } from "../protocol.js";

const KINDS: [kind: FileKind, place: RegExp, extensions: string[]][] = [
  ["card", /^cards\//i, DOCUMENT_EXTENSIONS],
  ["partial", /^partials\//i, PARTIAL_EXTENSIONS],
  ["messages", /^locales\//i, DOCUMENT_EXTENSIONS],
  // A fixture may be a recorded request, with its tokens.
  ["test", /^tests\/(?!(?:.*\/)?fixtures\/)/i, [".yaml", ".yml"]],
  ["settings", /^skill\.\w+$/i, DOCUMENT_EXTENSIONS],
];

const isUsableName = (name: string) => name !== "" && !isIgnored(name) && !/[\\:*?"<>|\p{Cc}]/u.test(name);

/** `undefined` for a file that the console does not edit. */
export function kindOf(path: string): FileKind | undefined {
  if (!path.split("/").every(isUsableName)) return undefined;
  return KINDS.find(([, place, extensions]) => place.test(path) && extensions.includes(extensionOf(path)))?.[0];
}

function refusal(file: string, message: string, hint: string): CuecardError {
  return new CuecardError({ code: "foreign-file", message, hint, file });
}

/** Where a path leads once links are followed, also if its end is still to be made. Nowhere, for a broken link. */
function followLinks(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    if (exists(path)) return undefined;
    const parent = followLinks(dirname(path));
    return parent && join(parent, relative(dirname(path), path));
  }
}

/** A broken link exists too. */
export function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Refuses a file that is not inside the skill's folder, or is hidden. Gives its real path from there. */
function confine(root: string, file: string): string {
  const real = followLinks(resolve(root, file.replaceAll("\\", "/")));
  if (!real) throw refusal(file, `${file} is a link that leads nowhere.`, "Mend the link or remove it.");
  const inside = relative(realpathSync(root), real);
  if (!isAbsolute(inside) && !inside.split(sep).some(isIgnored)) return inside.replaceAll(sep, "/");
  const message = `${file} is outside the skill's folder or hidden, so the console leaves it alone.`;
  throw refusal(file, message, "Move the file into the skill's folder.");
}

/** The absolute path of a file that the page may read and write. */
export function editablePath(root: string, file: string): { path: string; kind: FileKind } {
  const kind = kindOf(file);
  if (!kind) {
    const hint =
      'The console edits cards, partials, locales, tests and skill.yaml. A name cannot start with a dot, or hold \\ : * ? " < > |.';
    throw refusal(file, `"${file}" is not a name for a file of the skill.`, hint);
  }
  if (!kindOf(confine(root, file))) {
    const message = `${file} is a link to a file that is no card, partial, locale or test.`;
    throw refusal(file, message, "Put the file itself in the link's place.");
  }
  return { path: resolve(root, file), kind };
}

/** For reading the skill. Its data files and fixtures need only be inside the folder. */
export function permitIn(root: string): (file: string) => void {
  return (file) => (kindOf(file) ? editablePath(root, file) : confine(root, file));
}
