import { memoize } from "../cache.js";
import { DEFAULT_LOCALE, intlLocales } from "../locale.js";

const STYLES = {
  day: { year: "numeric", month: "short", day: "numeric" },
  longDay: { year: "numeric", month: "long", day: "numeric" },
  fullDay: { dateStyle: "full" },
  dayOfYear: { month: "long", day: "numeric" },
  month: { year: "numeric", month: "long" },
  monthName: { month: "long" },
  weekday: { weekday: "long" },
  time: { hour: "numeric", minute: "2-digit" },
} as const;

export type DateStyle = keyof typeof STYLES;

const formatter = memoize(64, (key) => {
  const [style, locale] = key.split(" ") as [DateStyle, string];
  return new Intl.DateTimeFormat(intlLocales(locale), { ...STYLES[style], timeZone: "UTC", calendar: "gregory" });
});

export function inStyle(wall: number, style: DateStyle, locale: string): string {
  // Versions of Intl differ in which space they write.
  return formatter(`${style} ${locale}`).format(wall).replace(/\s/g, " ");
}

/** Its dates are written by hand, because Intl is slow to start. */
export function isAmerican(locale: string): boolean {
  return locale === DEFAULT_LOCALE || locale === "en";
}

export function putsMonthFirst(locale: string): boolean {
  return /^en$|-(?:US|PH)$|^(?:ja|zh|ko|hu)\b/.test(locale);
}

export function isSouthern(locale: string): boolean {
  return /-(?:AU|NZ|ZA|BR|AR|CL|UY)$/.test(locale);
}
