import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { inProject } from "../support/folder.js";

/** Runs a script of the project with only these variables, until it ends or the test does. */
export function runScript(script, args = [], env = {}) {
  const child = spawn(process.execPath, [inProject(script), ...args], { env: { PORT: "0", ...env } });
  onTestFinished(() => child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const printed = (name, text) => vi.waitFor(() => expect(output[name], output.stderr).toContain(text), 30_000);
  return { child, output, printed, exited: once(child, "close").then(([code]) => code) };
}

/** The same for a server, once it listens. */
export async function runServer(script, args, env) {
  const server = runScript(script, args, env);
  await server.printed("stdout", "Listening on ");
  return { ...server, url: /http:\S+/.exec(server.output.stdout)[0] };
}
