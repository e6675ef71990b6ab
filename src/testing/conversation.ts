import type { Reply } from "../card/reply.js";
import { layOverTurn, type Turn } from "../context/turn.js";
import { CuecardError } from "../diagnostics/diagnostic.js";
import type { PlatformResponse } from "../platforms/platform.js";
import type { Skill } from "../skill/skill.js";
import { openForTests, playTurn } from "./play.js";

/** A reply, and in a conversation on a platform the JSON that was sent for it. */
export interface ConversationReply extends Reply {
  response?: PlatformResponse;
}

/** Turns that share a session. */
export interface Conversation {
  /** Answers one turn. It rejects with a `CuecardError` if a card or a connector fails, also on a platform. */
  send(intent: Turn["intent"], turn?: Partial<Omit<Turn, "intent">>): Promise<ConversationReply>;
}

/**
 * Starts a conversation with a fixed clock and seed. `shared` holds for every turn, and its `session` for the first.
 * Given a folder, it runs no function or `rest` connector; a skill that you loaded runs its own.
 *
 * @example
 * const chat = createConversation("./my-skill", { platform: "alexa" });
 * expect(await chat.send("FindStore", { inputs: { zip: "80123" } })).toSay("Elm Street Market");
 */
export function createConversation(skill: Skill | string | URL, shared: Partial<Turn> = {}): Conversation {
  const open = openForTests(skill);
  let { session } = shared;
  return {
    async send(intent, turn) {
      const played = await playTurn(await open(), layOverTurn({ ...shared, session }, { ...turn, intent }));
      if (played.error) throw new CuecardError(played.error);
      session = played.session;
      return { ...(played.reply as Reply), ...(played.response && { response: played.response }) };
    },
  };
}
