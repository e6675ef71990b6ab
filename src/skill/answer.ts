// One turn: from its intent to the card that answers, and from that card to the reply.

import { renderCard } from "../card/render.js";
import type { Reply } from "../card/reply.js";
import type { ResolvedCard } from "../card/resolve.js";
import { CardScope } from "../card/scope.js";
import { type PickVariant, renderWording, replyWith } from "../card/wording.js";
import { type ConnectorSet, type Fetching, startPool } from "../connectors/pool.js";
import { buildContext, type Context } from "../context/context.js";
import { namesToTry } from "../context/intents.js";
import type { Turn } from "../context/turn.js";
import { CuecardError, type Diagnostic, type Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { Run, type Settings } from "../runtime/run.js";
import { defined, type Fields, own, setOwn } from "../values/fields.js";
import { toJson } from "../values/json.js";
import type { Deck } from "./deck.js";
import { type Bookmark, bookmarkOf, drawsOf, lastReplyNote, lastReplyOf, withNotes } from "./notes.js";

/** Hears which card answers. Its `context` is complete once the reply is made. */
export type OnCard = (chosen: CardScope) => void;

/** What is the same for every turn of a skill. */
export interface Answerer {
  deck: Deck;
  settings: Settings;
  var: Fields;
  connectors: ConnectorSet | undefined;
  fetch: typeof fetch | undefined;
  report: Report | undefined;
  pickVariant: PickVariant | undefined;
  onCard: OnCard | undefined;
}

export interface Answer {
  reply: Reply;
  /** Absent for a reply that Cuecard made itself. */
  card?: ResolvedCard;
  run: Run;
}

/** `user` gets `Fallback` if no card answers; `event` gets an empty reply; `failure` looks for the `Error` card. */
export type Occasion = "user" | "event" | "failure";

// A list that is being read can be taken up again after these.
const ASIDES = ["Repeat", "Help", "Fallback", "Error"];

export async function answer(answerer: Answerer, asked: Turn, occasion: Occasion, fetching: Fetching): Promise<Answer> {
  const askedNames = occasion === "failure" ? ["Error"] : namesToTry(asked.intent, asked.platform);
  const bookmark = continues(answerer.deck, asked, askedNames);
  const turn = bookmark ? resumed(asked, bookmark) : asked;
  const names = bookmark ? [bookmark.intent] : askedNames;

  const diagnostics: Diagnostic[] = [];
  const run = startRun(answerer, turn, diagnostics);
  const context = contextOf(answerer, turn, run);
  const pool = answerer.connectors && startPool(answerer.connectors, turn, context, run, fetching);

  const finish = (reply: Reply, card?: ResolvedCard): Answer => {
    reply.diagnostics = diagnostics;
    return { reply, card, run };
  };

  try {
    for (let round = names; ; round = namesToTry("Fallback", turn.platform)) {
      for (const name of round) {
        for (const resolve of answerer.deck.get(name) ?? []) {
          const card = resolve(run.locale, turn.platform);
          if (!card.fields.intent.includes(name)) continue;
          const tried = new CardScope(card, run, context, bookmark && round === names ? bookmark.offset : 0);
          const forTest = pool?.need(card.whenNeeds);
          if (forTest) await forTest;
          if (!tried.holds()) continue;
          const forCard = pool?.need(card.needs);
          if (forCard) await forCard;
          answerer.onCard?.(tried);
          for (const layer of card.layers) layer.reached?.();
          tried.complete();
          // The list has become shorter since its last part was read.
          if (tried.offset > 0 && tried.context.page?.items.length === 0) continue;
          const kept = !bookmark && round.some((other) => ASIDES.includes(other)) ? bookmarkOf(turn) : undefined;
          return finish(replyOf(tried, name, turn, kept, turn.pickVariant ?? answerer.pickVariant), card);
        }
      }
      const builtIn = round === names ? builtInReply(names, turn, context, occasion) : undefined;
      if (builtIn) return finish(builtIn);
      if (round !== names || occasion === "failure" || names.includes("Fallback")) throw noCard(names, answerer.deck);
    }
  } finally {
    pool?.close();
  }
}

/** The list that a turn goes on with, if it asks for more and there is more. */
export function continues(deck: Deck, turn: Turn, names: readonly string[]): Bookmark | undefined {
  const bookmark = names.includes("Next") || names.includes("Yes") ? bookmarkOf(turn) : undefined;
  return bookmark && deck.has(bookmark.intent) ? bookmark : undefined;
}

/** The turn that began a list, as far as it chose the card and the rows. */
function resumed(asked: Turn, { intent, inputs, dialogState, confirmation }: Bookmark): Turn {
  const request = { ...asked.request, dialogState, confirmation };
  return { ...asked, intent, inputs: { ...asked.inputs, ...inputs }, request };
}

function startRun({ settings, report }: Answerer, turn: Turn, diagnostics: Diagnostic[]): Run {
  const onDiagnostic = (diagnostic: Diagnostic) => {
    diagnostics.push(diagnostic);
    report?.(diagnostic);
  };
  const { locale, timeZone, now, seed } = turn;
  const run = new Run(settings, { locale, timeZone, now, seed, onDiagnostic });
  run.draws = drawsOf(turn);
  return run;
}

function contextOf(answerer: Answerer, turn: Turn, run: Run): Context {
  const context = buildContext(turn);
  context.var = { ...answerer.var, ...turn.var };
  context.request.locale = run.locale;
  return context;
}

function replyOf(chosen: CardScope, intent: string, turn: Turn, kept: Bookmark | undefined, pick?: PickVariant): Reply {
  const { card, context, scope, offset } = chosen;
  const wording = renderWording(card.fields, scope, pick);
  const reply = renderCard(chosen, wording, turn);
  const { page } = context;
  const next = page?.hasMore ? bookmarkAt(offset + page.items.length, intent, turn, scope.run) : undefined;
  const last = lastReplyNote(wording, reply, turn);
  reply.session = withNotes(reply.session, { drawn: scope.run.draws, page: page ? next : kept, last });
  return reply;
}

function bookmarkAt(offset: number, intent: string, { inputs, session, platform, request }: Turn, run: Run): Bookmark {
  const noted: Fields = {};
  for (const [name, input] of Object.entries(inputs ?? {})) {
    // On CX the session's parameters are inputs too, and come again by themselves.
    const json = platform === "dialogflow-cx" && own(session, name) !== undefined ? undefined : toJson(input, run);
    if (json !== undefined) setOwn<unknown>(noted, name, json);
  }
  const { dialogState, confirmation } = request ?? {};
  return defined({ intent, inputs: noted, offset, dialogState, confirmation });
}

function builtInReply(names: string[], turn: Turn, context: Context, occasion: Occasion): Reply | undefined {
  const last = names.includes("Repeat") ? lastReplyOf(turn) : undefined;
  if (last) {
    const reply = replyWith("Repeat", last, { ...turn.session });
    return { ...reply, endSession: last.end ?? reply.endSession };
  }
  if (occasion === "event") return replyWith(names[0] ?? "", {}, { ...turn.session });
  return names.includes("Stop") ? replyWith("Stop", {}, context.session) : undefined;
}

function noCard([name = ""]: string[], deck: Deck): CuecardError {
  const hint = deck.has(name)
    ? 'None of its cards has a "when" that holds. End them with one that has no "when", or add a Fallback card.'
    : (didYouMean(name.slice(0, 100), deck.keys()) ?? "Add a card for it, or a Fallback card.");
  return new CuecardError({ code: "no-card", message: `No card answers the intent "${name.slice(0, 100)}".`, hint });
}
