import { memoize } from "../cache.js";
import { wrongValue } from "../wrong.js";
import { DAY, type DateSettings, type DateValue } from "./value.js";

/** Milliseconds from text that ends in `-07`, `+0530` or `-06:59:56`; zero from any other, such as `GMT`. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === "-" ? -1000 : 1000);
}

// No zone has changed its clocks and changed them back in so short a time.
const STRETCH = 3 * DAY;

const offsetFinder = memoize(32, (timeZone) => {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  } catch {
    throw wrongValue(timeZone, "a time zone", 'Use an IANA name, such as "America/Denver".');
  }
  const find = (instant: number) => readOffset(format.format(instant));
  const atStartOf = memoize(2048, (stretch) => find(+stretch * STRETCH));
  // Intl is slow, so it is asked about an instant only in a stretch where the clocks change.
  return (instant: number) => {
    const stretch = Math.floor(instant / STRETCH);
    const offset = atStartOf(`${stretch}`);
    return offset === atStartOf(`${stretch + 1}`) ? offset : find(instant);
  };
});

/** Throws for an unknown zone. */
export function offsetAt(instant: number, zone: string): number {
  return zone === "UTC" ? 0 : offsetFinder(zone)(instant);
}

/** A timestamp as the clocks of a zone show it. Any other date stays as it is. */
export function inZone(date: DateValue, zone: string | undefined): DateValue {
  if (!zone || date.offset === undefined) return date;
  const instant = date.wall - date.offset;
  const offset = offsetAt(instant, zone);
  return { kind: date.kind, wall: instant + offset, offset, ends: date.ends };
}

export function timestamp(instant: number): DateValue {
  return { kind: "moment", wall: instant, offset: 0 };
}

export function wallNow(settings: DateSettings): number {
  return inZone(timestamp(+settings.now()), settings.timeZone).wall;
}
