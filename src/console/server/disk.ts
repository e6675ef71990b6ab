// All of it is synchronous, so that no other request comes between a check and the write that relies on it.

import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { CuecardError, messageOf } from "../../diagnostics/diagnostic.js";
import { openFolder } from "../../node/folder.js";
import { readTextFile } from "../../node/read.js";
import { writeTextFile } from "../../node/write.js";
import { CONFLICT, type Input, type SkillFile } from "../protocol.js";
import { editablePath, exists, kindOf } from "./own-files.js";

export function listFiles(root: string): SkillFile[] {
  const folder = openFolder(root, { onFault() {} });
  const paths = [undefined, "cards", "partials", "locales", "tests"].flatMap((under) => folder.list(under));
  return paths.flatMap((path) => {
    const kind = kindOf(path);
    try {
      return kind ? readFile(root, path) : [];
    } catch (error) {
      return kind ? { path, kind, text: "", version: "", refusal: messageOf(error) } : [];
    }
  });
}

function readFile(root: string, file: string): SkillFile {
  const { path, kind } = editablePath(root, file);
  const text = readTextFile(path, file);
  return { path: file, kind, text, version: createHash("sha256").update(text).digest("base64url") };
}

function taken(file: string): CuecardError {
  return new CuecardError({ code: CONFLICT, message: `${file} exists already.`, hint: "Choose another name.", file });
}

/** Refuses unless the file is as the page last saw it. Gives its absolute path. */
function expectVersion(root: string, file: string, version: string | undefined): string {
  const { path } = editablePath(root, file);
  if (version === (exists(path) ? readFile(root, file).version : undefined)) return path;
  if (version === undefined) throw taken(file);
  throw new CuecardError({ code: CONFLICT, message: `${file} has changed on disk.`, hint: "Look at it first.", file });
}

export function saveFile(root: string, { path, text, version }: Input<"save">): SkillFile {
  writeTextFile(expectVersion(root, path, version), path, text);
  return readFile(root, path);
}

export function removeFile(root: string, { path, version }: Input<"remove">): null {
  rmSync(expectVersion(root, path, version));
  return null;
}

export function renameFile(root: string, { path, to }: Input<"rename">): SkillFile {
  readFile(root, path);
  const [from, target] = [editablePath(root, path).path, editablePath(root, to).path];
  // Where names ignore case, the file itself stands in the way of a change of case.
  const isItself = () => path.toLowerCase() === to.toLowerCase() && lstatSync(from).ino === lstatSync(target).ino;
  if (exists(target) && !isItself()) throw taken(to);
  mkdirSync(dirname(target), { recursive: true });
  renameSync(from, target);
  return readFile(root, to);
}
