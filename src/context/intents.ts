import type { PlatformName } from "./turn.js";

/** For each portable name, the platforms' own. */
export const PORTABLE_INTENTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["Launch", ["LaunchRequest", "Default Welcome Intent"]],
  ["Fallback", ["AMAZON.FallbackIntent", "Default Fallback Intent"]],
  ["Stop", ["AMAZON.StopIntent", "AMAZON.CancelIntent"]],
  ["Help", ["AMAZON.HelpIntent"]],
  ["Repeat", ["AMAZON.RepeatIntent"]],
  ["Next", ["AMAZON.NextIntent"]],
  ["Yes", ["AMAZON.YesIntent"]],
  ["No", ["AMAZON.NoIntent"]],
]);

const PORTABLE_NAMES = new Map([...PORTABLE_INTENTS].flatMap(([name, owns]) => owns.map((own) => [own, name])));

/** A platform's own names for a portable one. With no platform, those of all. */
export function ownNames(portable: string, platform: PlatformName | undefined): readonly string[] {
  const names = PORTABLE_INTENTS.get(portable) ?? [];
  return platform ? names.filter((name) => name.startsWith("Default ") === (platform !== "alexa")) : names;
}

/** The names under which to look for a card, in order. A platform's own name wins over the portable one. */
export function namesToTry(intent: string | readonly string[], platform: PlatformName | undefined): string[] {
  const given = typeof intent === "string" ? [intent] : intent;
  const portable = given.map((name) => PORTABLE_NAMES.get(name));
  const names: string[] = [];
  for (const name of given) {
    const owns = PORTABLE_INTENTS.has(name) && !portable.includes(name) ? ownNames(name, platform) : [];
    if (platform) names.push(...owns, name);
    else names.push(name, ...owns);
  }
  for (const name of portable) if (name && !names.includes(name)) names.push(name);
  return names;
}
