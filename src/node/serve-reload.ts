import { type Diagnostic, locateError } from "../diagnostics/diagnostic.js";
import type { Skill } from "../skill/skill.js";
import { watchSkill } from "./watch.js";

/**
 * A skill whose exchanges follow its folder. While a change has a fault, the version before it goes on answering.
 * `onReload` hears of each try.
 */
export async function followSkill(
  folder: string,
  load: () => Promise<Skill>,
  onReload: (fault?: Diagnostic) => void,
): Promise<{ skill: Skill; stop(): void }> {
  let current = await load();
  // One after another, so that an older version cannot finish last.
  let reloading = Promise.resolve();
  const stop = watchSkill(folder, () => {
    reloading = reloading.then(async () => {
      try {
        current = await load();
        onReload();
      } catch (error) {
        onReload(locateError(error, {}, "reload-failed"));
      }
    });
  });
  return { skill: { ...current, exchange: (...args) => current.exchange(...args) }, stop };
}
