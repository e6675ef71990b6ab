import { isFields } from "../../values/fields.js";
import type { InputFields } from "../../values/input.js";
import { fieldsOf, textOf } from "../common/json.js";
import { inputOf, isFilled } from "../common/read.js";

const TIMESTAMP = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|[+-]\d\d:\d\d)$/;
const MOST_DEPTH = 8;

/** "Nine o'clock" is nine wherever the user is. The offset is only the agent's, and would make the time shift. */
function toWallClock(value: unknown, depth = 0): unknown {
  if (typeof value === "string") return TIMESTAMP.exec(value)?.[1] ?? value;
  if (depth > MOST_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => toWallClock(item, depth + 1));
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toWallClock(item, depth + 1)]));
}

/** A parameter as an input. `original` is the words as said, or for a list the words of each value. */
export function readParameter(given: unknown, original?: unknown): InputFields | undefined {
  const values = [given].flat().filter((value) => !isFields(value) || Object.values(value).some(isFilled));
  const words = Array.isArray(original) ? original.find(isFilled) : original;
  const spoken = textOf(words) ?? textOf(fieldsOf(values[0]).original);
  return inputOf(toWallClock(values), { spoken, matched: true });
}
