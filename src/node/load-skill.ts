import { compileSkill } from "../skill/compile.js";
import { openSkill } from "../skill/open.js";
import type { Skill, SkillOptions } from "../skill/skill.js";
import { readSkillSource } from "./skill-source.js";

/**
 * Reads and compiles a skill's folder. It rejects with a `CuecardError` at the first fault.
 *
 * @example
 * const skill = await loadSkill(new URL("my-skill", import.meta.url));
 * const response = await skill.respond(request);
 */
export async function loadSkill(folder: string | URL, options: SkillOptions = {}): Promise<Skill> {
  const compiled = await compileSkill(await readSkillSource(folder));
  return openSkill(compiled, { ...options, env: options.env ?? process.env });
}
