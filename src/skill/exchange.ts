// A live request: whatever goes wrong, the user gets an answer that the platform takes.

import { templatesIn } from "../card/compiled.js";
import type { Reply } from "../card/reply.js";
import { replyWith } from "../card/wording.js";
import { checkTurn, layOverTurn } from "../context/turn.js";
import { type Diagnostic, locateError, messageOf, toDiagnostic } from "../diagnostics/diagnostic.js";
import { formatDiagnostic } from "../diagnostics/format.js";
import { platformOf } from "../platforms/index.js";
import type { Platform, PlatformResponse } from "../platforms/platform.js";
import { type Fields, field, fieldAt } from "../values/fields.js";
import { type Answer, type Answerer, answer } from "./answer.js";
import { apologyIn } from "./apology.js";
import type { CompiledSkill } from "./compiled.js";
import type { Exchange, Overlay } from "./skill.js";

// What the Error card's own connectors get, when the turn's have used up the time.
const GRACE = 500;

export async function exchange(
  answerer: Answerer,
  { deadline, deviceTimeZone }: CompiledSkill,
  request: unknown,
  over: Overlay | undefined,
): Promise<Exchange> {
  const platform = platformOf(request);
  const body = request as Fields;
  const endsAt = Date.now() + (deadline ?? platform.deadline);
  const fetching = { endsAt };
  const silent = platform.isSilent?.(body) ?? false;
  let turn = platform.read(body);

  let failure: Diagnostic;
  try {
    if (over) turn = checkTurn(layOverTurn(turn, typeof over === "function" ? await inTime(over(turn), endsAt) : over));
    if (deviceTimeZone && !turn.timeZone && !silent) turn.timeZone = await deviceZone(answerer, platform, body);
    const answered = await answer(answerer, turn, silent ? "event" : "user", fetching);
    return { platform: platform.name, turn, reply: answered.reply, response: write(platform, body, answered) };
  } catch (error) {
    failure = reportFailure(answerer, error);
  }
  const covered = (reply: Reply, response: PlatformResponse): Exchange => {
    reply.diagnostics.unshift(failure);
    return { platform: platform.name, turn, reply, response, failure };
  };

  if (!silent && answerer.deck.has("Error")) {
    try {
      fetching.endsAt = Math.max(endsAt, Date.now() + GRACE);
      const answered = await answer(answerer, turn, "failure", fetching);
      return covered(answered.reply, write(platform, body, answered));
    } catch (error) {
      reportFailure(answerer, error);
    }
  }
  const speech = silent ? undefined : apologyIn(turn.locale ?? answerer.settings.locale);
  const apologize = (session: Fields) => {
    const reply = replyWith("Error", { speech }, session);
    return covered(
      reply,
      platform.write(reply, body, () => {}),
    );
  };
  try {
    return apologize({ ...turn.session });
  } catch {
    // The session itself is what does not fit.
    return apologize({});
  }
}

function inTime<Value>(pending: Value | Promise<Value>, endsAt: number): Promise<Value> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The host\'s "turn" did not answer in time.')), endsAt - Date.now());
  });
  return Promise.race([pending, late]).finally(() => clearTimeout(timer));
}

function write(platform: Platform, body: Fields, { reply, card, run }: Answer): PlatformResponse {
  const cardAt = card?.layers[0]?.at ?? {};
  try {
    return platform.write(reply, body, (fault, name, part = []) => {
      const written = field(card?.fields, name) ?? (name === "text" ? card?.fields.speech : undefined);
      const [only, other] = templatesIn(fieldAt(written, part) ?? written);
      // Of several templates, there is no telling which one it was.
      run.warn(fault, (other ? card?.layers.findLast(({ fields }) => name in fields)?.at : only?.at) ?? cardAt);
    });
  } catch (error) {
    throw locateError(error, cardAt, "response-failed");
  }
}

async function deviceZone(answerer: Answerer, platform: Platform, body: Fields): Promise<string | undefined> {
  try {
    return await platform.fetchTimeZone?.(body, answerer.fetch ?? fetch);
  } catch (error) {
    const message = `The device's time zone is not known, so the skill's own is used: ${messageOf(error)}`;
    answerer.report?.({ code: "time-zone-unknown", severity: "warning", message });
    return undefined;
  }
}

function reportFailure({ report }: Answerer, error: unknown): Diagnostic {
  const failure = toDiagnostic(locateError(error, {}, "turn-failed"), "error");
  try {
    if (report) report(failure);
    else console.error(formatDiagnostic(failure));
  } catch {
    // A logger that throws must not cost the user the apology.
  }
  return failure;
}
