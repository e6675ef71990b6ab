import { CuecardError, messageOf } from "../../diagnostics/diagnostic.js";
import type { Helper, HelperCall, HelperExample, NamedOptions, Parameters } from "../../runtime/helper.js";
import { type Fields, field, isFields } from "../../values/fields.js";
import { wrongValue } from "../../values/wrong.js";
import { type Kind, readKind, typeOf } from "./kinds.js";

interface TurfDefinition {
  names: readonly string[];
  summary: string;
  examples: readonly HelperExample[];
  /** Turf's parameters before its options, in order. */
  params: Record<string, Kind | `${Kind}?`>;
  options?: Record<string, Kind>;
  /** How many positions the call would make or visit, given what Turf is given. They count against the limit first. */
  cost?(...args: never[]): number;
  /** The function takes the helper's call after its other arguments. */
  takesCall?: boolean;
}

function readOptions(kinds: Record<string, Kind>, named: Fields, call: HelperCall): Fields {
  const object = named.options;
  if (object !== undefined && !isFields(object)) {
    throw wrongValue(object, "an object of options", `Name the option: ${Object.keys(kinds).join("=, ")}=.`);
  }
  const options: Fields = {};
  for (const [name, kind] of Object.entries(kinds)) {
    const value = readKind(kind, named[name] ?? field(object, name), call);
    if (value !== undefined) options[name] = value;
  }
  return options;
}

function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value !== "object" || value === null || Object.values(value).every(isFiniteThroughout);
}

const isEmptyCollection = (value: unknown) => field(field(value, "features"), "length") === 0;

function turfFailure(error: unknown, params: readonly string[]): CuecardError {
  // Turf explains itself in a plain Error. Any other is a stumble inside it, whose words would mean nothing to an author.
  const explained = error instanceof Error && error.constructor === Error;
  const message = explained ? `Turf refused these values: ${messageOf(error)}` : "Turf cannot work with these values.";
  const hint = `Check the kind and the order of the arguments: ${params.join(", ")}.`;
  return new CuecardError({ code: "bad-argument", message, hint }, { cause: error });
}

/** A helper that reads a template's values for one of Turf's functions, and checks what comes back. */
export function turfHelper(turf: (...args: never[]) => unknown, definition: TurfDefinition): Helper {
  const { params, options, cost, takesCall, ...signature } = definition;
  const readings = Object.entries(params).map(([name, declared]) => ({
    name,
    kind: declared.replace("?", "") as Kind,
    optional: declared.endsWith("?"),
  }));
  const declaredParams: Parameters = {};
  const declaredOptions: NamedOptions = {};
  for (const { name, kind, optional } of readings) declaredParams[name] = `${typeOf(kind)}${optional ? "?" : ""}`;
  for (const [name, kind] of Object.entries(options ?? {})) declaredOptions[name] = typeOf(kind);
  if (options) declaredParams.options = "value?";

  function run(named: Fields, call: HelperCall): unknown {
    const args = readings.map(({ name, kind }) => readKind(kind, named[name], call));
    if (readings.some(({ optional }, index) => !optional && args[index] === undefined)) return undefined;
    if (options) args.push(readOptions(options, named, call));
    if (takesCall) args.push(call);
    try {
      if (cost) call.step(Math.ceil(Reflect.apply(cost, undefined, args)));
      const result = Reflect.apply(turf, undefined, args);
      if (isFiniteThroughout(result)) return result ?? undefined;
      throw new Error("they give a number that is not finite.");
    } catch (error) {
      if (error instanceof CuecardError) throw error;
      // No rows have no centre: that is a missing result, not a fault.
      if (args.some(isEmptyCollection)) return undefined;
      throw turfFailure(error, Object.keys(params));
    }
  }
  return { ...signature, params: declaredParams, options: declaredOptions, run };
}
