import { CuecardError } from "../diagnostics/diagnostic.js";
import { suggestOneOf } from "../diagnostics/suggest.js";
import { DEFAULT_LOCALE, readLocale } from "../values/locale.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { Settings, SharedOptions } from "./run.js";

export function badOption(message: string, hint?: string): CuecardError {
  return new CuecardError({ code: "bad-option", message, hint });
}

export function readSettings(options: SharedOptions & { limits?: Partial<Limits> }): Settings {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    if (!Object.hasOwn(limits, name))
      throw badOption(`There is no limit "${name}".`, suggestOneOf(name, Object.keys(limits)));
    if (value !== undefined && !(value >= 0)) throw badOption(`limits.${name} must be a number, zero or above.`);
    limits[name as keyof Limits] = value ?? limits[name as keyof Limits];
  }
  const { timeZone, now, seed, onDiagnostic, strict, messages, zipAreas, imageSizes, mathDecimals } = options;
  const locale = readLocale(options.locale ?? DEFAULT_LOCALE);
  return { locale, timeZone, now, seed, onDiagnostic, strict, messages, zipAreas, imageSizes, mathDecimals, limits };
}
