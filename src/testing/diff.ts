const MOST_COMPARISONS = 4_000_000;

/** The expected text turned into the actual one, as `git diff --word-diff` shows it: `[-gone-] {+new+}`. */
export function diffWords(expected: string, actual: string): string {
  const [before = [], after = []] = [expected, actual].map((text) => text.match(/\S+|\s+/g) ?? []);
  let output = "";
  let gone = "";
  let added = "";
  const keep = (word: string) => {
    const space = gone.endsWith(" ") && added.endsWith(" ") ? " " : "";
    if (space) [gone, added] = [gone.slice(0, -1), added.slice(0, -1)];
    output += `${gone && `[-${gone}-]`}${added && `{+${added}+}`}${space}${word}`;
    gone = added = "";
  };
  if (before.length * after.length > MOST_COMPARISONS) return `[-${expected}-]{+${actual}+}`;

  // The weight of what the rest of each has in common. A word outweighs any number of spaces.
  const width = after.length + 1;
  const common = new Uint32Array((before.length + 1) * width);
  const at = (i: number, j: number) => common[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--) {
    const weight = before[i]?.trim() ? 1000 : 1;
    for (let j = after.length - 1; j >= 0; j--) {
      const both = before[i] === after[j] ? at(i + 1, j + 1) + weight : 0;
      common[i * width + j] = Math.max(both, at(i + 1, j), at(i, j + 1));
    }
  }
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    if (before[i] === after[j]) {
      const word = before[i++] ?? "";
      j++;
      // A space between two changed words belongs to the change.
      if (!gone || !added || word.trim() || before[i] === after[j]) keep(word);
      else [gone, added] = [gone + word, added + word];
    } else if (j === after.length || (i < before.length && at(i + 1, j) >= at(i, j + 1))) gone += before[i++];
    else added += after[j++];
  }
  keep("");
  return output;
}
