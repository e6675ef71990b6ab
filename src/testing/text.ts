/** `é` is one letter, or two as macOS may write it. No one could see which in a diff. */
export const composed = (value: unknown) => String(value).normalize();

/** A block scalar ends with a line break that its author did not mean. */
export const asText = (expected: unknown) => composed(expected).replace(/\n$/, "");
