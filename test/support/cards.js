import { CuecardError, createSkill } from "cuecard";
import { expect } from "vitest";

/** The reply of a skill whose one card answers the intent `Ask`. */
export async function replyOf(card, turn, definition) {
  const skill = await createSkill({ cards: [{ intent: "Ask", ...card }], ...definition });
  return skill.reply({ intent: "Ask", ...turn });
}

/** The fields of the error that a promise rejects with. */
export async function faultOf(promise) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CuecardError);
  return { ...error, message: error.message, cause: error.cause };
}

/** Sends turns that share a session, which goes through JSON as it does on a platform. */
export function talkTo(skill, shared) {
  let session;
  return async (intent, turn) => {
    const reply = await skill.reply({ intent, session, ...shared, ...turn });
    session = JSON.parse(JSON.stringify(reply.session));
    return reply;
  };
}
