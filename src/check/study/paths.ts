import { field } from "../../values/fields.js";

/** The steps from the context's root to a value. */
export type DataPath = readonly string[];

/** The step that stands for each item of a list. */
export const EACH = "*";

/** A row may well have a field called `user` or `page`, but hardly one of these. */
export const UNMISTAKABLE_ROOTS = ["inputs", "connectors", "var", "capabilities"];

export function isItemStep(step: string): boolean {
  return /^(?:\*|first|last|\d+)$/.test(step);
}

export function isListStep(step: string): boolean {
  return step === "length" || isItemStep(step);
}

/** The same for paths that differ only in which item of a list they take. */
export function pathKey(path: DataPath): string {
  return path.map((step) => (isItemStep(step) ? EACH : step)).join(".");
}

/** As a message names it: `connectors.stores[].tags`. */
export function nameOf(path: DataPath): string {
  return pathKey(path).replaceAll(`.${EACH}`, "[]");
}

/** The keys of a path and of all that it leads through. */
export function keysAlong(path: DataPath): string[] {
  return path.map((_, index) => pathKey(path.slice(0, index + 1)));
}

/** What one step leads to from each of the values. A step into a list takes all its items. */
export function stepInto(values: readonly unknown[], step: string): unknown[] {
  return values
    .flatMap((value) => {
      if (Array.isArray(value) && isItemStep(step)) return value;
      return step === EACH && typeof value === "object" && value ? Object.values(value) : [field(value, step)];
    })
    .filter((value) => value !== undefined);
}

export function valuesAt(values: readonly unknown[], path: DataPath): unknown[] {
  return path.reduce(stepInto, [...values]);
}
