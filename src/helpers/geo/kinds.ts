// What the arguments and options of Turf's functions are, and how each is read from a template's value.

import { READERS, readList, readNumber } from "../../runtime/arguments.js";
import type { ArgumentType, HelperCall } from "../../runtime/helper.js";
import { isFields } from "../../values/fields.js";
import { toJson } from "../../values/json.js";
import { wrongValue } from "../../values/wrong.js";
import { readPosition } from "./points.js";
import { depthOf, readBox, readCoordinates, readLine, readPoint, readShape } from "./shapes.js";
import { readAreaUnits, readUnits } from "./units.js";

function aboveZero(number: number): number {
  if (number > 0) return number;
  throw wrongValue(number, "above zero");
}

function notBelowZero(number: number): number {
  if (number >= 0) return number;
  throw wrongValue(number, "zero or above");
}

// Turf reads and writes a property by plain indexing, which for these names would reach the prototype.
function readPropertyName(name: string): string {
  if (!(name in Object.prototype)) return name;
  throw wrongValue(name, "a name that a property can have");
}

function readProperties(value: unknown, call: HelperCall): unknown {
  if (isFields(value)) return toJson(value, call);
  throw wrongValue(value, "an object of properties");
}

function readShapeOrCoordinates(value: unknown, call: HelperCall, unchecked: boolean): unknown {
  const depth = depthOf(value, call);
  return depth < 0 ? readShape(value, call, unchecked) : readCoordinates(value, depth, call, unchecked);
}

/** The type that the engine checks, then what is made of a value of that type. */
type Reading = readonly [type: ArgumentType, refine?: (value: never, call: HelperCall) => unknown];

const KINDS = {
  number: ["number"],
  integer: ["integer"],
  text: ["text"],
  flag: ["flag"],
  size: ["number", aboveZero],
  steps: ["integer", aboveZero],
  count: ["integer", notBelowZero],
  units: ["text", readUnits],
  areaUnits: ["text", readAreaUnits],
  numbers: ["value", (value, call) => readList(value, call).flatMap((item) => readNumber(item, call) ?? [])],
  json: ["value", toJson],
  property: ["text", readPropertyName],
  properties: ["value", readProperties],
  box: ["value", readBox],
  point: ["value", readPoint],
  position: ["value", readPosition],
  positions: ["value", (value, call) => readCoordinates(value, 1, call)],
  rings: ["value", (value, call) => readCoordinates(value, 2, call)],
  polygons: ["value", (value, call) => readCoordinates(value, 3, call)],
  line: ["value", readLine],
  shape: ["value", readShape],
  shapeOrCoordinates: ["value", (value, call) => readShapeOrCoordinates(value, call, false)],
  // These two are for functions that also take projected or swapped numbers.
  anyShape: ["value", (value, call) => readShape(value, call, true)],
  anyShapeOrCoordinates: ["value", (value, call) => readShapeOrCoordinates(value, call, true)],
  origin: ["value", (value, call) => (typeof value === "string" ? value : readPosition(value, call))],
} satisfies Record<string, Reading>;

export type Kind = keyof typeof KINDS;

export function typeOf(kind: Kind): ArgumentType {
  return KINDS[kind][0];
}

export function readKind(kind: Kind, given: unknown, call: HelperCall): unknown {
  const [type, refine]: Reading = KINDS[kind];
  const value = READERS[type](given, call);
  return value === undefined || !refine ? value : refine(value as never, call);
}
