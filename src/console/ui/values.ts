import { isFields } from "../../values/fields.js";
import { LIST_LENGTH } from "../protocol.js";
import { counted } from "./parts/words.js";

/** What a template can name under a value of the context. */
export function entriesOf(value: unknown): [string, unknown][] {
  if (!isFields(value)) return [];
  const { [LIST_LENGTH]: length, ...fields } = value;
  if (typeof length !== "number") return Object.entries(fields);
  const ends = length > 0 ? { first: fields[0], last: fields[length - 1] } : {};
  return [...Object.entries({ ...ends, length }), ...Object.entries(fields)];
}

export function summaryOf(value: unknown): string {
  if (isFields(value) && LIST_LENGTH in value) return counted(Number(value[LIST_LENGTH]), "item");
  // An input, which prints as its value.
  if (isFields(value) && "value" in value && "values" in value) return summaryOf(value.value);
  const text = isFields(value) ? Object.keys(value).join(", ") || "empty" : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
