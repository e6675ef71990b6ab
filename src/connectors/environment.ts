import { field } from "../values/fields.js";

/** A variable that is not empty: from `env` alone if that is given, else a Worker's, else the process's. */
export function variableOf(name: string, env: unknown, workerEnv: unknown): string | undefined {
  const value = env ? field(env, name) : (field(workerEnv, name) ?? globalThis.process?.env?.[name]);
  // A Worker's variable may be a JSON number, or a binding.
  return ((typeof value === "string" || typeof value === "number") && String(value)) || undefined;
}
