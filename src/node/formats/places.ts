import { CuecardError } from "../../diagnostics/diagnostic.js";
import type { Document } from "../../diagnostics/document.js";
import type { Source } from "../../diagnostics/source.js";

/** The offsets at which a value, its key and its parts were written. */
export interface Place {
  start: number;
  key?: number;
  parts?: Map<string, Place>;
}

/** `places` is called only once a position is wanted. */
export function placedDocument(value: unknown, source: Source, places: () => Place): Document {
  let root: Place | undefined;
  return {
    value,
    file: source.file ?? "",
    locate(path, part) {
      root ??= places();
      let place = root;
      for (const step of path) {
        const next = place.parts?.get(String(step));
        if (!next) return { source, start: place.start };
        place = next;
      }
      return { source, start: part === "key" ? (place.key ?? place.start) : place.start };
    },
  };
}

export function duplicateKey(source: Source, key: string, offset: number, firstOffset: number): CuecardError {
  return new CuecardError({
    code: "duplicate-key",
    message: `"${key}" is written twice: here and on line ${source.positionAt(firstOffset).line}.`,
    hint: "Keep one of the two, or make two list items of them.",
    ...source.positionAt(offset),
  });
}
