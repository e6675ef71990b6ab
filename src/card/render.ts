import { NOTES_KEY, type Turn } from "../context/turn.js";
import { CuecardError } from "../diagnostics/diagnostic.js";
import { defined, type Fields, setOwn } from "../values/fields.js";
import { toNumber } from "../values/numbers.js";
import { type CardFields, isTemplate, type MediaFields } from "./compiled.js";
import { evaluateJson, rootScope, type Scope, textOf } from "./evaluate.js";
import type { Audio, Reply } from "./reply.js";
import type { CardScope } from "./scope.js";
import { renderScreen } from "./screen.js";
import { replyWith, type Wording } from "./wording.js";

/** The reply of a card whose `var` and `page` are complete. Its session is still without Cuecard's notes. */
export function renderCard({ card, context, scope }: CardScope, wording: Wording, turn: Turn): Reply {
  const { fields } = card;
  const reply = replyWith(fields.name, wording, context.session);
  const screen = fields.screen && renderScreen(fields.screen, scope);
  if (screen) reply.screen = screen;
  addDirectives(reply, fields, scope);
  if (fields.raw) reply.raw = evaluateJson(fields.raw, scope) as Reply["raw"];
  reply.endSession = fields.endSession ?? defaultEnd(reply, context.page?.hasMore, turn.capabilities?.display);
  if (fields.session) {
    reply.session = { ...context.session };
    keepInSession(reply.session, fields.session, rootScope(scope.run, { ...context, session: reply.session }));
  }
  return reply;
}

function addDirectives(reply: Reply, fields: CardFields, scope: Scope): void {
  const elicit = textOf(fields.elicit, scope);
  const confirm = isTemplate(fields.confirm) ? textOf(fields.confirm, scope) : fields.confirm;
  const audio = fields.audio && mediaOf(fields.audio, scope);
  const video = fields.video && mediaOf(fields.video, scope);
  if (elicit) reply.elicit = elicit;
  if (confirm) reply.confirm = confirm;
  if (fields.delegate) reply.delegate = true;
  if (audio) reply.audio = audio;
  if (video) reply.video = video;
  if (fields.linkAccount) reply.linkAccount = true;
  if (fields.permissions?.length) reply.permissions = [...fields.permissions];
}

function mediaOf(fields: MediaFields, scope: Scope): Audio | undefined {
  const url = textOf(fields.url, scope);
  if (!url) return undefined;
  const written = textOf(fields.offset, scope);
  const offset = toNumber(written);
  if (written !== undefined && !(offset !== undefined && offset >= 0)) {
    const message = `audio.offset must be a number of milliseconds, but it is "${written.slice(0, 40)}".`;
    throw new CuecardError({ code: "bad-field", message, ...fields.offset?.at });
  }
  const [title, subtitle, token] = [fields.title, fields.subtitle, fields.token].map((part) => textOf(part, scope));
  return defined({ url, title, subtitle, token, offset: offset && Math.round(offset) });
}

function defaultEnd(reply: Reply, hasMore: boolean | undefined, display: boolean | undefined): Reply["endSession"] {
  if (reply.elicit || reply.confirm || reply.delegate || reply.reprompt || hasMore) return false;
  if (reply.video) return "wait";
  const canBeTouched = display !== false && !reply.audio && reply.screen?.items?.some((item) => item.intent);
  return canBeTouched ? "wait" : true;
}

/** `scope` reads `session`, so each value sees those before it. One that comes out missing changes nothing. */
function keepInSession(session: Fields, written: Fields, scope: Scope): void {
  for (const name of Object.keys(written)) {
    const value = evaluateJson(written[name], scope);
    if (value === null) delete session[name];
    else if (value !== undefined && name !== NOTES_KEY) setOwn<unknown>(session, name, value);
  }
}
