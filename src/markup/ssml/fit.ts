import { lazyPattern } from "../../values/cache.js";
import { WORDS_ONLY_TAGS } from "./tags.js";

// A piece is never split: a tag, an entity, a flag, or a character with its accents and joiners.
const ssmlPiece = lazyPattern(
  String.raw`<(/?)([\w:-]+)[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|&#?\w{1,10};|\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d[^<&]){0,30}`,
  "gsu",
);
const textPiece = lazyPattern(String.raw`\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d.){0,30}`, "gsu");
const FULL_STOP = /(?<!\b(?:Mrs?|Ms|Dr|St|Prof|[A-Z]|e\.g|i\.e))\.["'”’»)]?$|[!?…।؟]["'”’»)]?$/;
const ENDS_WITHOUT_SPACE = /^(?:[。！？]|<\/[ps]\s*>)$/;
const LOOK_BACK = 8;

/** The longest start that ends a sentence, else a word, else a character, with its open tags closed. */
function cut(content: string, most: number, pieces: () => RegExp): string {
  const outer: { closing: string; whole: boolean }[] = [];
  let open = { closing: "", whole: false };
  let [sentence, word, character, lastWords] = ["", "", "", ""];
  for (const { 0: piece, 1: slash, 2: tag, index } of content.matchAll(pieces())) {
    const end = index + piece.length;
    if (end > most) break;
    if (slash) open = outer.pop() ?? open;
    else if (tag === undefined) lastWords = (lastWords + piece).slice(-LOOK_BACK);
    else if (!piece.endsWith("/>")) {
      outer.push(open);
      // Part of a number or of an alias would say something else.
      const whole = open.whole || WORDS_ONLY_TAGS.has(tag) || tag === "audio";
      open = { closing: `</${tag}>${open.closing}`, whole };
      continue;
    }
    if (end + open.closing.length > most || piece.trim() === "") continue;
    character = content.slice(0, end) + open.closing;
    if (open.whole) continue;
    const next = content.slice(end, end + LOOK_BACK);
    const parted = /^(?:\s|<break|<audio|<[ps]>)/.test(next);
    if (parted) word = character;
    const endsLine = pieces === textPiece && /^[\r\n]/.test(next);
    if (endsLine || ENDS_WITHOUT_SPACE.test(piece) || (parted && FULL_STOP.test(lastWords))) sentence = character;
  }
  return sentence || word || character;
}

/** Cuts well-formed SSML content, without its root, to `most` characters, tags included. */
export function fitSsml(content: string, most: number): string {
  return content.length <= most ? content : cut(content, most, ssmlPiece);
}

/** Cuts plain text to `most` characters. An ellipsis marks a cut that does not end a sentence. */
export function fitText(text: string, most: number): string {
  if (text.length <= most) return text;
  const start = cut(text, most - 1, textPiece);
  return start === "" || /[.!?…。！？]$/.test(start) ? start : `${start}…`;
}
