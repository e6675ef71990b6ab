import { CuecardError } from "../diagnostics/diagnostic.js";
import { type Document, type Path, positionIn } from "../diagnostics/document.js";
import type { Messages } from "../runtime/run.js";
import { isFields, setOwn } from "../values/fields.js";
import { tidyLocale } from "../values/locale.js";
import { isMissing } from "../values/text.js";

const MOST_DEPTH = 20;

/** The messages of each locale, with nested keys joined by dots. */
export function readMessages(documents: Record<string, Document>, onFault: (fault: CuecardError) => void): Messages {
  const messages: Messages = {};
  for (const [tag, document] of Object.entries(documents)) {
    const locale = tidyLocale(tag);
    const table = messages[locale] ?? {};
    const fault = (path: Path, message: string, hint: string) =>
      onFault(new CuecardError({ code: "bad-field", message, hint, ...positionIn(document, path) }));
    const read = (value: unknown, path: Path): void => {
      if (isFields(value) && path.length < MOST_DEPTH) {
        for (const [key, inner] of Object.entries(value)) read(inner, [...path, key]);
      } else if (path.length > 0 && ["string", "number", "boolean"].includes(typeof value)) {
        setOwn(table, path.join("."), String(value));
      } else if (!isMissing(value)) {
        fault(
          path,
          `${path.length > 0 ? `The message "${path.join(".")}"` : "This"} is not text.`,
          "Write each message as key: text.",
        );
      }
    };
    if (locale) {
      read(document.value, []);
      messages[locale] = table;
    } else fault([], `"${tag}" is not a locale.`, 'Name messages by a tag like "de" or "de-AT".');
  }
  return messages;
}
