import { render } from "cuecard";
import { describe, expect, test } from "vitest";

// A Tuesday. Denver's clocks go forward on March 14 and back on November 7.
const now = "2027-03-09T17:15:30Z";
const denver = { timeZone: "America/Denver" };

function table(name, cases) {
  describe(name, () => {
    test.each(cases.map(([template, expected, options = {}]) => [template, expected, options]))(
      "%s gives %s with %j",
      async (template, expected, options) => {
        const result = render(template, {}, { now, strict: true, ...options });
        if (expected instanceof RegExp) await expect(result).rejects.toThrow(expected);
        else expect(await result).toBe(expected);
      },
    );
  });
}

table("dateFormat and date", [
  ["{{dateFormat '2027-07-01T18:00Z' 'H z, zzz Z'}}", "12 MDT, Mountain Daylight Time -06:00", denver],
  ["{{dateFormat '2027-07-01T18:00Z' 'H:mm' timeZone='Asia/Kathmandu'}}", "23:45", denver],
  ["{{dateFormat '2027-07-01T18:00Z' timeZone='Asia/Tokyo'}}", "Jul 2, 2027", denver],
  ["{{dateFormat '2027-07-01T12:00' 'H Z X'}}", `12 -06:00 ${Date.UTC(2027, 6, 1, 18) / 1000}`, denver],
  ["{{dateFormat '2027-01-09' 'MMMM'}}", "Jänner", { locale: "de-AT" }],
  ["{{dateFormat '2027-01-09' 'MMMM'}}", "januar", { locale: "no-NO" }],
  ["{{dateFormat '2027-01-09' 'ddd'}}", "週六", { locale: "zh-Hant" }],
  ["{{dateFormat '2027-01-09' 'MMMM'}}", "January", { locale: "qq" }],
  ["{{dateFormat '2027-01-22' 'Do'}}", "22nd", { locale: "en-CA" }],
  ["{{dateFormat '2027-01-09' '[<b>] D & M'}}", "&lt;b&gt; 9 &amp; 1", { mode: "html" }],
  ["{{date '2027-03-09' '\\Q Q [Q]'}}", "Q 1 Q"],
  ["{{dateFormat '2027-03-09' timeZone='Mars/Base'}}", /"Mars\/Base" is not a time zone/],
  ["{{dateFormat (now)}}", /"Denver" is not a time zone/, { timeZone: "Denver" }],
]);

table("now and current-date", [
  ["{{now}} {{dateFormat (now) 'H:mm Z'}}", "Mar 9, 2027 17:15 +00:00"],
  ["{{dateFormat (now) 'H:mm Z'}}", "10:15 -07:00", denver],
  ["{{current-date}}", "3/9/2027 5:15:30 PM", { ...denver, locale: "de-DE" }],
  ["{{current-date}}", "3/9/2027 12:05:00 AM", { now: "2027-03-09T00:05:00Z" }],
  ["{{format-date (current-date) 'MMM d H:mm' 'Tokyo Standard Time'}}", "Mar 10 2:15", { locale: "en-GB" }],
  ["{{#if (now) '>' '9:00'}}{{#if (now) '<' '10:30'}}open{{/if}}{{/if}}", "open", denver],
]);

