import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { defineHelper, type HelperCall } from "../runtime/helper.js";
import { own } from "../values/fields.js";
import { toJson } from "../values/json.js";
import { toPlain } from "../values/text.js";
import { describe, wrongValue } from "../values/wrong.js";

const LONGEST_MESSAGE = 10_000;

// The numbers are Handlebars' own levels.
const SEVERITIES: Record<string, Diagnostic["severity"]> = {
  debug: "info",
  info: "info",
  warn: "warning",
  warning: "warning",
  error: "error",
  0: "info",
  1: "info",
  2: "warning",
  3: "error",
};

function inspect(value: unknown, call: HelperCall): string {
  try {
    return JSON.stringify(toJson(value, call)) ?? describe(value);
  } catch {
    // Looking at data must not fail the reply.
    return `${describe(value)} that is too large to show, or holds itself`;
  }
}

function report(call: HelperCall, code: string, text: string, level = "info"): string {
  const severity = own(SEVERITIES, level.toLowerCase());
  if (!severity) throw wrongValue(level, "a level", "Use debug, info, warn or error.");
  call.report(severity, { code, message: text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text });
  return "";
}

export const log = defineHelper({
  summary: "Reports its arguments through `onDiagnostic`, and prints nothing. `level` is debug, info, warn or error.",
  bare: true,
  params: { values: "...raw" },
  options: { level: "text" },
  examples: [{ template: "Hi{{log 'stores:' stores.length}}.", data: { stores: [] }, output: "Hi." }],
  run({ values, level }, call) {
    const plain = values.map((value) => toPlain(value, call));
    const words = plain.map((value) => (typeof value === "string" ? value : inspect(value, call)));
    return report(call, "log", words.join(" "), level);
  },
});

export const debug = defineHelper({
  summary: "Reports a value, or else the whole context, as JSON through `onDiagnostic`, and prints nothing.",
  bare: true,
  params: { value: "raw?" },
  options: { level: "text" },
  examples: [{ template: "Hi{{debug store}}.", data: { store: { name: "Oak" } }, output: "Hi." }],
  run: ({ value, level }, call) =>
    report(call, "debug", inspect(call.argumentCount > 0 ? value : call.context, call), level),
});
