import { defineHelper } from "../../runtime/helper.js";
import { memoize } from "../../values/cache.js";
import { field, own } from "../../values/fields.js";
import { DEFAULT_LOCALE, intlLocales } from "../../values/locale.js";
import { toNumber } from "../../values/numbers.js";
import { wrongValue } from "../../values/wrong.js";

type Part = [amount: number, unit: string];

const UNITS = ["year", "month", "week", "day", "hour", "minute", "second"];
const ISO =
  /^P(?:([\d.]+)Y)?(?:([\d.]+)M)?(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?=.)(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

// Dialogflow's names, and the usual short ones.
const SHORT_NAMES: Record<string, Part> = {
  ms: [1, "millisecond"],
  millisecond: [1, "millisecond"],
  s: [1, "second"],
  sec: [1, "second"],
  min: [1, "minute"],
  h: [1, "hour"],
  hr: [1, "hour"],
  d: [1, "day"],
  wk: [1, "week"],
  mo: [1, "month"],
  yr: [1, "year"],
  decade: [10, "year"],
  century: [100, "year"],
};

function partsOf(duration: unknown): Part[] {
  if (typeof duration === "string") {
    const amounts = ISO.exec(duration.trim().toUpperCase().replaceAll(",", "."))?.slice(1) ?? [];
    return UNITS.flatMap((unit, index): Part[] => (amounts[index] ? [[Number(amounts[index]), unit]] : []));
  }
  const amount = toNumber(field(duration, "amount"));
  const given = field(duration, "unit");
  if (amount === undefined || typeof given !== "string") return [];
  const name = given.toLowerCase().replace(/(?<=..)s$/, "");
  const [factor, unit] = own(SHORT_NAMES, name) ?? [1, UNITS.find((known) => known === name)];
  return unit ? [[amount * factor, unit]] : [];
}

const unitFormat = memoize(64, (key) => {
  const [unit, locale = ""] = key.split(" ");
  return new Intl.NumberFormat(intlLocales(locale), { style: "unit", unit, unitDisplay: "long", useGrouping: false });
});

const listFormat = memoize(32, (locale) => new Intl.ListFormat(intlLocales(locale)));

function inWords(parts: Part[], locale: string): string {
  // The default locale is written out, because Intl is slow to start.
  if (locale !== DEFAULT_LOCALE) {
    const words = parts.map(([amount, unit]) => unitFormat(`${unit} ${locale}`).format(amount));
    return listFormat(locale).format(words).replace(/\s/g, " ");
  }
  const words = parts.map(([amount, unit]) => {
    const rounded = Number(amount.toFixed(3));
    return `${rounded} ${unit}${rounded === 1 ? "" : "s"}`;
  });
  return words.length < 3 ? words.join(" and ") : `${words.slice(0, -1).join(", ")}, and ${words.at(-1)}`;
}

export const sayDuration = defineHelper({
  summary: "A length of time in words, from ISO 8601 as Alexa sends it or from Dialogflow's `{amount, unit}`.",
  params: { duration: "value" },
  examples: [
    { template: "{{sayDuration 'PT1H30M'}}", output: "1 hour and 30 minutes" },
    {
      template: "{{sayDuration wait}}",
      data: { wait: { amount: 10, unit: "min" } },
      options: { locale: "de-DE" },
      output: "10 Minuten",
    },
  ],
  run({ duration }, call) {
    if (typeof duration === "string" && duration.trim() === "") return undefined;
    const parts = partsOf(duration);
    if (parts.length === 0 || !parts.every(([amount]) => amount >= 0 && amount <= Number.MAX_SAFE_INTEGER)) {
      throw wrongValue(duration, "a duration", 'Give ISO 8601 text such as "PT1H30M", or an amount and a unit.');
    }
    const said = parts.filter(([amount]) => amount > 0);
    return inWords(said.length > 0 ? said : parts.slice(-1), call.locale);
  },
});
