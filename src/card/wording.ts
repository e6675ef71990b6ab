import { escapeXml } from "../markup/escape.js";
import { collapseSpace, speak } from "../markup/ssml/tree.js";
import { wordsOf } from "../markup/ssml/words.js";
import { hashText } from "../runtime/chance.js";
import { renderTemplate } from "../runtime/render.js";
import type { CardFields, CardTemplate } from "./compiled.js";
import { type Scope, textOf } from "./evaluate.js";
import type { Reply, Speech } from "./reply.js";

/** What a reply says. All but `text` is SSML without its root, and `speech` is without the prompt. */
export interface Wording {
  speech?: string;
  prompt?: string;
  reprompt?: string;
  text?: string;
}

/** Gives the index of the variant to use, below `size`, in place of chance. */
export type PickVariant = (size: number) => number;

export function renderWording(fields: CardFields, scope: Scope, pickVariant?: PickVariant): Wording {
  const { run, self, frame } = scope;
  function indexIn(variants: CardTemplate[] | null | undefined): number {
    if (!variants || variants.length < 2) return 0;
    return pickVariant?.(variants.length) ?? run.choose(keyOf(variants), variants.length);
  }
  function variantAt(variants: CardTemplate[] | null | undefined, index: number): CardTemplate | undefined {
    const variant = variants?.[index % variants.length];
    variant?.reached?.();
    return variant;
  }
  function say(variants: CardTemplate[] | null | undefined, index = indexIn(variants)): string | undefined {
    const variant = variantAt(variants, index);
    return (variant && renderTemplate(variant, run, self, false, frame)) || undefined;
  }

  const index = indexIn(fields.speech);
  const speech = say(fields.speech, index);
  const prompt = say(fields.prompt);
  const reprompt = say(fields.reprompt);
  // Lists of one length are taken as pairs.
  const textIndex = fields.text?.length === fields.speech?.length ? index : indexIn(fields.text);
  const text = textOf(variantAt(fields.text, textIndex), scope);
  // A card that is written for chat alone is still heard.
  const heard = fields.speech || text === undefined ? speech : collapseSpace(escapeXml(text));
  return { speech: heard, prompt, reprompt, text };
}

/** Cards with the same list share one round of it. */
function keyOf(variants: CardTemplate[]): string {
  return hashText(variants.map(({ id }) => id).join()).toString(36);
}

function speechOf(content: string): Speech {
  return { ssml: speak(content), text: wordsOf(content).heard };
}

/** A reply that says this and does nothing else. */
export function replyWith(card: string, wording: Wording, session: Reply["session"]): Reply {
  const { speech, prompt, reprompt, text } = wording;
  const content = speech && prompt ? `${speech} ${prompt}` : (speech ?? prompt ?? "");
  const { heard, shown } = wordsOf(content);
  const reply: Reply = {
    card,
    speech: { ssml: speak(content), text: heard },
    text: text ?? shown,
    endSession: !prompt && !reprompt,
    session,
    diagnostics: [],
  };
  if (prompt) reply.prompt = speechOf(prompt);
  if (reprompt) reply.reprompt = speechOf(reprompt);
  else if (reply.prompt) reply.reprompt = { ...reply.prompt };
  return reply;
}
