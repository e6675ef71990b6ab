import type { Position } from "./diagnostic.js";
import { type Origin, ownOrigin, positionOf } from "./source.js";

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** Structured data that knows where each part of it was written. */
export interface Document {
  value: unknown;
  /** The name used in messages. */
  file: string;
  /**
   * Where the value at a path starts, or its key. For a path that is not written, the nearest one above it. Absent
   * for data that came from no file.
   */
  locate?(path: Path, part?: "key"): Origin;
}

/** `screen.items[0].title`. */
export function formatPath(path: Path): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : `${index > 0 ? "." : ""}${step}`))
    .join("");
}

function nameInMemory({ file }: Document, path: Path): string {
  return formatPath(file ? [file, ...path] : path);
}

export function positionIn(document: Document, path: Path, part?: "key"): Position {
  const origin = document.locate?.(path, part);
  return origin ? positionOf(origin) : { file: nameInMemory(document, path) || undefined };
}

/** Where a template starts. One from no file counts as a file of its own, named by its path. */
export function originIn(document: Document, path: Path, template: string): Origin {
  return document.locate?.(path) ?? ownOrigin(template, nameInMemory(document, path));
}
