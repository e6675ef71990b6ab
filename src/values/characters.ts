import { lazyPattern } from "./cache.js";

export const letterOrDigit = lazyPattern(String.raw`[\p{L}\p{N}]`, "u");

// Below the combining marks, each code unit but a carriage return is a character of its own.
const MAY_JOIN = /[\u0300-\uffff\r]/;
const PIECE_LENGTH = 256;

let segmenter: Intl.Segmenter | undefined;

/** The first `most` characters as a reader counts them: a flag, a family or a letter with its accents is one. */
export function charactersOf(text: string, most = Number.POSITIVE_INFINITY): string[] {
  if (!MAY_JOIN.test(text)) return text.slice(0, most).split("");
  segmenter ??= new Intl.Segmenter("en");
  const characters: string[] = [];
  // In pieces, because each step of a segmenter costs as much as its whole text.
  let length = PIECE_LENGTH;
  for (let start = 0; start < text.length && characters.length < most; ) {
    const splitsPair = (text.codePointAt(start + length - 1) ?? 0) > 0xffff;
    const end = start + length + Number(splitsPair);
    const from = start;
    for (const { segment, index } of segmenter.segment(text.slice(start, end))) {
      // The last character of a piece may go on in the next.
      if (index >= PIECE_LENGTH || (end < text.length && start + segment.length === end)) break;
      characters.push(segment);
      start += segment.length;
    }
    length = start === from ? length * 2 : PIECE_LENGTH;
  }
  return characters.slice(0, most);
}
