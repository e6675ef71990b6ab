import { CuecardError } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Row } from "./csv-rows.js";
import { readScalar } from "./scalar.js";

type Mark = "." | ",";

const LONGEST_NUMBER = 40;
/** By its decimal mark, a number that may have its thousands set apart. */
const NUMBER: Record<Mark, RegExp> = {
  ".": /^-?(?:\d+|[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+)(?:\.\d+)?$/,
  ",": /^-?(?:\d+|[1-9]\d{0,2}(?:[.'’\u00a0\u202f]\d{3})+|[1-9]\d{0,2}(?: \d{3})+(?=,))(?:,\d+)?$/,
};
const MARKS: Mark[] = [".", ","];

interface Column {
  /** Whether at least half of its cells are numbers. */
  numeric: boolean;
  /** Whether it holds codes, such as `02108`. */
  codes: boolean;
  /** For each decimal mark, the first row that can be read with no other. */
  proof: Partial<Record<Mark, Row>>;
  /** The first row with a number such as `1,234`. */
  unclear?: Row;
}

/** Spreadsheets also write -3.5 as `−3.5`, `(3.5)` or `3.5-`. Without a mark, `(303)` and `10-` may be no amounts. */
function withMinus(cell: string): string {
  return cell.replace(/^−(.+)|^\((\d+[.,].+)\)$|^(\d+[.,].+)-$/, "-$1$2$3");
}

export function marksOf(cell: string): Mark[] {
  if (cell.length > LONGEST_NUMBER) return [];
  const signed = withMinus(cell);
  return MARKS.filter((mark) => NUMBER[mark].test(signed));
}

/** For each column, what turns a cell into its value. A decimal comma gives what a decimal point would. */
export function cellReaders(source: Source, rows: Row[], width: number, separator: string) {
  const columns = Array.from({ length: width }, (_, index) => survey(rows, index));
  const inFile = MARKS.filter((mark) => columns.some(({ numeric, proof }) => numeric && proof[mark]));

  function markOf({ proof, unclear }: Column, index: number): Mark {
    const refuse = (row: Row, problem: string) =>
      new CuecardError({
        code: "ambiguous-number",
        message: `"${row.cells[index]}" in column ${index + 1} ${problem}.`,
        hint: "Write the column's numbers with a decimal point and no thousands separator.",
        ...source.positionAt(row.start),
      });
    if (proof["."] && proof[","]) {
      throw refuse(proof[","], `has a decimal comma, but "${proof["."].cells[index]}" has a decimal point`);
    }
    const mark = MARKS.find((candidate) => proof[candidate]) ?? (inFile.length === 1 ? inFile[0] : undefined);
    if (mark || !unclear || separator === ",") return mark ?? ".";
    throw refuse(unclear, "may have a decimal comma or a thousands separator");
  }

  return columns.map((column, index): ((cell: string) => unknown) => {
    if (column.codes) return (cell) => cell;
    if (!column.numeric) return readScalar;
    const mark = markOf(column, index);
    const grouping = mark === "." ? /[^\d.-]/g : /[^\d,-]/g;
    const plain = (cell: string) => withMinus(cell).replace(grouping, "").replace(",", ".");
    return (cell) => readScalar(marksOf(cell).includes(mark) ? plain(cell) : cell);
  });
}

function survey(rows: Row[], index: number): Column {
  const column: Column = { numeric: false, codes: false, proof: {} };
  let lead = 0;
  for (const row of rows) {
    const cell = row.cells[index];
    if (!cell) continue;
    const [mark, other] = marksOf(cell);
    lead += mark ? 1 : -1;
    column.codes ||= /^0\d+$/.test(cell);
    if (mark && !other) column.proof[mark] ??= row;
    if (other && cell.includes(",")) column.unclear ??= row;
  }
  return { ...column, numeric: lead >= 0 };
}
