import type { Diagnostic } from "./diagnostic.js";

/** A diagnostic as a terminal or a log shows it: the place, the message, the excerpt with its caret, and the fix. */
export function formatDiagnostic({ code, severity, message, hint, file, line, column, excerpt }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const lines = [`${place && `${place}: `}${severity}: ${message} [${code}]`];
  if (excerpt) lines.push(...excerpt.split("\n").map((row) => `  | ${row}`));
  if (hint) lines.push(`  ${hint}`);
  return lines.join("\n");
}
