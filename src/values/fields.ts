export type Fields = Record<string, unknown>;

/** An object that is not a list. */
export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a field as a template may: own fields and a class's getters, but no method and nothing of `Object`. */
export function field(parent: unknown, name: string): unknown {
  if (parent === null || parent === undefined || name === "__proto__") return undefined;
  const value = (parent as Fields)[name];
  if (value === undefined) return Array.isArray(parent) ? endOf(parent, name) : undefined;
  if (Object.hasOwn(parent as object, name)) return typeof parent === "function" ? undefined : value;
  return typeof value === "function" || name in Object.prototype ? undefined : value;
}

function endOf(list: readonly unknown[], name: string): unknown {
  if (name === "first") return list[0];
  return name === "last" ? list[list.length - 1] : undefined;
}

/** Reads a path of fields; a step that is absent gives `undefined`. */
export function fieldAt(root: unknown, path: readonly (string | number)[]): unknown {
  return path.reduce<unknown>((parent, name) => field(parent, String(name)), root);
}

/** Reads a table by a key from outside, which may be `constructor` or the like. */
export function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Writes a key from outside: `__proto__` becomes an ordinary field. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A plain copy of the fields that a template can read, so that a class's getters are not lost. */
export function copyFields(source: object): Fields {
  const copy: Fields = { ...source };
  let parent = Object.getPrototypeOf(source);
  for (; parent !== null && parent !== Object.prototype; parent = Object.getPrototypeOf(parent)) {
    for (const name of Object.getOwnPropertyNames(parent)) {
      const value = field(source, name);
      if (value !== undefined) setOwn<unknown>(copy, name, value);
    }
  }
  return copy;
}

/** Drops the fields that are `undefined`, so that a reply or a response equals its JSON. */
export function defined<Shape extends object>(fields: Shape): Shape {
  const kept: Partial<Shape> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept as Shape;
}
