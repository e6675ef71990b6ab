import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CuecardError, messageOf, type Position } from "../diagnostics/diagnostic.js";
import { createSource } from "../diagnostics/source.js";
import type { SkillSource } from "../skill/source.js";
import { field } from "../values/fields.js";
import { readTextFile } from "./read.js";

// Node keeps a module for ever under its URL, so each version of a file gets a URL of its own.
const versions = new Map<string, { text?: string; number: number }>();

/** Runs `skill.js`, again if its text has changed since the last time. */
export async function importSkillCode(root: string, file: string): Promise<SkillSource["code"]> {
  const text = readTextFile(resolve(root, file), file);
  const path = realpathSync(resolve(root, file));
  let version = versions.get(path) ?? { text, number: 0 };
  if (version.text !== text) {
    version = { text, number: version.number + 1 };
    delete createRequire(path).cache[path];
  }
  versions.set(path, version);
  try {
    const url = `${pathToFileURL(path)}${version.number > 0 ? `?version=${version.number}` : ""}`;
    const module: Record<string, unknown> = await import(/* @vite-ignore */ url);
    const exported = (name: string) => module[name] ?? field(module.default, name);
    return { file, helpers: exported("helpers"), connectors: exported("connectors") };
  } catch (cause) {
    // The cause may lie outside the file, such as a package not yet installed: the next call tries again.
    version.text = undefined;
    const message = `It could not be loaded: ${messageOf(cause)}`;
    throw new CuecardError({ code: "skill-code", message, file, ...(await placeOf(cause, text, file)) }, { cause });
  }
}

async function placeOf(error: unknown, text: string, file: string): Promise<Position> {
  const source = createSource(text, file);
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const frame = /[/\\]skill\.[cm]?js(?:\?version=\d+)?:(\d+):(\d+)/i.exec(stack);
  if (frame) {
    const above = text.split("\n").slice(0, Number(frame[1]) - 1);
    return source.positionAt(above.reduce((sum, line) => sum + line.length + 1, Number(frame[2]) - 1));
  }
  if (!(error instanceof SyntaxError)) return {};
  // Node tells no position for a module's syntax error.
  const { parse } = await import("acorn");
  try {
    parse(text, { ecmaVersion: "latest", sourceType: "module" });
    return {};
  } catch (located) {
    return source.positionAt(Number(field(located, "pos") ?? 0));
  }
}
