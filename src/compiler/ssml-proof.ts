import type { Position } from "../diagnostics/diagnostic.js";
import type { Place } from "../markup/escape.js";
import { repairSsml } from "../markup/ssml/parse.js";
import { setOwn } from "../values/fields.js";
import type { ParsedTemplate } from "./parse.js";

/**
 * Whether a block's own text is valid SSML that needs no repair, with its tags only where escaped data cannot
 * change that. If every block passes, rendering can skip the repair.
 */
export function isProvenSsml(outline: readonly (string | { place: Place; holdsMarkup: boolean })[]): boolean {
  let sample = "";
  for (const piece of outline) {
    if (typeof piece === "string") sample += piece;
    else if (piece.place === "ssml" || (piece.place === "ssml-words" && !piece.holdsMarkup)) sample += "x";
    else return false;
  }
  let mended = false;
  const repaired = repairSsml(sample, () => {
    mended = true;
  });
  return !mended && repaired === sample.trim();
}

/** Where each SSML tag is first written, for the warnings of the repair. */
export function tagPositions({ source, locate }: ParsedTemplate): Record<string, Position> {
  const positions: Record<string, Position> = {};
  for (const found of source.matchAll(/<\/?([a-z][\w:.-]*)/gi)) {
    const name = found[1]?.toLowerCase() ?? "";
    if (!Object.hasOwn(positions, name)) setOwn(positions, name, locate(found.index));
  }
  return positions;
}
