import type { Text } from "@codemirror/state";
import { entriesOf } from "../values.js";
import { mappingsAround } from "./yaml-place.js";

const BLOCK = /\{\{~?([#/])\s*([\w-]+)(?:\s+([\w@./]+))?/g;
const ENTERS_ARGUMENT = new Set(["each", "showList", "with"]);

function walk(root: unknown, steps: string[]): unknown {
  return steps.reduce((parent, step) => new Map(entriesOf(parent)).get(step), root);
}

/** The value at a template's path, from the innermost of its scopes. */
export function valueAt(scopes: unknown[], path: string): unknown {
  const ups = /^(?:\.\.\/)*/.exec(path)?.[0] ?? "";
  const [first, ...steps] = path.slice(ups.length).split(".").filter(Boolean);
  if (first === "@root") return walk(scopes[0], steps);
  return walk(scopes.at(-1 - ups.length / 3), first === undefined || first === "this" ? steps : [first, ...steps]);
}

/** What `this` is at a position, and around it: a list's first row stands for each of them. */
export function scopesAt(doc: Text, position: number, context: unknown): unknown[] {
  const scopes = [context];
  const enter = (path: string) => {
    const value = valueAt(scopes, path);
    scopes.push(walk(value, ["0"]) ?? value);
  };
  const line = doc.lineAt(position);
  const items = mappingsAround(doc, line.number).find(({ key }) => key === "items");
  const from = items?.fields.get("from");
  if (from && !/^\s*from:/.test(line.text)) enter(from.replace(/["'{}\s]/g, ""));

  const open: { name?: string; path?: string }[] = [];
  const before = doc.sliceString(0, position);
  for (const [, sign, name, path] of before.slice(0, before.lastIndexOf("}}") + 1).matchAll(BLOCK)) {
    if (sign === "#") open.push({ name, path });
    else open.pop();
  }
  for (const { name = "", path } of open) if (path && ENTERS_ARGUMENT.has(name)) enter(path);
  return scopes;
}
