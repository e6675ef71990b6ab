/** Remembers the results for the last `size` keys, so that data cannot make the process grow. */
export function memoize<Value>(size: number, make: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = make(key);
      if (known.size >= size) known.delete(known.keys().next().value as string);
      known.set(key, value);
    }
    return value;
  };
}

/** A pattern that is made at its first use. As a literal, each `\p{…}` would slow every start, used or not. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
