import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { state } from "./store.js";

export function worstOf(diagnostics: readonly Diagnostic[]): "error" | "warning" {
  return diagnostics.some(({ severity }) => severity === "error") ? "error" : "warning";
}

export function problemsIn(file: string): Diagnostic[] {
  return state.checked.diagnostics.filter((diagnostic) => diagnostic.file === file);
}
