import type { Document } from "../../diagnostics/document.js";
import type { Source } from "../../diagnostics/source.js";
import { type Fields, setOwn } from "../../values/fields.js";
import { toNumber } from "../../values/numbers.js";
import { MOST_VALUES, tooLarge } from "../limits.js";
import { cellReaders, marksOf } from "./csv-numbers.js";
import { csvFault, type Row, splitRows } from "./csv-rows.js";
import { placedDocument } from "./places.js";

const SEPARATORS = ["\t", ";", ",", "|"];
const TOTAL = /^(?:(?:grand )?total[es]?|sum|summe|gesamt):?$/i;
const SAMPLE_ROWS = 50;
const SAMPLE_CHARACTERS = 100_000;

/** A spreadsheet's export as a list of rows, each with the header's names. An empty cell is `null`. */
export function parseCsv(source: Source): Document {
  const declared = /^"?sep=([\t;,|])"?\n/i.exec(source.text);
  const separator = declared?.[1] ?? findSeparator(source);
  const all = splitRows(source, separator, declared?.[0].length ?? 0);
  const [header, ...rows] = all.slice(findHeader(all.slice(0, SAMPLE_ROWS)));
  const names = header ? readNames(source, header, rows) : [];
  const readers = cellReaders(source, rows, names.length, separator);
  const value = rows.map(({ cells }) => {
    const fields: Fields = {};
    for (const [index, name] of names.entries()) {
      const cell = cells[index];
      if (name) setOwn(fields, name, cell ? readers[index]?.(cell) : null);
    }
    return fields;
  });
  const last = rows.at(-1);
  if (last && isTotals(value)) {
    throw csvFault(source, last.start, "This row holds the totals of the rows above.", "Remove it, as it is no item.");
  }
  return placedDocument(value, source, () => ({
    start: header?.start ?? 0,
    parts: new Map(rows.map(({ start }, index) => [String(index), { start }])),
  }));
}

/** A shop may be called Total, so the name alone does not tell: a column must also add up. */
function isTotals(rows: Fields[]): boolean {
  const last = Object.entries(rows.at(-1) ?? {});
  if (rows.length < 3 || !last.some(([, cell]) => TOTAL.test(String(cell)))) return false;
  const above = rows.slice(0, -1);
  return last.some(([name, cell]) => {
    const total = toNumber(cell);
    return total && Math.abs(above.reduce((rest, row) => rest - (toNumber(row[name]) ?? 0), total)) < 1e-6;
  });
}

/** The width above one that most rows have, and how many have it. Of two as common, the first. */
function usualWidth(widths: number[]): { width: number; rows: number } {
  let usual = { width: 1, rows: 0 };
  for (const width of widths) {
    const rows = widths.filter((other) => other === width).length;
    if (width > 1 && rows > usual.rows) usual = { width, rows };
  }
  return usual;
}

/** The one that splits most rows alike. One that splits too few leaves the file a single column. */
function findSeparator(source: Source): string {
  const sample = { ...source, text: source.text.trimStart().slice(0, SAMPLE_CHARACTERS) };
  let best = { separator: "\0", rows: 0, width: 1 };
  for (const separator of SEPARATORS) {
    // An empty sheet is saved as rows of bare separators.
    if (sample.text.replaceAll(separator, "").trim() === "") return separator;
    const widths = splitRows(sample, separator, 0, SAMPLE_ROWS).map((row) => row.written);
    const { width, rows } = usualWidth(widths);
    const first = widths.findIndex((written) => written > 1);
    const split = widths.filter((written) => written > 1).length;
    const fits = first === 0 || (split > 1 && split * 2 > widths.length - first);
    if (fits && (rows > best.rows || (rows === best.rows && width > best.width))) best = { separator, rows, width };
  }
  return best.separator;
}

/** Rows above the header, such as a title, are narrower than the table, or set apart from it. */
function findHeader(rows: Row[]): number {
  const { width } = usualWidth(rows.map((row) => row.cells.length));
  const isWide = ({ cells }: Row) => cells.length >= width && cells.filter(Boolean).length >= Math.min(width, 2);
  const hasNumber = ({ cells }: Row) => cells.some((cell) => marksOf(cell).length > 0);
  const index = Math.max(0, rows.findIndex(isWide));
  const [first, second, third] = rows.slice(index);
  if (!first || !second || !third || !first.spaced || second.spaced || !isWide(second)) return index;
  const wider = second.cells.length > first.cells.length;
  return !hasNumber(second) && (wider || hasNumber(third)) ? index + 1 : index;
}

function readNames(source: Source, header: Row, rows: Row[]): string[] {
  const names = header.cells;
  if (names.length * rows.length > MOST_VALUES) throw tooLarge(source.file, MOST_VALUES, "cells");
  const seen = new Set<string>();
  for (const name of names.filter(Boolean)) {
    if (seen.has(name)) throw csvFault(source, header.start, `Two columns are named "${name}".`, "Rename one.");
    seen.add(name);
  }
  for (const { cells, start } of rows) {
    const index = cells.findIndex((cell, column) => cell && !names[column]);
    if (index < 0) continue;
    const { line } = source.positionAt(header.start);
    const message = `Column ${index + 1} has a value here, but no name in the header on line ${line}.`;
    throw csvFault(source, start, message, "Name the column, or put quotes round a cell that holds the separator.");
  }
  return names;
}
