import { letterOrDigit } from "../../values/characters.js";

// CX Messenger reads text as Markdown, other clients show it as it is, and a request does not say which asks.
// So only a character that would open markup gets a backslash, and ordinary text stays as it is.
const OPENS_MARKUP = /\\(?=[!-/:-@[-`{-~\n])|\](?=[(:])|<(?=[a-z/!?])|&(?=#?\w{1,32};)/gi;
const EMPHASIS = /[*_~`]/g;
const OPENS_BLOCK = /^([ \t|:]{0,8})(#(?=#{0,5}(?:\s|$))|>|[-=](?=[-=|: \t]*$))/gm;

/** Text that Markdown shows as written. Lists and bare web addresses are left: they keep their words. */
export function escapeMarkdown(text: string): string {
  const escaped = text.replace(OPENS_MARKUP, "\\$&").replace(OPENS_BLOCK, "$1\\$2");
  const pairs = [..."*_~`"].filter((mark) => escaped.indexOf(mark) !== escaped.lastIndexOf(mark));
  return escaped.replace(EMPHASIS, (mark, at: number) => {
    const [before, after] = [escaped.charAt(at - 1), escaped.charAt(at + 1)];
    const standsAlone = mark !== "`" && before === " " && after === " ";
    const isInWord = mark === "_" && letterOrDigit().test(before) && letterOrDigit().test(after);
    return pairs.includes(mark) && !standsAlone && !isInWord ? `\\${mark}` : mark;
  });
}
