import { CuecardError, type Position } from "../diagnostics/diagnostic.js";

const MB = 1024 * 1024;

export const MOST_BYTES = 16 * MB;
/** YAML takes many times the memory and time of JSON to read. */
export const MOST_YAML_CHARACTERS = MB;
export const MOST_CELLS = 2_000_000;
export const MOST_DEPTH = 100;
/** How much text a file's aliases may repeat, all together. */
export const MOST_ALIASED_CHARACTERS = MB;

export function tooLarge(file: string, most: number, hint?: string): CuecardError {
  const message = `The file is over the limit of ${most / MB} MB.`;
  return new CuecardError({ code: "file-size-limit", message, hint, file });
}

export function tooDeep(at: Position): CuecardError {
  const message = `The data is nested over the limit of ${MOST_DEPTH} levels.`;
  return new CuecardError({ code: "file-depth-limit", message, ...at });
}
