// Lower case in which every letter keeps its offset: "İ" alone would grow, and a sigma has two small forms.
const fold = (text: string) => text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");

/** The text cut around each place where it has `part`, whatever the case. Every second piece is such a place. */
export function splitInAnyCase(text: string, part: string): string[] {
  const pieces: string[] = [];
  let at = 0;
  for (const { length } of fold(text).split(fold(part))) {
    pieces.push(text.slice(at, at + length), text.slice(at + length, at + length + part.length));
    at += length + part.length;
  }
  return pieces.slice(0, -1);
}
