import { compileSkill } from "../skill/compile.js";
import { openSkill } from "../skill/open.js";
import type { Skill, SkillOptions } from "../skill/skill.js";
import { openBuild } from "./built.js";
import { findRoot } from "./folder.js";
import { readSkillSource } from "./skill-source.js";

/**
 * Reads and compiles a skill's folder, or opens one that `cuecard build` wrote. It rejects with a `CuecardError` at the first fault.
 *
 * @example
 * const skill = await loadSkill(new URL("my-skill", import.meta.url));
 * const response = await skill.respond(request);
 */
export async function loadSkill(folder: string | URL, options: SkillOptions = {}): Promise<Skill> {
  const withEnv = { ...options, env: options.env ?? process.env };
  const root = findRoot(folder);
  const built = await openBuild(root, withEnv);
  return built ?? openSkill(await compileSkill(await readSkillSource(root)), withEnv);
}
