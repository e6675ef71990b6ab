import { memoize } from "../../values/cache.js";
import { MONTHS } from "../../values/dates/value.js";
import { own } from "../../values/fields.js";
import { languageOf } from "../../values/locale.js";
import { englishOrdinal, WEEKDAYS } from "./calendar.js";
import type { LocaleData } from "./locale-data.js";
import { LOCALES } from "./locales.generated.js";

/** Always there, whichever locales a build keeps. */
export const ENGLISH = {
  months: MONTHS,
  weekdays: WEEKDAYS,
  formats: {
    LT: "h:mm A",
    LTS: "h:mm:ss A",
    L: "MM/DD/YYYY",
    LL: "MMMM D, YYYY",
    LLL: "MMMM D, YYYY h:mm A",
    LLLL: "dddd, MMMM D, YYYY h:mm A",
  },
  relativeTime: {
    future: "in %s",
    past: "%s ago",
    s: "a few seconds",
    m: "a minute",
    mm: "%d minutes",
    h: "an hour",
    hh: "%d hours",
    d: "a day",
    dd: "%d days",
    M: "a month",
    MM: "%d months",
    y: "a year",
    yy: "%d years",
  },
  ordinal: englishOrdinal,
} satisfies LocaleData;

const DAYJS_TAGS: Record<string, string> = { no: "nb", fil: "tl-ph", "zh-hant": "zh-tw" };

/** Day.js's data for a locale: `de-AT`, then `de`, then English. */
export const localeData = memoize(32, (locale): LocaleData => {
  const language = languageOf(locale);
  const [, ...subtags] = locale.toLowerCase().split("-");
  const tags = [...subtags.reverse().map((subtag) => `${language}-${subtag}`), language];
  // Some languages are there only with a region, as Armenian is under `hy-am`.
  if (language !== "en") tags.push(...Object.keys(LOCALES).filter((tag) => tag.startsWith(`${language}-`)));
  const data = tags.map((tag) => own(LOCALES, own(DAYJS_TAGS, tag) ?? tag)).find(Boolean)?.();
  if (!data) return ENGLISH;
  // Day.js leaves the suffix out in Canadian English and some others.
  return language === "en" ? { ...data, ordinal: englishOrdinal } : data;
});
