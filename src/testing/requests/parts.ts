import { buildContext } from "../../context/context.js";
import { ownNames } from "../../context/intents.js";
import type { PlatformName, Turn } from "../../context/turn.js";
import type { Input } from "../../values/input.js";

/** The name under which a platform would send an intent, which may be a portable one. */
export function nameOn(platform: PlatformName, intent: string | undefined): string {
  return ownNames(intent ?? "", platform)[0] ?? intent ?? "";
}

export function intentsOf({ intent }: Turn): readonly string[] {
  return typeof intent === "string" ? [intent] : intent;
}

/** A table made from each filled input. */
export function mapInputs(turn: Turn, write: (input: Input, name: string) => unknown): Record<string, unknown> {
  const inputs = Object.entries(buildContext({ intent: turn.intent, inputs: turn.inputs }).inputs);
  return Object.fromEntries(inputs.map(([name, input]) => [name, write(input as Input, name)]));
}
