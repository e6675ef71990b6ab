// The way to the built-in helpers. The index is generated from the other files here: a module's exported helpers are
// registered by that export alone, and the module loads when a template first names one of them.

import type { Helper } from "../runtime/helper.js";
import { HELPER_MODULES } from "./index.generated.js";

export interface HelperModule {
  /** Its path under this folder, without the extension. The first segment names the family. */
  path: string;
  load(): Promise<object>;
  /** For each name in templates, the export. */
  exports: Record<string, string>;
  /** The names that a bare name may call. */
  bare: string[];
}

export interface BuiltIn {
  module: HelperModule;
  exportName: string;
}

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  HELPER_MODULES.flatMap((module) =>
    Object.entries(module.exports).map(([name, exportName]) => [name, { module, exportName }]),
  ),
);

const loaded = new Map<HelperModule, Record<string, Helper>>();

/** Loads the modules of those names that are built-in helpers. */
export async function loadBuiltIns(names: Iterable<string>): Promise<void> {
  const modules = new Set(Array.from(names, (name) => BUILT_INS.get(name)?.module));
  const wanted = [...modules].filter((module) => module !== undefined).filter((module) => !loaded.has(module));
  await Promise.all(wanted.map(async (module) => loaded.set(module, (await module.load()) as Record<string, Helper>)));
}

/** A built-in helper that has been loaded. */
export function builtIn(name: string): Helper | undefined {
  const entry = BUILT_INS.get(name);
  return entry && loaded.get(entry.module)?.[entry.exportName];
}

export function isCalledBare(name: string): boolean {
  return BUILT_INS.get(name)?.module.bare.includes(name) ?? false;
}
