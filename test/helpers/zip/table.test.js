// The zipcodes package is the judge here.
import { readFileSync } from "node:fs";
import { compile } from "cuecard";
import fc from "fast-check";
import { expect, test } from "vitest";
import zipcodes from "zipcodes";
import { PROPERTY } from "../../support/cases.js";
import { resultOf } from "../../support/result.js";

const records = Object.values(zipcodes.codes);
const placed = records.filter(({ latitude, longitude }) => latitude && longitude);
const anyPlaced = fc.nat(placed.length - 1).map((index) => placed[index]);
// The package's searches read every record.
const FEWER = { ...PROPERTY, numRuns: Math.ceil(PROPERTY.numRuns / 5) };

test("every record agrees with the package", async () => {
  const lookUp = await compile("{{jsonStringify (getZipcode zip)}}");
  const fields = ["zip", "city", "state", "country", "latitude", "longitude"];
  const differing = records.filter((record) => {
    const ours = JSON.parse(lookUp(record));
    return fields.some((name) => (ours[name] ?? null) !== record[name]);
  });
  expect(records.length).toBeGreaterThan(44_000);
  expect(differing).toEqual([]);
});

test("no other five digits are a code", async () => {
  const isKnown = await compile("{{#if (getZipcode zip)}}yes{{/if}}");
  const all = Array.from({ length: 100_000 }, (_, number) => String(number).padStart(5, "0"));
  expect(all.filter((zip) => Boolean(isKnown({ zip })) !== zip in zipcodes.codes)).toEqual([]);
});

test("zipDistance agrees with the package", async () => {
  const agrees = fc.asyncProperty(anyPlaced, anyPlaced, async (from, to) => {
    // The package can give NaN for two codes at one place.
    expect(await resultOf("zipDistance", from.zip, to.zip)).toBe(zipcodes.distance(from.zip, to.zip) || 0);
  });
  await fc.assert(agrees, PROPERTY);
});

test("zipsWithin finds what a search of every record finds, nearest first", async () => {
  const agrees = fc.asyncProperty(anyPlaced, fc.constantFrom(0, 3, 25, 300), async ({ zip }, miles) => {
    const away = (other) => zipcodes.distance(zip, other) || 0;
    const found = await resultOf("zipsWithin", zip, miles);
    const expected = placed.map((record) => record.zip).filter((other) => away(other) <= miles);
    expect(found.toSorted()).toEqual(expected.sort());
    expect(found[0]).toBe(zip);
    expect(found.map(away)).toEqual(found.map(away).sort((a, b) => a - b));
  });
  await fc.assert(agrees, FEWER);
});

test("zipAt agrees with the package, near and far", async () => {
  const offset = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -90_000, max: 90_000 }));
  const agrees = fc.asyncProperty(anyPlaced, offset, offset, async (start, north, east) => {
    const lat = Math.max(Math.min(start.latitude + north / 1000, 89), -89);
    const lng = start.longitude + east / 1000;
    // Several codes can share one place.
    const { latitude, longitude } = zipcodes.lookupByCoords(lat, lng);
    expect(await resultOf("zipAt", { lat, lng })).toMatchObject({ latitude, longitude });
  });
  await fc.assert(agrees, FEWER);
});

test("the table keeps the package's licence", () => {
  const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
  expect(read("src/helpers/zip/table.generated.ts").slice(0, 3000)).toContain(
    read("node_modules/zipcodes/LICENSE").trim(),
  );
});
