import numeral from "numeral";
import { defineHelper } from "../../runtime/helper.js";
import { roundTo } from "../../values/decimal.js";
import { wrongValue } from "../../values/wrong.js";
import { readAmount } from "../arithmetic/amount.js";
import { checkPattern } from "./pattern.js";
import { withSeparators } from "./separators.js";

const OWN_OPTIONS = { currentLocale: "en", zeroFormat: null, scalePercentBy100: true };

/** Numeral hands over text such as `1.005e+2`, and for a tiny number `1e-7e+2`, which its own rounding makes NaN. */
function roundScaled(scaled: number): number {
  const [mantissa, ...exponents] = String(scaled).split("e");
  const value = Number(`${mantissa}e${exponents.reduce((sum, exponent) => sum + Number(exponent), 0)}`);
  return Number.isFinite(value) ? roundTo(value, 0) : value;
}

function format(value: number, pattern: string): string {
  // Numeral's options are global, and the host may use it too.
  const hosts = { ...numeral.options };
  Object.assign(numeral.options, OWN_OPTIONS);
  try {
    return numeral(value).format(pattern, roundScaled);
  } finally {
    Object.assign(numeral.options, hosts);
  }
}

export const formatNumber = defineHelper({
  summary: "A number in a Numeral.js pattern, by default `0,0`, with the locale's separators.",
  params: { n: "value", pattern: "text?" },
  examples: [
    {
      template: "{{formatNumber 25000}} {{formatNumber 0.125 '0.0%'}} {{formatNumber 1230000 '0.0a'}}",
      output: "25,000 12.5% 1.2m",
    },
    { template: "{{formatNumber 1234.5 '0,0.00'}}", options: { locale: "de-DE" }, output: "1.234,50" },
  ],
  run({ n, pattern: given }, call) {
    const pattern = given || "0,0";
    checkPattern(pattern);
    const value = readAmount(n, call)?.value;
    if (value === undefined) return undefined;
    const figure = format(value, pattern);
    if (/NaN|Infinity|undefined/.test(figure)) throw wrongValue(value, `a number that fits the pattern "${pattern}"`);
    // Numeral misplaces the signs around a negative number that rounds to zero.
    return withSeparators(value < 0 && !/[1-9]/.test(figure) ? format(0, pattern) : figure, call.locale);
  },
});
