import type { Reply, Speech } from "../../card/reply.js";
import type { Fault } from "../../diagnostics/diagnostic.js";
import { type Adapting, adaptSsml } from "../../markup/ssml/dialect.js";
import { fitSsml } from "../../markup/ssml/fit.js";
import { contentOf, speak } from "../../markup/ssml/tree.js";
import type { Warn } from "../platform.js";

const ROOT_LENGTH = "<speak></speak>".length;

/** Cuts what stands before a prompt so that both fit. A prompt that is too long by itself is cut too. */
export function fitBefore(words: string, prompt: string, most: number, fit: typeof fitSsml): string {
  const whole = words && prompt ? `${words} ${prompt}` : words + prompt;
  if (whole.length <= most) return whole;
  const end = fit(prompt, most);
  return `${fit(words, most - end.length - (end ? 1 : 0))} ${end}`.trim();
}

/** What stands before the prompt, and the prompt; or all of it and nothing, if it does not end so. */
export function splitOff(whole: string, prompt: string): [string, string] {
  return prompt && whole.endsWith(prompt) ? [whole.slice(0, -prompt.length).trimEnd(), prompt] : [whole, ""];
}

export function cutFault(subject: string, limit: string): Fault {
  return {
    code: "too-long",
    message: `${subject} was cut to fit ${limit}.`,
    hint: "Shorten it, or read a long list in parts with `page`.",
  };
}

/** The reply's speech or reprompt as a document that the platform takes; empty if it says nothing. */
export function writeSpeech(reply: Reply, field: "speech" | "reprompt", adapting: Adapting, warn: Warn): string {
  const speech: Speech | undefined = reply[field];
  if (!speech) return "";
  const { name, mostLength } = adapting.dialect;
  const content = contentOf(speech.ssml);
  const most = mostLength - ROOT_LENGTH;
  if (content.length <= most && !/<|&#/.test(content)) return content && speech.ssml;

  const [before, prompt] = splitOff(content, field === "speech" && reply.prompt ? contentOf(reply.prompt.ssml) : "");
  // The prompt comes first, so that it keeps its audio.
  const end = adaptSsml(prompt, adapting, (fault) => warn(fault, "prompt"));
  const start = adaptSsml(before, adapting, (fault) => warn(fault, field));
  const fitted = fitBefore(start, end, most, fitSsml);
  if (fitted.length < start.length + end.length + (start && end ? 1 : 0)) {
    warn(cutFault(`The ${field}`, `${name}'s ${mostLength} characters`), field);
  }
  return fitted && speak(fitted);
}
