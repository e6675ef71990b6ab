import { defineHelper } from "../../runtime/helper.js";
import { toFixed } from "../../values/decimal.js";
import { wrongValue } from "../../values/wrong.js";
import { readAmount } from "../arithmetic/amount.js";
import { formatDotNet } from "./dotnet-pattern.js";
import { withSeparators } from "./separators.js";

export const formatCurrencyPattern = defineHelper({
  names: ["format-currency"],
  summary: "A number in a .NET custom pattern, by default `0,0.00`, between a prefix, by default `$`, and a suffix.",
  params: { n: "value", pattern: "text?", prefix: "text?", suffix: "text?" },
  options: { pattern: "text", prefix: "text", suffix: "text" },
  examples: [
    { template: "{{format-currency 2640.75}}", output: "$2,640.75" },
    { template: "{{format-currency 2640.75 '#,##0.0' '£' ' net'}}", output: "£2,640.8 net" },
  ],
  run({ n, pattern, prefix, suffix = "" }, call) {
    const amount = readAmount(n, call);
    if (!amount) return undefined;
    const [sign, figure] = formatDotNet(amount.value, pattern || "0,0.00", call.locale);
    return sign + (prefix ?? (amount.unit.replace("%", "") || "$")) + figure + suffix;
  },
});

export const formatPercent = defineHelper({
  names: ["format-percent"],
  summary:
    "A number with `%`, not scaled, with two decimals. The rule `0.#R` rounds and `0.#T` truncates, to a place for each `#`.",
  params: { n: "value", rule: "text?" },
  examples: [
    { template: "{{format-percent 7.4567}}", output: "7.46%" },
    { template: "{{format-percent '7.4567%' '0.###T'}}", output: "7.456%" },
  ],
  run({ n, rule }, call) {
    const [isRule, places = "", way] = /^[0#](?:\.([#0]{0,20}))?([RT])?%?$/i.exec(rule || "0.##R") ?? [];
    if (!isRule) throw wrongValue(rule, "a rule for percentages", 'Write "0.#R" to round or "0.#T" to truncate.');
    const amount = readAmount(n, call);
    if (!amount) return undefined;
    return `${withSeparators(toFixed(amount.value, places.length, way?.toUpperCase() === "T"), call.locale)}%`;
  },
});
