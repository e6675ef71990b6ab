import { wrongValue } from "../../values/wrong.js";

const LONGEST_PATTERN = 100;

export function checkPattern(pattern: string): void {
  if (pattern.length <= LONGEST_PATTERN && /[0#]/.test(pattern)) return;
  throw wrongValue(pattern, "a number pattern", `Write one like "0,0.00", of at most ${LONGEST_PATTERN} characters.`);
}
