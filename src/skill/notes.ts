// Cuecard's own notes on a conversation. They ride in the session, so they are kept small and read as untrusted.

import type { Reply } from "../card/reply.js";
import type { Wording } from "../card/wording.js";
import { NOTES_KEY, type Turn } from "../context/turn.js";
import { fitSsml, fitText } from "../markup/ssml/fit.js";
import { repairSsml } from "../markup/ssml/parse.js";
import { fieldsOf, textOf } from "../platforms/common/json.js";
import type { Draws } from "../runtime/chance.js";
import { defined, type Fields, field, isFields, own } from "../values/fields.js";

/** Where a list that is being read in pages goes on. */
export interface Bookmark {
  intent: string;
  inputs: Fields;
  offset: number;
  dialogState?: string;
  confirmation?: string;
}

export interface LastReply extends Wording {
  /** Only where the prompt does not imply it. */
  end?: Reply["endSession"];
}

export interface Notes {
  drawn?: Draws;
  page?: Bookmark;
  last?: LastReply;
}

// No platform says more than this.
const MOST_REPEATED = 8000;

function noteOf(turn: Turn, name: keyof Notes): Fields | undefined {
  const note = field(own(turn.session, NOTES_KEY), name);
  return isFields(note) ? note : undefined;
}

export function drawsOf(turn: Turn): Draws {
  const noted = noteOf(turn, "drawn");
  return noted
    ? (Object.fromEntries(Object.entries(noted).filter(([, note]) => typeof note === "string")) as Draws)
    : {};
}

export function bookmarkOf(turn: Turn): Bookmark | undefined {
  const { intent, inputs, offset, dialogState, confirmation } = noteOf(turn, "page") ?? {};
  if (typeof intent !== "string" || typeof offset !== "number" || !Number.isSafeInteger(offset) || offset < 0) {
    return undefined;
  }
  return defined({
    intent,
    inputs: fieldsOf(inputs),
    offset,
    dialogState: textOf(dialogState),
    confirmation: textOf(confirmation),
  });
}

export function lastReplyOf(turn: Turn): LastReply | undefined {
  const noted = noteOf(turn, "last");
  if (!noted) return undefined;
  const { text, end } = noted;
  const [speech, prompt, reprompt] = [noted.speech, noted.prompt, noted.reprompt].map((content) =>
    typeof content === "string" ? repairSsml(content) || undefined : undefined,
  );
  return {
    speech,
    prompt,
    reprompt,
    text: typeof text === "string" ? text : undefined,
    end: typeof end === "boolean" || end === "wait" ? end : undefined,
  };
}

/** What `Repeat` needs of a reply; nothing where the session ends. A Dialogflow session outlasts every reply. */
export function lastReplyNote(wording: Wording, reply: Reply, turn: Turn): LastReply | undefined {
  const { speech, prompt, reprompt, text } = wording;
  if (reply.endSession === true && !turn.platform?.startsWith("dialogflow")) return undefined;
  if (!speech && !prompt && !text) return undefined;
  const note: LastReply = {};
  if (speech) note.speech = fitSsml(speech, MOST_REPEATED);
  if (prompt) note.prompt = prompt;
  if (reprompt) note.reprompt = reprompt;
  if (text) note.text = fitText(text, MOST_REPEATED);
  if (reply.endSession !== (!prompt && !reprompt)) note.end = reply.endSession;
  return note;
}

export function withNotes(session: Fields, { drawn, page, last }: Notes): Fields {
  const notes: Notes = {};
  if (drawn && Object.keys(drawn).length > 0) notes.drawn = drawn;
  if (page) notes.page = page;
  if (last) notes.last = last;
  return notes.drawn || page || last ? { ...session, [NOTES_KEY]: notes } : session;
}
