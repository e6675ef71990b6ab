import * as v from "valibot";
import { fieldsOf, optional } from "../diagnostics/validate.js";
import type { ConnectorFunction } from "./connector.js";
import { restFormat } from "./rest/format.js";

const FIELDS = {
  rest: optional(restFormat, "A JSON API: its URL, or a set of fields with url."),
  file: optional(v.string(), "A JSON, YAML or CSV file, by its path from the skill's folder."),
  host: optional(v.literal(true, "true"), "The program that calls the skill passes the result in."),
  optional: optional(v.boolean(), "On a failure, give an empty list with `error` set instead of the Error card."),
};

const connectorFunction = v.custom<ConnectorFunction>((value) => typeof value === "function", "a function");

/** A connector in `skill.yaml`. */
export const connectorFormat = fieldsOf(FIELDS);

/** A connector in code, where it may be a function. */
export const codeConnectorFormat = v.union(
  [connectorFunction, fieldsOf({ ...FIELDS, run: v.optional(connectorFunction) })],
  "a function, or a set of fields such as rest or file",
);

/** A function, or one of `rest`, `file`, `run` and `host`, with `optional` if a failure is not fatal. */
export type ConnectorDefinition = v.InferOutput<typeof codeConnectorFormat>;
