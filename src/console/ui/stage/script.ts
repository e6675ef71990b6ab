import { decodeEntities } from "../../../markup/ssml/entities.js";
import { parseSsml } from "../../../markup/ssml/parse.js";
import type { SsmlElement, SsmlNode } from "../../../markup/ssml/tree.js";
import { own } from "../../../values/fields.js";

interface Voice {
  lang: string;
  rate: number;
  pitch: number;
}

/** Words to say, or milliseconds of silence. */
export type Cue = (Voice & { words: string }) | number;

const STRENGTHS = { none: 0, "x-weak": 0, weak: 250, medium: 400, strong: 750, "x-strong": 1200 };
const LEVELS = {
  "x-slow": 0.6,
  slow: 0.8,
  fast: 1.25,
  "x-fast": 1.5,
  "x-low": 0.6,
  low: 0.8,
  high: 1.25,
  "x-high": 1.5,
};
const LONGEST_PAUSE_MS = 10_000;
const SPELT = /^(?:characters|spell-out|digits|verbatim)$/;

/** SSML as a browser can say it: its speech synthesis takes only plain text. */
export function scriptOf(ssml: string, lang: string): Cue[] {
  const cues: Cue[] = [];

  function say(words: string, voice: Voice): void {
    const last = cues.at(-1);
    const goesOn =
      typeof last === "object" && last.lang === voice.lang && last.rate === voice.rate && last.pitch === voice.pitch;
    if (goesOn) last.words += words;
    else if (/[\p{L}\p{N}]/u.test(words)) cues.push({ ...voice, words });
  }

  function visit(node: SsmlNode, voice: Voice): void {
    if (typeof node === "string") say(decodeEntities(node), voice);
    else if (node.name === "break") cues.push(pauseOf(node));
    else if (node.name === "sub") say(node.attributes.get("alias") ?? textIn(node), voice);
    else if (SPELT.test(node.attributes.get("interpret-as") ?? "")) say([...textIn(node)].join(" "), voice);
    else if (node.name !== "desc") {
      for (const child of node.children) visit(child, voiceIn(node, voice));
      if (node.name === "p" || node.name === "s") cues.push(node.name === "p" ? STRENGTHS.strong : STRENGTHS.medium);
    }
  }

  for (const node of parseSsml(ssml)) visit(node, { lang, rate: 1, pitch: 1 });
  return cues;
}

function textIn({ children }: SsmlElement): string {
  return decodeEntities(children.filter((child) => typeof child === "string").join(""));
}

function pauseOf({ attributes }: SsmlElement): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(m?s)$/.exec(attributes.get("time") ?? "") ?? [];
  if (amount) return Math.min(LONGEST_PAUSE_MS, Number(amount) * (unit === "s" ? 1000 : 1));
  return own(STRENGTHS, attributes.get("strength") ?? "") ?? STRENGTHS.medium;
}

function voiceIn({ attributes }: SsmlElement, { lang, rate, pitch }: Voice): Voice {
  return {
    lang: attributes.get("xml:lang") ?? lang,
    rate: rate * factorOf(attributes.get("rate")),
    pitch: pitch * factorOf(attributes.get("pitch")),
  };
}

/** `slow`, `80%` or `+10%`. */
function factorOf(level = ""): number {
  const [, sign, percent] = /^([+-]?)(\d+(?:\.\d+)?)%$/.exec(level) ?? [];
  const factor = percent ? (sign ? 1 : 0) + Number(sign + percent) / 100 : (own(LEVELS, level) ?? 1);
  return Math.max(0.2, factor);
}
