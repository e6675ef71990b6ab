import { type Diagnostic, type Fault, type Position, toDiagnostic } from "../diagnostics/diagnostic.js";

/** A diagnostic of the checker. */
export interface Finding extends Diagnostic {
  /** For one that came of a render: the data that caused it, in words. */
  given?: string;
}

export function error(fault: Fault, at: Position): Finding {
  return toDiagnostic({ ...at, ...fault }, "error");
}

export function warning(fault: Fault, at: Position): Finding {
  return toDiagnostic({ ...at, ...fault }, "warning");
}

export function placeKey({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The first item for each key. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  const firsts = new Map<unknown, Item>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function byPlace(a: Position, b: Position): number {
  const [first = "", second = ""] = [a.file, b.file];
  if (first !== second) return first < second ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
