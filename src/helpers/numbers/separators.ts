import { memoize } from "../../values/cache.js";
import { DEFAULT_LOCALE, intlLocales } from "../../values/locale.js";

const separatorsOf = memoize(32, (locale) => {
  const parts = new Intl.NumberFormat(intlLocales(locale), { numberingSystem: "latn" }).formatToParts(1234567.5);
  const find = (type: string) => parts.find((part) => part.type === type)?.value;
  return { group: find("group") ?? ",", decimal: find("decimal") ?? "." };
});

/** Swaps the commas and points of a figure for the locale's own: a German voice reads `1,234` as a fraction. */
export function withSeparators(figure: string, locale: string): string {
  // Intl is slow to start.
  if (locale === DEFAULT_LOCALE) return figure;
  const { group, decimal } = separatorsOf(locale);
  return figure.replace(/[,.]/g, (separator) => (separator === "," ? group : decimal));
}