const dotNet = (pattern, ...rest) => [`{{format-date '2009-06-05T13:45:30.617-07:00' "${pattern}"}}`, ...rest];
table("format-date", [
  dotNet("d", "6/5/2009"),
  dotNet("D", "Friday, June 5, 2009"),
  dotNet("f", "Friday, June 5, 2009 1:45 PM"),
  dotNet("F", "Friday, June 5, 2009 1:45:30 PM"),
  dotNet("g", "6/5/2009 1:45 PM"),
  dotNet("G", "6/5/2009 1:45:30 PM"),
  dotNet("M", "June 5"),
  dotNet("O", "2009-06-05T13:45:30.6170000-07:00"),
  dotNet("R", "Fri, 05 Jun 2009 20:45:30 GMT", { locale: "de-DE" }),
  dotNet("s", "2009-06-05T13:45:30"),
  dotNet("t", "1:45 PM"),
  dotNet("T", "1:45:30 PM"),
  dotNet("u", "2009-06-05 20:45:30Z"),
  dotNet("U", "Friday, June 5, 2009 8:45:30 PM"),
  dotNet("Y", "June 2009"),
  dotNet("g", "05.06.2009 13:45", { locale: "de-DE" }),
  dotNet("D", "Freitag, 5. Juni 2009", { locale: "de-DE" }),
  dotNet("dd/MM", "05.06", { locale: "de-DE" }),
  dotNet("d MMMM", "5 июня", { locale: "ru-RU" }),
  dotNet("d dd ddd dddd M MM MMM MMMM", "5 05 Fri Friday 6 06 Jun June"),
  dotNet("y yy yyy yyyy yyyyy gg", "9 09 2009 2009 02009 A.D."),
  dotNet("h hh H HH m mm s ss t tt", "1 01 13 13 45 45 30 30 P PM"),
  dotNet("f ff ffff F FFFFF s.FF", "6 61 6170 6 617 30.61"),
  dotNet("z zz zzz K", "-7 -07 -07:00 -07:00"),
  dotNet("%d", "5"),
  dotNet("'day' d \\d", "day 5 d"),
  dotNet("x", /"x" is not a standard date pattern/),
  ["{{format-date '2027-03-09T10:00' 'ss.FFFK|'}}", "00|"],
  ["{{format-date '2027-03-09T10:00+10:00' 'z zz'}}", "+10 +10"],
  ["{{format-date '2027-01-01T18:00Z' 'H:mm' 'india standard time'}}", "23:30"],
  ["{{format-date '2027-01-01T18:00Z' 'H:mm' 'Europe/Berlin'}}", "19:00", denver],
  ["{{format-date '2027-01-01T18:00Z' 'H:mm'}}", "11:00", denver],
  ["{{format-date '2027-01-01T18:00' 'H:mm' 'Pacific Standard Time'}}", "18:00"],
  ["{{format-date '2027-01-01T18:00+01:00' 'H:mm' 'Atlantis'}}", "17:00", { ...denver, strict: false }],
  ["{{format-date '2027-01-01T18:00Z' 'H:mm' 'Atlantis'}}", /"Atlantis" is not a time zone, so UTC was used/],
]);

const json = (expression, expected, options) => [`{{${expression}}}`, `"${expected}"`, { mode: "json", ...options }];
table("dateadd", [
  ...Object.entries({
    "ms millisecond": "2027-01-31T10:00:00.001",
    "s ss seconds": "2027-01-31T10:00:01",
    "m mi n minute": "2027-01-31T10:01:00",
    "h hh Hours": "2027-01-31T11:00:00",
    "d dd day": "2027-02-01T10:00:00",
    week: "2027-02-07T10:00:00",
    "mm MM M month": "2027-02-28T10:00:00",
    quarter: "2027-04-30T10:00:00",
    "y yy yyyy year": "2028-01-31T10:00:00",
  }).flatMap(([units, iso]) => units.split(" ").map((unit) => json(`dateadd '2027-01-31T10:00' '1' '${unit}'`, iso))),
  json("dateadd '2028-02-29' -1 'year'", "2027-02-28", denver),
  json("dateadd '2027-03-09' 1.5 'hours'", "2027-03-09T01:30:00"),
  json("dateadd '2027-03-09T23:00+10:00' 1 'day'", "2027-03-10T23:00:00+10:00"),
  json("dateadd '2027-03' 10 'months'", "2028-01"),
  json("dateadd '2027-03' 1 'day'", "2027-03-02"),
  json("dateadd '2026-W53-WE' 1 'week'", "2027-W01-WE"),
  json("dateadd '2027-WI' 1 'year'", "2028-WI"),
  json("dateadd '2027-Q4' 1 'quarter'", "2028-Q1"),
  json("dateadd '201X' 10 'years'", "202X"),
  json("dateadd '14:30' 45 'minutes'", "15:15:00"),
  json("dateadd (toRange '2027-W10') 1 'day'", "2027-03-09/2027-03-15"),
  ["{{#if (dateadd '2027-03-09' 1 'd') '==' 'March 10, 2027'}}same{{/if}}", "same", denver],
  ["{{dateadd (dateadd '2027-03-09' 1 'd') 1 'd'}}", "Mar 11, 2027", denver],
  ["{{toRange '2027-W10'}}", "Mar 8, 2027 to Mar 14, 2027"],
  ["{{dateadd '2027-03-09' 1 'fortnight'}}", /"fortnight" is not a unit of time/],
  ["{{dateadd '2027-03-09' 0.5 'month'}}", /0.5 is not a whole number of months/],
  ["{{dateadd (now) '1e300' 'days'}}", /outside the years 1 to 9999/, denver],
]);

