// The building blocks of the file formats, and their faults as located errors. A schema's message is what the value
// must be, in words that fit "… must be <message>".

import * as v from "valibot";
import { CuecardError } from "./diagnostic.js";
import { type Document, formatPath, type Path, positionIn } from "./document.js";
import { suggestOneOf } from "./suggest.js";

type Issue = v.BaseIssue<unknown>;

const TABLE = "a set of name: value pairs";
const WANTED: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  function: "a function",
};

// Valibot would take a list for an object.
function notList<Schema extends v.GenericSchema>(schema: Schema) {
  const isTable = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);
  return v.pipe(v.unknown(), v.check(isTable, TABLE), schema);
}

/** An object with these fields and no others. */
export function fieldsOf<const Entries extends v.ObjectEntries>(entries: Entries) {
  return notList(v.strictObject(entries, Object.keys(entries).join(" ")));
}

/** An object whose keys the author chooses. */
export function tableOf<Schema extends v.GenericSchema>(values: Schema) {
  return notList(v.record(v.string(), values));
}

/** A field that may be absent or empty, with the words that an editor shows for it. */
export function optional<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.nullish(v.pipe(schema, v.description(description)));
}

/** Every fault of the document's value, or of `value`, which stands at `path` in it. */
export function validate(
  schema: v.GenericSchema,
  document: Document,
  path: Path = [],
  value: unknown = document.value,
): CuecardError[] {
  return (v.safeParse(schema, value).issues ?? []).flatMap((issue) => errorsOf(issue, document, path));
}

function errorsOf(issue: Issue, document: Document, above: Path): CuecardError[] {
  const path = [...above, ...(issue.path ?? []).map((step) => step.key as string | number)];
  // Of a union's choices, the author meant the one whose outer shape fits.
  const inner = issue.issues?.filter((choice) => choice.path);
  if (inner?.length) return inner.flatMap((choice) => errorsOf(choice, document, path));
  if (issue.type === "strict_object") return fieldErrors(issue, document, path);

  const name = formatPath(
    path.slice(
      Math.max(
        0,
        path.findIndex((step) => typeof step === "string"),
      ),
    ),
  );
  const choices = issue.type === "picklist" ? (issue.expected?.match(/(?<=")[^" ]+(?=")/g) ?? []) : [];
  const wanted = issue.message.startsWith("Invalid ") ? (WANTED[issue.type] ?? issue.expected) : issue.message;
  const message = `${name || "This"} must be ${wanted}, but it is ${kindOf(issue.input)}.`;
  // In a list YAML reads `- Note: we are open` as a table.
  const isSplitText = typeof path.at(-1) === "number" && wanted?.startsWith("text") && kindOf(issue.input) === TABLE;
  const hint =
    isSplitText && document.locate
      ? 'If this is text that holds ": ", quote it.'
      : suggestOneOf(String(choices.length > 0 && issue.input), choices);
  return [new CuecardError({ code: "bad-field", message, hint, ...positionIn(document, path) })];
}

function fieldErrors(issue: Issue, document: Document, path: Path): CuecardError[] {
  const parent = path.slice(0, -1);
  const inside = typeof parent.at(-1) === "string" ? ` in ${parent.at(-1)}` : "";
  if (issue.expected !== "never") {
    const message = `The field "${path.at(-1)}" is missing${inside}.`;
    return [new CuecardError({ code: "missing-field", message, ...positionIn(document, parent) })];
  }
  // Valibot stops at the first unknown key.
  const known = issue.message.split(" ");
  const unknown = Object.keys(issue.path?.at(-1)?.input ?? {}).filter((key) => !known.includes(key));
  const offered = known.filter((key) => key !== "$schema");
  return unknown.map(
    (key) =>
      new CuecardError({
        code: "unknown-field",
        message: `There is no field "${key}"${inside}.`,
        hint: suggestOneOf(key, offered),
        ...positionIn(document, [...parent, key], "key"),
      }),
  );
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return "empty";
  if (Array.isArray(value)) return value.length > 0 ? "a list" : "an empty list";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" ? TABLE : String(value);
}
