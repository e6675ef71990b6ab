import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SkillSource } from "../skill/source.js";

interface Silence {
  codes: string[];
  first: number;
  last: number;
}

const COMMENT = /(?:#|\{\{~?!(?:--)?)\s{0,9}cuecard-ignore\b([\w ,-]*)/;

/** Tells whether a `cuecard-ignore` comment covers a finding. */
export function readSilences({ settings, cards, messages, partials }: SkillSource): (finding: Diagnostic) => boolean {
  const documents = [settings, ...cards.map(({ document }) => document), ...Object.values(messages)];
  const byFile = new Map<string | undefined, Silence[]>([
    ...documents.map((one) => [one.file, silencesIn(one.locate?.([]).source.text ?? "")] as const),
    ...Object.values(partials).map(({ file, source }) => [file, silencesIn(source)] as const),
  ]);
  return ({ file, line = 0, code }) =>
    byFile.get(file)?.some(({ codes, first, last }) => line >= first && line <= last && codes.includes(code)) ?? false;
}

/** A comment covers its line, or the next if it stands alone, and all that is indented under that line. */
function silencesIn(text: string): Silence[] {
  if (!text.includes("cuecard-ignore")) return [];
  const lines = text.split(/\r\n?|\n/);
  const indentOf = (index: number) => lines[index]?.search(/\S/) ?? 0;
  const isAside = (index: number) => /^(?:$|#|\{\{~?![^}]*\}\}$)/.test(lines[index]?.trim() ?? "end");
  return lines.flatMap((line, index) => {
    const codes = COMMENT.exec(line)?.[1]?.match(/[a-z]+(?:-[a-z]+)*/g);
    if (!codes) return [];
    let covered = index;
    while (isAside(covered)) covered++;
    // YAML lets a list stand level with its key.
    const isKey = /^[\w-]+:\s*(?:#|$)/.test(lines[covered]?.trim() ?? "");
    const isUnder = (other: number) =>
      indentOf(other) > indentOf(covered) ||
      (isKey && indentOf(other) === indentOf(covered) && lines[other]?.trimStart().startsWith("- "));
    let end = covered + 1;
    while (isAside(end) || isUnder(end)) end++;
    return { codes, first: index + 1, last: end };
  });
}
