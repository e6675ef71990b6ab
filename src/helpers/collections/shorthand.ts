// lodash's property shorthands. They are read here, not by lodash, so that a path sees only what a template may see
// and an input equals both a number and its text.

import type { HelperCall } from "../../runtime/helper.js";
import { field } from "../../values/fields.js";
import { Input } from "../../values/input.js";
import { strictlyEqual } from "../../values/operators.js";
import { isMissing, toPlain } from "../../values/text.js";
import { wrongValue } from "../../values/wrong.js";
import { getterOf } from "./paths.js";
import { checkDepth, isRecord, isUnfilled } from "./read.js";

export type Iteratee = (item: unknown) => unknown;

/** Partial and deep, as lodash's `isMatch`. An unfilled input matches nothing. */
function matches(actual: unknown, wanted: unknown, call: HelperCall, depth: number): boolean {
  checkDepth(depth);
  // A pattern's own fields are few, but what lies below them may be any amount of data.
  if (depth > 1) call.step(1);
  const pattern = toPlain(wanted, call);
  const value = toPlain(actual, call);
  if (Array.isArray(pattern)) {
    return Array.isArray(value) && pattern.every((part) => value.some((item) => matches(item, part, call, depth + 1)));
  }
  if (!isRecord(pattern, call)) return wanted !== undefined && strictlyEqual(actual, wanted, call);
  if (typeof value !== "object" || value === null) return false;
  return Object.keys(pattern).every((key) => matches(field(value, key), pattern[key], call, depth + 1));
}

function fieldMatcher(path: unknown, wanted: unknown, call: HelperCall): Iteratee {
  const get = getterOf(path, call);
  return (item) => matches(get(item), wanted, call, 0);
}

/** A path gives that field; an object, or a list of a path and a value, tests the item; nothing gives the item. */
export function iterateeOf(shorthand: unknown, call: HelperCall): Iteratee {
  const plain = toPlain(shorthand, call);
  if (isMissing(plain)) return (item) => item;
  if (Array.isArray(plain)) {
    // `list` hands over an input's bare value, and drops an unfilled one.
    const [path, value] = plain;
    if (plain.length === 1 || plain.length === 2)
      return fieldMatcher(path, isMissing(value) ? value : new Input([value], {}), call);
    throw wrongValue(plain, "a field's name and a value", 'Write it as (list "size" "large").');
  }
  return isRecord(plain, call) ? (item) => matches(item, plain, call, 0) : getterOf(shorthand, call);
}

/** A shorthand as a test, together with the fields given as named arguments. A missing shorthand passes nothing. */
export function testOf(shorthand: unknown, call: HelperCall): (item: unknown) => boolean {
  if (isUnfilled(shorthand, call)) return () => false;
  const tests = Object.entries(call.moreOptions).map(([path, wanted]) => fieldMatcher(path, wanted, call));
  if (tests.length === 0 || !isMissing(shorthand)) tests.push(iterateeOf(shorthand, call));
  return (item) => tests.every((test) => test(item));
}
