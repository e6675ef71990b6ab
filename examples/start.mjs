// Answers the store finder's request from each platform, and prints the responses.
import { readdirSync, readFileSync } from "node:fs";
import { loadSkill } from "cuecard/node";

const folder = new URL("store-finder/", import.meta.url);
const skill = await loadSkill(folder);

for (const file of readdirSync(new URL("requests", folder))) {
  const request = JSON.parse(readFileSync(new URL(`requests/${file}`, folder), "utf8"));
  console.log(`# ${file}\n${JSON.stringify(await skill.respond(request), null, 2)}\n`);
}
