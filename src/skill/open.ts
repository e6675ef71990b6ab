import { createConnectorSet } from "../connectors/pool.js";
import { namesToTry } from "../context/intents.js";
import { checkTurn } from "../context/turn.js";
import { platformOf } from "../platforms/index.js";
import type { Fields } from "../values/fields.js";
import { type Answerer, answer, continues } from "./answer.js";
import type { CompiledSkill } from "./compiled.js";
import { createDeck } from "./deck.js";
import { exchange } from "./exchange.js";
import { lastReplyOf } from "./notes.js";
import type { Skill, SkillOptions } from "./skill.js";

// For a turn that comes from no platform.
const DEFAULT_DEADLINE = 6500;

/** Makes a compiled skill ready to answer. Nothing on this path imports the compiler. */
export function openSkill(compiled: CompiledSkill, options: SkillOptions = {}): Skill {
  const { onDiagnostic, strict = compiled.settings.strict, now, seed, pickVariant, onCard } = options;
  const answerer: Answerer = {
    deck: createDeck(compiled.cards),
    settings: { ...compiled.settings, strict, now, seed },
    var: compiled.var,
    connectors: createConnectorSet(compiled.connectors, options),
    fetch: options.fetch,
    report: onDiagnostic,
    pickVariant,
    onCard,
  };
  return {
    name: compiled.name,
    async reply(turn) {
      checkTurn(turn);
      return (await answer(answerer, turn, "user", { endsAt: Date.now() + (compiled.deadline ?? DEFAULT_DEADLINE) }))
        .reply;
    },
    respond: async (request, turn) => (await exchange(answerer, compiled, request, turn)).response,
    exchange: (request, turn, workerEnv) => {
      const { connectors } = answerer;
      const withEnv = workerEnv && connectors ? { ...answerer, connectors: { ...connectors, workerEnv } } : answerer;
      return exchange(withEnv, compiled, request, turn);
    },
    handles(request) {
      const turn = platformOf(request).read(request as Fields);
      const names = namesToTry(turn.intent, turn.platform);
      if (names.includes("Repeat") && lastReplyOf(turn)) return true;
      return names.some((name) => answerer.deck.has(name)) || continues(answerer.deck, turn, names) !== undefined;
    },
  };
}
