// The fix for each SSML fault. These are kept from the platforms' writers, where they would weigh on a built skill.

import type { Fault } from "../../diagnostics/diagnostic.js";
import { own } from "../../values/fields.js";

const BY_CODE: Record<string, string> = {
  "ssml-unknown-tag": 'Take it out. Write a "<" that is text as "&lt;", and put HTML in "screen.html".',
  "ssml-unsupported-tag": 'Move it to an override under "platforms", or name the platforms in "check.platforms".',
  "ssml-nesting": "Close the outer tag first, or take one of the two out.",
  "ssml-attribute": 'Write each attribute as name="value".',
  "ssml-refused-value": "Use a value that the platform's SSML reference lists for this locale.",
  "too-many-audio": "Join the sounds into one file.",
};

// Values that all platforms with the tag take.
const EXAMPLES: Record<string, string> = {
  break: '<break time="500ms"/>, with 10s at most',
  audio: '<audio src="https://example.com/a.mp3"/>',
  emphasis: '<emphasis level="strong">, or moderate or reduced',
  prosody: '<prosody rate="slow" pitch="+5%" volume="loud">',
  "say-as": '<say-as interpret-as="characters">, or cardinal, ordinal, date, time, telephone or unit',
  sub: '<sub alias="the words">',
  phoneme: '<phoneme alphabet="ipa" ph="təˈmɑːtəʊ">',
  lang: '<lang xml:lang="fr-FR">',
  "amazon:effect": '<amazon:effect name="whispered">',
  "amazon:emotion": '<amazon:emotion name="excited" intensity="medium">, or disappointed, in en-US, en-GB or ja-JP',
};

export function withFix<One extends Fault>(fault: One): One {
  if (fault.hint) return fault;
  const tag = fault.code.startsWith("ssml-refused") ? /<([\w:-]+)>(?:, so| was)/.exec(fault.message)?.[1] : undefined;
  const example = own(EXAMPLES, tag ?? "");
  const hint = example ? `Write it as in ${example}.` : own(BY_CODE, fault.code);
  return hint ? { ...fault, hint } : fault;
}
