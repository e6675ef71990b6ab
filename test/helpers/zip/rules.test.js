import { render } from "cuecard";
import { describe, expect, test } from "vitest";
import { errorOf, fails, renderNoting, testCases, warns } from "../../support/cases.js";

describe("codes", () => {
  test.each([
    [2108, "02108"],
    ["2108", "02108"],
    [" 02108 ", "02108"],
    ["02108-1234", "02108"],
    ["021081234", "02108"],
    [21081234, "02108"],
    [501, "00501"],
    ["K1A 0B1", "K1A"],
    ["k1a0b1", "K1A"],
    ["M5V", "M5V"],
    ...["99999", "", "21", "021081", "K1Anything", "constructor", -2108, 2108.5].map((zip) => [zip, "unknown"]),
  ])("%j is %s", async (zip, expected) => {
    expect(await render("{{#with (getZipcode zip)}}{{zip}}{{else}}unknown{{/with}}", { zip })).toBe(expected);
  });

  testCases([
    ["{{#with (getZipcode 90210)}}{{center_lat}} {{center_lng}}{{/with}}", "34.0901 -118.4065"],
    ["{{zipDistance 80123 80123}} {{zipDistance (getZipcode 80123) '02108'}}", "0 1772"],
    ["{{floor (distance (getZipcode 80123) (getZipcode 2108) units='miles')}}", "1772"],
    ["{{get (zipAt (getZipcode 80123)) 'zip'}}", "80123"],
    ["{{zipDistance 80123 99999}}", warns("", "missing-value")],
    ["{{length (zipsWithin 99999 10)}}", "0"],
    // A military code has no place.
    ["{{zipDistance 80123 34001}}", warns("", "missing-value")],
    ["{{distance (getZipcode 80123) (getZipcode 34001)}}", warns("", "missing-value")],
    ["{{zipsWithin 80123 -1}}", fails("bad-argument")],
    ["{{getZipcode row}}", fails("bad-argument", { message: /not a ZIP code/ }), { row: { name: "Oak" } }],
    ["{{zipAt (list 39.74 -104.99)}}", fails("bad-argument", { message: /latitude/ })],
  ]);
});

describe("areas", () => {
  // The figures are made up.
  const HEADER = ["GEOID", "ALAND", "AWATER", "ALAND_SQMI", "AWATER_SQMI", "INTPTLAT", "INTPTLONG"];
  const ROW = ["02108", "1000", "0", "0.001", "0.000", "42.35", "-71.06"];
  const file = (lines, separator = "\t", end = "\n") => lines.map((cells) => cells.join(separator) + end).join("");
  const fields = "{{area_land}} {{area_water}} {{area_land_sqmi}} {{area_water_sqmi}} {{center_lat}} {{center_lng}}";
  const template = `{{#with (getZipcode 2108)}}${fields}{{/with}}`;

  test.each([
    ["tabs", file([HEADER, ROW])],
    ["bars and another column", file([HEADER.toSpliced(1, 0, "GEOIDFQ"), ROW.toSpliced(1, 0, "860Z200US02108")], "|")],
    ["padding", file([HEADER, ROW], "  \t ", "      \n")],
    ["a byte-order mark, CRLF and blank lines", `\uFEFF${file([[], HEADER, [], ROW, []], "\t", "\r\n")}`],
    ["a byte-order mark before the header", `\uFEFF${file([HEADER, ROW])}`],
    ["a title, and commas", file([["ZIP areas"], [], HEADER, ROW], ",")],
    [
      "an empty first column",
      file([
        ["", ...HEADER],
        ["", ...ROW],
      ]),
    ],
    [
      "quotes and thousands",
      file(
        [HEADER, ROW.with(1, "1,000")].map((cells) => cells.map((cell) => `"${cell}"`)),
        ",",
      ),
    ],
    ["semicolons and decimal commas", file([HEADER, ROW.map((cell) => cell.replace(".", ",")).with(1, "1.000")], ";")],
    ["a lost leading zero", file([HEADER, ROW.with(0, "2108")])],
  ])("a file with %s is read", async (_, zipAreas) => {
    expect(await render(template, {}, { zipAreas, strict: true })).toBe("1000 0 0.001 0 42.35 -71.06");
  });

  test.each([
    ["a path", "data/zcta.txt", /first line, "data\/zcta.txt", lacks GEOID/],
    ["empty", "", /lacks GEOID/],
    ["short of a column", file([HEADER.slice(0, -1), ROW]), /lacks INTPTLONG/],
    [
      "of counties",
      file([
        ["USPS", ...HEADER],
        ["AK", ...ROW],
      ]),
      /another of the Gazetteer's files/,
    ],
    ["cut short", file([HEADER, ROW.slice(0, 2)]), /line 2 of zipAreas has no number for AWATER/],
    ["bytes", new Uint8Array(3), /must be text/],
  ])("a file that is %s is refused", async (_, zipAreas, message) => {
    const error = await errorOf(template, {}, { zipAreas });
    expect(error.code).toBe("bad-option");
    expect(error.message).toMatch(message);
  });

  test("without the file, the warning for an area, and no other, says how to supply it", async () => {
    const inside = "{{#if area_land}}{{/if}}{{county}}{{area_water}}{{round area_land_sqmi 1}}{{mayor}}";
    const { output, diagnostics } = await renderNoting(`{{#with (getZipcode 2108)}}${inside}{{/with}}`);
    expect(output).toBe("");
    expect(diagnostics.map(({ hint }) => /Gazetteer.*zipAreas/.test(hint))).toEqual([false, true, true, false]);
  });

  test("a code that the file lacks keeps its own position", async () => {
    const zipAreas = file([HEADER, ROW]);
    const { output, diagnostics } = await renderNoting(
      "{{#with (getZipcode 90210)}}{{center_lat}}{{area_land}}{{/with}}",
      {},
      { zipAreas },
    );
    expect(output).toBe("34.0901");
    expect(diagnostics[0].hint).toMatch(/lacks some codes/);
  });
});
