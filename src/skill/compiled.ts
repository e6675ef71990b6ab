import type { CompiledCard } from "../card/compiled.js";
import type { Connector } from "../connectors/connector.js";
import type { Settings } from "../runtime/run.js";

/** All that answering needs: plain data, templates and the author's functions. A build is this, written as code. */
export interface CompiledSkill {
  name: string | undefined;
  settings: Settings;
  var: Record<string, unknown>;
  cards: CompiledCard[];
  connectors: Record<string, Connector>;
  deadline: number | undefined;
  deviceTimeZone: boolean;
}
