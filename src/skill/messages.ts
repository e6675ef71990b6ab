import { CuecardError } from "../diagnostics/diagnostic.js";
import { type Document, type Path, positionIn } from "../diagnostics/document.js";
import type { Messages } from "../runtime/run.js";
import { isFields, setOwn } from "../values/fields.js";
import { tidyLocale } from "../values/locale.js";
import { isMissing } from "../values/text.js";

const MOST_DEPTH = 20;

/** Each value in a file of messages that is not a group of others, with the keys that lead to it. */
export function* leavesOf(value: unknown, path: Path = []): Generator<[Path, unknown]> {
  if (isFields(value) && path.length < MOST_DEPTH) {
    for (const [key, inner] of Object.entries(value)) yield* leavesOf(inner, [...path, key]);
  } else yield [path, value];
}

/** The messages of each locale, with nested keys joined by dots. */
export function readMessages(documents: Record<string, Document>, onFault: (fault: CuecardError) => void): Messages {
  const messages: Messages = {};
  for (const [tag, document] of Object.entries(documents)) {
    const locale = tidyLocale(tag);
    const fault = (path: Path, message: string, hint: string) =>
      onFault(new CuecardError({ code: "bad-field", message, hint, ...positionIn(document, path) }));
    if (!locale) {
      fault([], `"${tag}" is not a locale.`, 'Name messages by a tag like "de" or "de-AT".');
      continue;
    }
    const table = messages[locale] ?? {};
    messages[locale] = table;
    for (const [path, value] of leavesOf(document.value)) {
      if (path.length > 0 && ["string", "number", "boolean"].includes(typeof value)) {
        setOwn(table, path.join("."), String(value));
      } else if (!isMissing(value)) {
        fault(
          path,
          `${path.length > 0 ? `The message "${path.join(".")}"` : "This"} is not text.`,
          "Write each message as key: text.",
        );
      }
    }
  }
  return messages;
}
