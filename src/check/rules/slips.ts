const SHORTEST = 4;

const bare = (name: string) => name.toLowerCase().replace(/[_-]/g, "");

/**
 * The known name that this one is surely a slip for. A name that is only tested may rightly be absent, so likeness is
 * not enough: `fax` beside `tax`, or `closed` beside `closes`, is another word.
 */
export function slipFor(typed: string, known: Iterable<string>): string | undefined {
  return [...known].find((name) => name !== typed && isSlip(bare(typed), bare(name)));
}

/** Two letters swapped, one doubled, or one too many or too few inside. */
function isSlip(a: string, b: string): boolean {
  if (a === b) return true;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const at = [...long].findIndex((letter, index) => letter !== short[index]);
  if (long.length < SHORTEST || at === 0 || /\d/.test(long.charAt(at))) return false;
  if (short.length === long.length)
    return long.slice(at) === short.charAt(at + 1) + short.charAt(at) + short.slice(at + 2);
  return long.slice(at + 1) === short.slice(at) && (at < short.length || long[at] === long[at - 1]);
}
