import { CuecardError } from "../../diagnostics/diagnostic.js";
import { readNumber } from "../../runtime/arguments.js";
import { decimalsIn, roundTo, toFixed } from "../../values/decimal.js";
import { toNumber } from "../../values/numbers.js";
import { type TextSettings, toPlain } from "../../values/text.js";

/** A plain number, money such as `"$1,200.50"`, or a percentage such as `"5%"` at its face value. */
export interface Amount {
  value: number;
  /** A currency sign, `%`, or nothing. */
  unit: string;
}

const MONEY = /^([+-]?)([$€£¥₹]) ?(-?)(\d{1,3}(?:,\d{3})+(?:\.\d*)?|[\d.]+)$/;

function amountIn(text: string): Amount | undefined {
  const [, before, sign, after, digits] = MONEY.exec(text) ?? [];
  const figure = text.endsWith("%") ? text.slice(0, -1) : digits && `${before}${after}${digits.replaceAll(",", "")}`;
  const value = toNumber(figure);
  return value === undefined ? undefined : { value, unit: sign ?? "%" };
}

export function readAmount(given: unknown, settings: TextSettings): Amount | undefined {
  const plain = toPlain(given, settings);
  const amount = typeof plain === "string" ? amountIn(plain.trim()) : undefined;
  const value = amount?.value ?? readNumber(plain, settings);
  return value === undefined ? undefined : { value, unit: amount?.unit ?? "" };
}

/** The one unit among some amounts, where a plain number takes that of the others. */
export function sharedUnit(amounts: readonly Amount[]): string {
  let shared = "";
  for (const { unit } of amounts) {
    if (shared && unit && unit !== shared) {
      const hint = "Convert one of them first; (number value) gives the bare number.";
      throw new CuecardError({ code: "bad-argument", message: `${shared} and ${unit} cannot be mixed.`, hint });
    }
    shared ||= unit;
  }
  return shared;
}

/** Money is whole or has cents, unless one of the sums that it came from was finer. */
function moneyDecimals(value: number, sources: readonly Amount[]): number {
  const finest = sources.reduce((most, { unit, value }) => Math.max(most, unit ? decimalsIn(value) : 0), 2);
  const rounded = roundTo(value, finest);
  return Number.isInteger(rounded) ? 0 : Math.max(2, decimalsIn(rounded));
}

/** A number where that prints rightly, and otherwise text. */
export function writeAmount(amount: Amount, sources: readonly Amount[], decimals?: number): number | string {
  const { value, unit } = amount;
  if (!unit && !decimals) return decimals === 0 ? roundTo(value, 0) : value;
  if (!unit || unit === "%") return toFixed(value, decimals ?? decimalsIn(value)) + unit;
  const sums = sources.filter((source) => source.unit === unit);
  const figure = toFixed(value, decimals ?? moneyDecimals(value, sums));
  return figure.startsWith("-") ? `-${unit}${figure.slice(1)}` : unit + figure;
}
