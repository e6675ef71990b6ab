/** Freezes a value and all that is in it, so that a helper which changes an argument throws. */
export function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
