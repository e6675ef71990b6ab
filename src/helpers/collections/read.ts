import toPath from "lodash-es/toPath.js";
import { CuecardError } from "../../diagnostics/diagnostic.js";
import { readList, readText } from "../../runtime/arguments.js";
import type { HelperCall } from "../../runtime/helper.js";
import { field, fieldAt, isFields } from "../../values/fields.js";
import { Input } from "../../values/input.js";
import { isIterable, isMissing, toPlain, toText } from "../../values/text.js";
import { wrongValue } from "../../values/wrong.js";

const MOST_DEPTH = 100;

/** An object that is neither a list nor one value with a text of its own, such as a date. */
export function isRecord(value: unknown, call: HelperCall): value is Record<string, unknown> {
  return isFields(value) && !(value instanceof Input) && !isIterable(value) && toText(value, call) === undefined;
}

/** What lodash calls a collection: a list's items, or an object's values. */
export function readCollection(value: unknown, call: HelperCall): readonly unknown[] {
  return isRecord(value, call) ? Object.values(value) : readList(value, call);
}

/** The steps of a path: text such as `a.b[0]`, a number, or a list of keys. A key with a dot in it wins, as in lodash. */
export function readPath(path: unknown, root: unknown, call: HelperCall): string[] {
  const plain = toPlain(path, call);
  if (Array.isArray(plain)) return plain.map((key) => readText(key, call) ?? "");
  const text = toText(path, call);
  if (text === undefined) throw wrongValue(plain, "a field's name", 'Give a name or a path, such as "address.city".');
  return typeof plain !== "string" || !/[.[]/.test(text) || field(root, text) !== undefined ? [text] : toPath(text);
}

export function getterOf(path: unknown, call: HelperCall): (item: unknown) => unknown {
  const steps = readPath(path, undefined, call);
  if (steps.length === 1) return (item) => field(item, steps[0] as string);
  if (typeof path !== "string") return (item) => fieldAt(item, steps);
  return (item) => field(item, path) ?? fieldAt(item, steps);
}

/** The key under which a value is filed. A missing one is filed under `""`, since "undefined" must never print. */
export function readKey(value: unknown, call: HelperCall): string {
  return isMissing(value) ? "" : (readText(value, call) ?? "");
}

export function checkDepth(depth: number): void {
  if (depth <= MOST_DEPTH) return;
  throw new CuecardError({
    code: "data-limit",
    message: `This value is over ${MOST_DEPTH} levels deep, or holds itself.`,
  });
}

export function firstIndex(list: readonly unknown[], passes: (item: unknown) => boolean, from = 0): number {
  const start = from < 0 ? list.length + from : from;
  return list.findIndex((item, index) => index >= start && passes(item));
}

export function lastIndex(list: readonly unknown[], passes: (item: unknown) => boolean, from = -1): number {
  const end = from < 0 ? Math.max(list.length + from, 0) : from;
  return list.findLastIndex((item, index) => index <= end && passes(item));
}

/** Whether the template gave a second argument that has no value, which is not the same as giving none. */
export function isUnfilled(second: unknown, call: HelperCall): boolean {
  return isMissing(second) && call.argumentCount > 1;
}
