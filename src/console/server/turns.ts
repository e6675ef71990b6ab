import { stringify } from "yaml";
import type { Reply } from "../../card/reply.js";
import type { CardScope } from "../../card/scope.js";
import { layOverTurn, type Turn } from "../../context/turn.js";
import { CuecardError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { createSource } from "../../diagnostics/source.js";
import { parseYaml } from "../../node/formats/yaml.js";
import type { CompiledSkill } from "../../skill/compiled.js";
import { readFixture } from "../../testing/fixture.js";
import { openOffline, type Played, playTurn } from "../../testing/play.js";
import { DATA_FILE, type TurnData } from "../protocol.js";

export function readTurn({ yaml, conditions }: TurnData): Partial<Turn> {
  const written = readFixture(parseYaml(createSource(yaml, DATA_FILE)));
  return layOverTurn(written, readFixture({ file: DATA_FILE, value: conditions }));
}

export function toYaml(value: unknown): string {
  return stringify(value, { lineWidth: 0, aliasDuplicateObjects: false, compat: "yaml-1.1" });
}

export type Player = (turn: Partial<Turn>, request?: unknown) => Promise<Played & { chosen?: CardScope }>;

/** Plays turns as a test does, so with a fixed clock and seed, and no REST or function connector. One at a time. */
export function createPlayer(compiled: CompiledSkill): Player {
  let chosen: CardScope | undefined;
  const skill = openOffline(compiled, undefined, (card) => {
    chosen ??= card;
  });
  return async (turn, request) => {
    chosen = undefined;
    const played = await playTurn(skill, turn, request);
    return { ...played, chosen, error: played.error && forConsole(played.error) };
  };
}

function forConsole(error: Diagnostic): Diagnostic {
  if (error.code !== "missing-fixture") return error;
  return {
    ...error,
    message: error.message.replace(/ failed: .*/, " has no result in this data, and a preview never calls it."),
    hint: 'In the Data tab, write its result under "connectors", or call it once.',
    ...{ file: DATA_FILE, line: undefined, column: undefined },
  };
}

export function replyOf({ reply, error }: Played): Reply {
  if (error) throw new CuecardError(error);
  return reply as Reply;
}
