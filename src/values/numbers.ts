const NUMERIC_TEXT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A finite number, or the one that a text spells; otherwise `undefined`. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  if (typeof value === "bigint") return toNumber(Number(value));
  return typeof value === "string" && NUMERIC_TEXT.test(value.trim()) ? toNumber(Number(value)) : undefined;
}
