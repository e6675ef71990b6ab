/** `Did you mean "x"?` for the known name nearest to a mistyped one, if any is near. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.min(3, Math.floor(wanted.length / 3))) + 1;
  for (const name of known) {
    if (name === typed || Math.abs(name.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

/** The nearest name, or else the names to choose from. */
export function suggestOneOf(typed: string, known: readonly string[]): string | undefined {
  return didYouMean(typed, known) ?? (known.length > 0 ? `Use one of: ${known.join(", ")}.` : undefined);
}

// Two swapped neighbours count as one slip.
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (twoBack[j - 2] ?? i) + 1 : replaced;
      row[j] = Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}
