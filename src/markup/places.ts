// Follows the author's own text through a template, to know the place in the output where each tag stands.

import { type Mode, type Place, URL_ATTRIBUTES } from "./escape.js";
import { mendEntities } from "./ssml/entities.js";
import { SSML_TAGS, WORDS_ONLY_TAGS } from "./ssml/tags.js";

/** Where the text so far has led. */
export interface Cursor {
  mode: Mode;
  /** `value` is an attribute's value, a JSON string or a URL's query. */
  within: "text" | "tag" | "value" | "comment";
  tag: string;
  attribute: string;
  /** Whether the text so far ends within an attribute's name. */
  inName: boolean;
  /** What ends the value; empty for one without quotes. */
  quote: string;
  /** Whether the value so far could still be the start of a URL's scheme. */
  schemeOpen: boolean;
  /** Inside an element that holds words only. */
  wordsOnly: boolean;
  /** After markup that only the repair pass understands, the text is left for it to mend. */
  unknownMarkup: boolean;
}

const TAG_START = /<(\/?)([a-z][\w:.-]*)|<[!?]/gi;
// No attribute that the author writes can have this name.
const NAMED_BY_DATA = "=";

export function startCursor(mode: Mode): Cursor {
  return {
    mode,
    within: "text",
    tag: "",
    attribute: "",
    inName: false,
    quote: "",
    schemeOpen: false,
    wordsOnly: false,
    unknownMarkup: false,
  };
}

/** `following` is the author's text right after the tag. */
export function placeAt(cursor: Cursor, following: string): Place {
  const { mode, within, attribute, quote, wordsOnly } = cursor;
  switch (mode) {
    case "text":
      return "text";
    case "json":
      return within === "value" ? "json-string" : "json-value";
    case "url":
      return within === "value" ? "url-query" : "url-path";
    case "ssml":
      if (within === "text") return wordsOnly ? "ssml-words" : "ssml";
      if (within !== "value" || !quote) return "ssml-tag";
      return attribute === "src" ? "ssml-src" : "ssml-attribute";
    case "html":
      if (within === "text") return "html";
      if (within === "tag" && /^[\w:-]*\s*=/.test(following)) return cursor.inName ? "html-name-part" : "html-name";
      if (within !== "value") return "html-attribute";
      if (!mayStartUrl(cursor)) return quote ? "html-attribute" : "html-unquoted";
      if (following.startsWith(":")) return "html-scheme";
      return quote ? "html-url" : "html-unquoted-url";
  }
}

function mayStartUrl({ schemeOpen, attribute }: Cursor): boolean {
  return schemeOpen && (attribute === NAMED_BY_DATA || URL_ATTRIBUTES.test(attribute));
}

/** Moves the cursor over a tag that prints. */
export function passData(cursor: Cursor): void {
  if (cursor.within === "tag") Object.assign(cursor, { attribute: NAMED_BY_DATA, inName: true });
}

/** Moves the cursor over the author's text, and gives that text as it should be written. */
export function advance(cursor: Cursor, text: string): string {
  if (cursor.mode === "url" && /[?#]/.test(text)) cursor.within = "value";
  if (cursor.mode === "json") {
    for (const [token] of text.matchAll(/\\.|"/gs)) {
      if (token === '"') cursor.within = cursor.within === "value" ? "text" : "value";
    }
  }
  if (cursor.mode !== "ssml" && cursor.mode !== "html") return text;

  let written = "";
  for (let at = 0; at < text.length; ) {
    const { within } = cursor;
    const [contentEnd, end] = STEPS[within](cursor, text, at);
    const content = text.slice(at, contentEnd);
    written +=
      (cursor.mode === "ssml" && within !== "tag" ? mend(cursor, content, within) : content) +
      text.slice(contentEnd, end);
    at = end;
  }
  return cursor.mode === "ssml" ? written.replace(/\s+/g, " ") : written;
}

// Mending here rather than after rendering also keeps data from completing a "&" or "<" of the author's.
function mend(cursor: Cursor, content: string, within: Cursor["within"]): string {
  if (!cursor.unknownMarkup) return mendEntities(content, within === "value");
  return content.replace(/&(?=#?\w{0,10}$)/, "&amp;").replace(/<(?=\/?$)/, "&lt;");
}

/** Reads on to the next change of state. Gives where the content ends, and where the syntax after it does. */
type Step = (cursor: Cursor, text: string, at: number) => [contentEnd: number, end: number];

function find(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const STEPS: Record<Cursor["within"], Step> = {
  text(cursor, text, at) {
    const found = find(TAG_START, text, at);
    if (!found) return [text.length, text.length];
    const name = found[2]?.toLowerCase() ?? "";
    if (cursor.mode === "html" ? name : SSML_TAGS.has(name)) {
      Object.assign(cursor, { within: "tag", tag: found[1] + name, attribute: "" });
    } else if (cursor.mode === "ssml") cursor.unknownMarkup = true;
    else if (text.startsWith("<!--", found.index)) cursor.within = "comment";
    return [found.index, found.index + found[0].length];
  },

  tag(cursor, text, at) {
    const found = find(/\/?>|=\s*(["']?)|[^\s=>/]+/g, text, at);
    const continuesData = cursor.inName && found?.index === 0 && cursor.attribute === NAMED_BY_DATA;
    cursor.inName = found !== null && /[\w:-]$/.test(found[0]) && found.index + found[0].length === text.length;
    if (!found) return [at, text.length];
    if (found[0].endsWith(">")) {
      cursor.within = "text";
      if (WORDS_ONLY_TAGS.has(cursor.tag.replace("/", "")))
        cursor.wordsOnly = !cursor.tag.startsWith("/") && found[0] === ">";
    } else if (found[1] === undefined) cursor.attribute = continuesData ? NAMED_BY_DATA : found[0].toLowerCase();
    else Object.assign(cursor, { within: "value", quote: found[1], schemeOpen: true });
    return [at, found.index + found[0].length];
  },

  value(cursor, text, at) {
    const found = cursor.quote ? text.indexOf(cursor.quote, at) : (find(/\s|\/?>/g, text, at)?.index ?? -1);
    const end = found < 0 ? text.length : found;
    if (/[:/?#]/.test(text.slice(at, end))) cursor.schemeOpen = false;
    if (found < 0) return [end, end];
    cursor.within = "tag";
    return [end, end + cursor.quote.length];
  },

  comment(cursor, text, at) {
    const found = text.indexOf("-->", at);
    if (found >= 0) cursor.within = "text";
    return [at, found < 0 ? text.length : found];
  },
};

/** Where the text stands after a block, whose branches may end in different places: the one that needs more care. */
export function joinBranches(first: Cursor, second: Cursor): Cursor {
  const care = (cursor: Cursor) =>
    (cursor.within === "value" ? 2 + Number(mayStartUrl(cursor)) : 0) + Number(cursor.wordsOnly);
  // Until it is sure that a URL's query has begun, a segment could still be added.
  const sign = first.mode === "url" ? -1 : 1;
  const chosen = sign * care(second) > sign * care(first) ? second : first;
  return { ...chosen, unknownMarkup: first.unknownMarkup || second.unknownMarkup };
}
