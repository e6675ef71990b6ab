const WORDS_A_SECOND = 2.5;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
const CHARACTERS_A_SECOND = 7;

/** Roughly how long it takes to say. `text` is the words as heard. */
export function secondsOf(speech: { ssml: string; text: string }): number {
  const unspaced = speech.text.match(UNSPACED_SCRIPT)?.length ?? 0;
  const words = speech.text.replace(UNSPACED_SCRIPT, " ").match(/[\p{L}\d]\S*/gu)?.length ?? 0;
  let pauses = 0;
  for (const [, time, unit] of speech.ssml.matchAll(/<break\b[^<>]*\btime=["']([\d.]+)(m?s)/g)) {
    pauses += Math.min(10, Number(time) / (unit === "s" ? 1 : 1000));
  }
  return words / WORDS_A_SECOND + unspaced / CHARACTERS_A_SECOND + pauses;
}
