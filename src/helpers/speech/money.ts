import { defineHelper } from "../../runtime/helper.js";
import { toFixed } from "../../values/decimal.js";
import { own } from "../../values/fields.js";
import { languageOf } from "../../values/locale.js";
import { Rich } from "../../values/rich.js";
import { currencyFormat, type Money, readMoney } from "../numbers/currency.js";
import { wordFor } from "./signs.js";

// A currency's words are those for one and for many of its unit, then the same for its hundredth.
const LANGUAGES: Record<string, { and: string; USD: string; EUR: string; GBP: string }> = {
  en: { and: "and", USD: "dollar dollars cent cents", EUR: "euro euros cent cents", GBP: "pound pounds penny pence" },
  de: { and: "und", USD: "Dollar Dollar Cent Cent", EUR: "Euro Euro Cent Cent", GBP: "Pfund Pfund Penny Pence" },
  fr: {
    and: "et",
    USD: "dollar dollars cent cents",
    EUR: "euro euros centime centimes",
    GBP: "livre livres penny pence",
  },
  es: {
    and: "con",
    USD: "dólar dólares centavo centavos",
    EUR: "euro euros céntimo céntimos",
    GBP: "libra libras penique peniques",
  },
};

/** At home, a Canadian dollar is a dollar too. */
const HOME_DOLLAR = /-(CA|AU|NZ|SG|HK) \1D$/;

function inUnits({ value, currency }: Money, locale: string): string | undefined {
  const language = languageOf(locale);
  const words = own(LANGUAGES, language);
  const names = own(words, HOME_DOLLAR.test(`${locale} ${currency}`) ? "USD" : currency)?.split(" ");
  if (!words || !names) return undefined;
  const [whole = "", hundredths] = toFixed(Math.abs(value), 2).split(".");
  const cents = Number(hundredths);
  const isOne = whole === "1" || (whole === "0" && language === "fr");
  const units = `${whole} ${names[isOne ? 0 : 1]}`;
  const change = `${cents} ${names[cents === 1 ? 2 : 3]}`;
  const sum = cents === 0 ? units : whole === "0" ? change : `${units} ${words.and} ${change}`;
  return value < 0 && (whole !== "0" || cents > 0) ? `${wordFor("minus", locale)} ${sum}` : sum;
}

/** For the other currencies and languages: `12.50 Swiss francs`. */
function byName({ value, currency }: Money, locale: string): string {
  const parts = currencyFormat(locale, currency, "name").formatToParts(value);
  return parts.map((part) => (part.type === "minusSign" ? `${wordFor("minus", locale)} ` : part.value)).join("");
}

export const sayMoney = defineHelper({
  summary: "Money, heard in words and shown as `formatCurrency` writes it.",
  params: { n: "value", currency: "text?" },
  examples: [
    { template: "{{sayMoney 12.5}}", output: "12 dollars and 50 cents" },
    { template: "{{sayMoney 0.99 'EUR'}}", options: { locale: "fr-FR" }, output: "99 centimes" },
  ],
  run({ n, currency }, call) {
    const money = readMoney(n, currency, call);
    if (!money) return undefined;
    const { locale } = call;
    const shown = currencyFormat(locale, money.currency, "symbol").format(money.value);
    return new Rich({ text: inUnits(money, locale) ?? byName(money, locale), shown });
  },
});