table("clock changes", [
  json("dateadd '2027-03-13T09:00-07:00' 1 'day'", "2027-03-14T09:00:00-06:00", denver),
  json("dateadd '2027-03-13T09:00-07:00' 24 'hours'", "2027-03-14T10:00:00-06:00", denver),
  json("dateadd '2027-03-13T02:30-07:00' 1 'day'", "2027-03-14T03:30:00-06:00", denver),
  json("dateadd '2027-03-15T02:30-06:00' -1 'day'", "2027-03-14T03:30:00-06:00", denver),
  json("dateadd '2027-11-06T01:30-06:00' 1 'day'", "2027-11-07T01:30:00-06:00", denver),
  json("dateadd '2027-11-07T01:30-06:00' 1 'hour'", "2027-11-07T01:30:00-07:00", denver),
  json("dateadd '2027-10-02T12:00+10:30' 1 'day'", "2027-10-03T12:00:00+11:00", { timeZone: "Australia/Lord_Howe" }),
  json("dateSet '2027-03-14T00:00-07:00' 'hour' 9", "2027-03-14T09:00:00-06:00", denver),
  json("dateSet '2027-11-07T01:30-07:00' 'minute' 0", "2027-11-07T01:00:00-07:00", denver),
  ["{{date '2027-03-14T08:59:59.999Z' 'H:mm'}} {{date '2027-03-14T09:00Z' 'H:mm'}}", "1:59 3:00", denver],
  ["{{datediff 'hour' '2027-03-13T09:00-07:00' '2027-03-14T09:00-06:00'}}", "23", denver],
  ["{{datediff 'day' '2027-03-14T00:00-07:00' '2027-03-15T00:00-06:00'}}", "1", denver],
]);

table("dateGet and dateSet", [
  ...Object.entries({ year: 2027, quarter: 1, M: 2, week: 10, date: 9, day: 2, h: 10, m: 15, seconds: 30, ms: 0 }).map(
    ([unit, value]) => [`{{dateGet (now) '${unit}'}}`, String(value), denver],
  ),
  json("dateSet '2027-01-31' 'month' 1", "2027-02-28"),
  json("dateSet '2027-03-09' 'date' 0", "2027-02-28"),
  json("dateSet '2027-03-09' 'day' 5", "2027-03-12"),
  json("dateSet '2027-03-09' 'hour' 0", "2027-03-09T00:00:00"),
  json("dateSet '2027-03' 'date' 1", "2027-03-01"),
  json("dateSet '2027-W10' 'day' 1", "2027-03-08"),
  json("dateSet '2027' 'month' 0", "2027-01"),
  json("dateSet '2027-03' 'year' '2030'", "2030-03"),
]);

table("datediff", [
  ["{{datediff 'month' '2027-01-31' '2027-02-01'}} {{datediff 'mm' '2027-01-01' '2027-01-31'}}", "1 0"],
  ["{{datediff 'week' '2027-03-13' '2027-03-14'}} {{datediff 'week' '2027-03-14' '2027-03-20'}}", "1 0"],
  ["{{datediff 'quarter' '2027-04-01' '2027-03-31'}}", "-1"],
  ["{{datediff 'dayofyear' '2026-12-31T23:59' '2027-01-01T00:00'}}", "1"],
  ["{{datediff 'hour' '10:59' '11:00'}} {{datediff 'minute' '10:00:00' '10:00:59'}}", "1 0"],
  ["{{datediff 'day' '2027-03-09T23:00-07:00' '2027-03-10T06:00Z'}}", "0"],
  ["{{datediff 'day' '2027-03-10T02:00Z' '2027-03-10'}}", "1", denver],
]);

const inLanguages = (template, ...expected) =>
  ["en-US", "de-DE", "fr-FR", "es-ES"].map((locale, index) => [template, expected[index], { locale }]);

