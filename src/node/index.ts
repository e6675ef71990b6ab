export { loadSkill } from "./load-skill.js";
