import { CuecardError } from "../diagnostics/diagnostic.js";

/** Bounds that turn an accident in a template into a quick error. */
export interface Limits {
  /** Characters in one template. Default 262,144. */
  templateSize: number;
  /** Levels of nested blocks or parentheses. Default 100. */
  nesting: number;
  /** Partials inside partials. Default 50. */
  partialDepth: number;
  /** Loop steps and generated items in one render, or in one turn of a skill. Default 1,000,000. */
  steps: number;
  /** Characters of output. Default 1,048,576. */
  outputSize: number;
}

export const DEFAULT_LIMITS: Limits = {
  templateSize: 256 * 1024,
  nesting: 100,
  partialDepth: 50,
  steps: 1_000_000,
  outputSize: 1024 * 1024,
};

const REFUSALS: Record<keyof Limits, [code: string, message: string]> = {
  templateSize: ["template-size-limit", "The template is over the limit of # characters."],
  nesting: ["nesting-limit", "The template is nested over the limit of # levels."],
  partialDepth: ["partial-depth-limit", "Partials are nested over the limit of # levels. Does one include itself?"],
  steps: ["step-limit", "The template takes over the limit of # loop steps or generated items."],
  outputSize: ["output-limit", "The output is over the limit of # characters."],
};

export function overLimit(name: keyof Limits, limits: Limits): CuecardError {
  const [code, message] = REFUSALS[name];
  const hint = `If that is meant, raise limits.${name}.`;
  return new CuecardError({ code, message: message.replace("#", String(limits[name])), hint });
}
