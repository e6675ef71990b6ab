import { areaFactors, factors, type Units } from "@turf/helpers";
import { didYouMean } from "../../diagnostics/suggest.js";
import { wrongValue } from "../../values/wrong.js";

function readUnit(name: string, known: object, wanted: string, usual: string): string {
  if (Object.hasOwn(known, name)) return name;
  throw wrongValue(name, wanted, didYouMean(name, Object.keys(known)) ?? `Use ${usual} or another of Turf's units.`);
}

export function readUnits(name: string): Units {
  return readUnit(name, factors, "a unit of length", "kilometers, miles, meters, feet") as Units;
}

export function readAreaUnits(name: string): string {
  return readUnit(name, areaFactors, "a unit of area", "meters, kilometers, miles, acres, hectares");
}
