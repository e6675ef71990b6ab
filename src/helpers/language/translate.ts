// A message is the author's text, as a partial is: in SSML and HTML its tags are markup. What fills it is data, and so
// is a key that comes from data and has no message.

import { advance, placeAt, startCursor } from "../../markup/places.js";
import { decodeEntities, mendEntities } from "../../markup/ssml/entities.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { own } from "../../values/fields.js";
import { localeChain, tidyLocale } from "../../values/locale.js";
import { isSafeString, Phrase, Rich } from "../../values/rich.js";
import { bothForms, isMissing, toText } from "../../values/text.js";
import { describe } from "../../values/wrong.js";

const PLACEHOLDER = /\$\(([\w-]+)\)/;
const TAG = /<\/?[a-z][^<>]*>/gi;
const ENTITY = /&#?\w{1,10};/;

function messageFor(key: string, call: HelperCall): string | undefined {
  const { messages = {} } = call.settings;
  for (const locale of localeChain(call.locale)) {
    const tag = Object.hasOwn(messages, locale)
      ? locale
      : Object.keys(messages).find((tag) => tidyLocale(tag) === locale);
    const message = tag === undefined ? undefined : toText(own(messages[tag] ?? undefined, key), call);
    if (message !== undefined) return message;
  }
  return undefined;
}

/** Marks a value as data, which stays text even in triple braces. */
function asData(value: unknown, call: HelperCall): unknown {
  if (value instanceof Phrase) return new Phrase(value.parts().map((part) => asData(part, call)));
  const isMarked = value instanceof Rich || (typeof value === "object" && value !== null && isSafeString(value));
  return isMarked ? value : new Rich(bothForms(value, call));
}

/** The message's own text at the even indexes, and between them the values of its placeholders. */
function fill(message: string, args: readonly unknown[], call: HelperCall): unknown[] {
  let size = 0;
  return message.split(PLACEHOLDER).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const value = /^\d+$/.test(piece) ? args[Number(piece)] : own(call.moreOptions, piece);
    const text = toText(value, call);
    size += text?.length ?? 0;
    call.reserve(size);
    if (text !== undefined) return asData(value, call);
    const code = isMissing(value) ? "missing-value" : "unprintable-value";
    const fault = isMissing(value) ? "has no value" : `is ${describe(value)}, which cannot be printed`;
    call.warn({ code, message: `translate: $(${piece}) in ${describe(message)} ${fault}.` });
    return "";
  });
}

function fillMarkup(message: string, args: readonly unknown[], call: HelperCall): Rich {
  const cursor = startCursor(call.mode);
  const parts = fill(message, args, call);
  const markup = parts.map((part, index) =>
    index % 2 === 0 ? advance(cursor, String(part)) : call.printAt(placeAt(cursor, String(parts[index + 1])), part),
  );
  // For a place where no tag may stand.
  const words = fill(decodeEntities(mendEntities(message.replace(TAG, ""))), args, call);
  return new Rich({ ...bothForms(new Phrase(words), call), [call.mode]: markup.join("") });
}

export const translate = defineHelper({
  names: ["translate", "t"],
  summary:
    "The message for a key in the locale (`de-AT`, then `de`), else the key, with `$(0)` and `$(name)` filled in. " +
    "In SSML and HTML a message may hold tags; its arguments always stay text.",
  params: { key: "text", args: "...raw" },
  moreOptions: true,
  examples: [
    {
      template: "{{t 'Hello $(0)' name}}",
      data: { name: "Ada" },
      options: { locale: "de-AT", messages: { de: { "Hello $(0)": "Hallo $(0)" } } },
      output: "Hallo Ada",
    },
    {
      template: "{{translate 'Ask at <b>$(shop)</b>' shop=name}}",
      data: { name: "Bed & Board" },
      options: { mode: "html" },
      output: "Ask at <b>Bed &amp; Board</b>",
    },
  ],
  run({ key, args }, call) {
    const found = messageFor(key, call);
    const message = found ?? key;
    const mayBeMarkup = (call.mode === "ssml" || call.mode === "html") && (found !== undefined || call.isLiteral(0));
    if (mayBeMarkup && (message.search(TAG) >= 0 || ENTITY.test(message))) return fillMarkup(message, args, call);
    return PLACEHOLDER.test(message) ? new Phrase(fill(message, args, call)) : message;
  },
});