table("speech", [
  ...inLanguages("{{sayDate '2027-03-10'}}", "tomorrow", "morgen", "demain", "mañana"),
  ...inLanguages("{{sayDate '2027-03-08'}}", "yesterday", "gestern", "hier", "ayer"),
  ...inLanguages("{{sayDate '2027-03-15'}}", "Monday", "Montag", "lundi", "lunes"),
  ...inLanguages("{{sayDate '2027-03-16'}}", "March 16th", "16. März", "16 mars", "16 de marzo"),
  ...inLanguages("{{sayDate '2028-05-01'}}", "May 1st, 2028", "1. Mai 2028", "1er mai 2028", "1 de mayo de 2028"),
  ...inLanguages("{{sayTime '14:05'}}", "2:05 PM", "14:05 Uhr", "14 heures 5", "2:05 de la tarde"),
  ...inLanguages("{{sayTime '2027-03-09T01:00'}}", "1 AM", "1 Uhr", "1 heure", "1 de la madrugada"),
  ...inLanguages("{{sayTime '00:00'}}", "midnight", "Mitternacht", "minuit", "medianoche"),
  ...inLanguages("{{sayTime 'MO'}}", "morning", "Morgen", "matin", "mañana"),
  ...inLanguages("{{fromNow '2027-03-12'}}", "in 3 days", "in 3 Tagen", "dans 3 jours", "en 3 días"),
  ...inLanguages(
    "{{sayDuration 'PT1H30M'}}",
    "1 hour and 30 minutes",
    "1 Stunde und 30 Minuten",
    "1 heure et 30 minutes",
    "1 hora y 30 minutos",
  ),
  ["{{sayDate '2027-03-22'}}", "22nd March", { locale: "en-GB" }],
  ["{{sayDate '2027-03-10'}}", "today", { timeZone: "Asia/Tokyo" }],
  ["{{sayDate '2027-03-10T03:00+09:00'}}", "today"],
  ["{{sayDate '2027-W10'}}; {{sayDate '2027-04'}}", "the week of March 8th; April 2027"],
  ["{{sayDate '2027-03-10'}} at {{sayTime (now)}}", "<speak>tomorrow at 10:15 AM</speak>", { ...denver, mode: "ssml" }],
  ["{{sayTime '09:00/17:30'}}", "9 AM to 5:30 PM"],
  ["{{sayTime '2027-03-09'}}", /not a time of day/],
  ["{{fromNow '2027-03-09'}}; {{fromNow '12:15'}}", "today; in 2 hours", denver],
  ["{{sayDuration 'P1Y2M3DT0H1S'}}", "1 year, 2 months, 3 days, and 1 second"],
  ["{{sayDuration 'PT0S'}}; {{sayDuration 'P2W'}}; {{sayDuration 'PT1,5H'}}", "0 seconds; 2 weeks; 1.5 hours"],
  ...["P", "PT", "P1DT", "PT1.2.3H", "soon"].map((text) => [`{{sayDuration '${text}'}}`, /is not a duration/]),
]);

test.each([
  [1, "h", "1 hour"],
  ["2", "wk", "2 weeks"],
  [30, "s", "30 seconds"],
  [3, "Days", "3 days"],
  [2, "decade", "20 years"],
])("sayDuration reads Dialogflow's %j %s", async (amount, unit, expected) => {
  expect(await render("{{sayDuration d}}", { d: { amount, unit } })).toBe(expected);
});

test.each([
  "dateFormat d",
  "date d 'L'",
  "format-date d 'D'",
  "dateGet d 'year'",
  "dateSet d 'year' 2000",
  "toRange d",
  "dateadd d 1 'day'",
  "datediff 'day' d (now)",
  "fromNow d",
  "sayDate d",
  "sayTime d",
  "sayDuration d",
])("%s gives nothing and a warning for a missing or blank value", async (call) => {
  for (const d of [undefined, null, " "]) {
    const codes = [];
    expect(await render(`{{${call}}}`, { d }, { onDiagnostic: ({ code }) => codes.push(code) })).toBe("");
    expect(codes).toEqual(["missing-value"]);
  }
});

test("a Date in the data is left as it was", async () => {
  const d = new Date(now);
  await render("{{dateadd d 1 'day'}} {{dateSet d 'year' 2000}}", { d });
  expect(d).toEqual(new Date(now));
});
