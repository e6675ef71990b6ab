import { onTestFinished } from "vitest";
// The built server, because its checker starts a thread from a file.
import { startConsole } from "../../dist/console/server/server.js";
import { TEA_SHOP, writeSkill } from "./skill.js";

/** Serves the tea shop with some more files, and calls the server as the page does. */
export async function serve(files = {}, prepare = () => {}) {
  const skill = writeSkill({ ...TEA_SHOP, ...files });
  prepare(skill);
  const { url, close } = await startConsole(skill.root, 0);
  onTestFinished(close);

  async function call(name, input = {}) {
    const body = JSON.stringify({ drafts: {}, ...input });
    const response = await fetch(`${url}api/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    const answer = await response.json();
    return response.ok ? answer : { status: response.status, ...answer };
  }

  const file = async (path) => (await call("files")).files.find((found) => found.path === path);
  const preview = (yaml, { conditions = {}, ...more } = {}) => call("preview", { data: { yaml, conditions }, ...more });
  return { ...skill, url, call, file, preview };
}
