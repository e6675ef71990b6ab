import { CuecardError } from "../diagnostics/diagnostic.js";
import { platformOf } from "../platforms/index.js";
import type { Platform, PlatformResponse } from "../platforms/platform.js";
import type { Skill } from "../skill/skill.js";
import type { AddToTurn, RequestLog, WebhookOptions } from "./options.js";
import { Refusal } from "./refusal.js";

export function checkSkill(skill: Skill): void {
  if (typeof skill?.exchange === "function") return;
  throw new CuecardError({ code: "bad-skill", message: "This is not a skill.", hint: "Pass await loadSkill(folder)." });
}

export function platformFor(body: unknown): Platform {
  try {
    return platformOf(body);
  } catch {
    throw new Refusal(400, "unknown-request", "This is not a request from Alexa or Dialogflow.");
  }
}

/** Answers a request that has been verified, and notes in `log` how. */
export async function takeTurn<Source>(
  skill: Skill,
  body: unknown,
  add: AddToTurn<Source> | undefined,
  { source, env }: { source: Source; env?: unknown },
  log: Partial<RequestLog> = {},
): Promise<PlatformResponse> {
  const { turn, reply, response, failure } = await skill.exchange(body, add && ((read) => add(read, source)), env);
  log.intent = typeof turn.intent === "string" ? turn.intent : turn.intent[0];
  log.card = reply.card;
  log.code = failure?.code;
  return response;
}

/** A logger that throws or rejects must not cost a user the answer, or stop the process. */
export async function tell<Value>(listener: (value: Value) => unknown, value: Value): Promise<void> {
  try {
    await listener(value);
  } catch {
    // There is no one left to tell.
  }
}

/** Times the handling of one request, and tells `onRequest` what became of it. */
export async function logged<Result>(
  { onRequest }: WebhookOptions,
  handle: (log: RequestLog) => Promise<Result>,
): Promise<Result> {
  const log: RequestLog = { status: 200, milliseconds: 0 };
  const start = Date.now();
  try {
    return await handle(log);
  } catch (error) {
    Object.assign(log, error instanceof Refusal ? { status: error.status, code: error.code } : { status: 500 });
    throw error;
  } finally {
    log.milliseconds = Date.now() - start;
    if (onRequest) tell(onRequest, log);
  }
}
