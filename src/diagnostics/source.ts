import type { Position } from "./diagnostic.js";

const EXCERPT_REACH = 60;

/** A file's text, able to turn an offset into a position. */
export interface Source {
  file: string | undefined;
  text: string;
  positionAt(offset: number): Position;
}

/** Where a value was written. `start` is the offset of its first character, or of its opening quote. */
export interface Origin {
  source: Source;
  start: number;
}

export function createSource(text: string, file?: string): Source {
  let lineStarts: number[] | undefined;
  return {
    file,
    text,
    positionAt(offset) {
      lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
      const index = lastAtOrBefore(lineStarts, offset);
      const lineStart = lineStarts[index] ?? 0;
      const from = Math.max(lineStart, offset - EXCERPT_REACH);
      const to = Math.min(lineStarts[index + 1] ?? text.length, offset + EXCERPT_REACH);
      const shown = text.slice(from, to).trimEnd().replaceAll("\t", " ");
      const excerpt = `${shown}\n${" ".repeat(offset - from)}^`;
      return { ...(file === undefined ? {} : { file }), line: index + 1, column: offset - lineStart + 1, excerpt };
    },
  };
}

/** The origin of a text that is a whole file, or that stands in none. */
export function ownOrigin(text: string, file?: string): Origin {
  return { source: createSource(text, file), start: 0 };
}

export function positionOf(origin: Origin): Position {
  return origin.source.positionAt(origin.start);
}

/**
 * Maps offsets in a template to positions in its file. YAML folds, indents and unquotes a string, but keeps
 * its braces and angle brackets in order, so the nth of one character in the template is the nth in the file.
 */
export function createLocator(template: string, { source, start }: Origin): (offset: number) => Position {
  if (source.text.startsWith(template, start)) return (offset) => source.positionAt(start + offset);
  const places = new Map<string, { inTemplate: number[]; inFile: number[] }>();
  return (offset) => {
    const character = template.charAt(offset);
    let found = places.get(character);
    if (!found) {
      const inTemplate = occurrences(template, character, 0, template.length);
      found = { inTemplate, inFile: occurrences(source.text, character, start, inTemplate.length) };
      places.set(character, found);
    }
    return source.positionAt(found.inFile[lastAtOrBefore(found.inTemplate, offset)] ?? start);
  };
}

function occurrences(text: string, character: string, from: number, most: number): number[] {
  const offsets: number[] = [];
  let at = text.indexOf(character, from);
  while (at >= 0 && offsets.length < most) {
    offsets.push(at);
    at = text.indexOf(character, at + 1);
  }
  return offsets;
}

/** The index of the last of the ascending numbers that is not above the target. */
export function lastAtOrBefore(ascending: readonly number[], target: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
