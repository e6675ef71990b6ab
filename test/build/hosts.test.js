import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inProject } from "../support/folder.js";
import { build, storeRequest } from "./support.js";

const STORE_FINDER = inProject("examples/store-finder");

test("the Lambda handler answers where code cannot be made from text", () => {
  const program = `const { handler } = await import(${JSON.stringify(build(STORE_FINDER).url)});
    console.log((await handler(${JSON.stringify(storeRequest("alexa"))})).response.outputSpeech.ssml);`;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", program];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toContain("The nearest is Salt &amp; Rye");
});

const WORKER_CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "skill", worker = (
      modules = [(name = "index.mjs", esModule = embed "index.mjs")],
      compatibilityDate = "2025-01-01",
      bindings = [(name = "CUECARD_DIALOGFLOW_SECRET", text = "open sesame")],
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "skill")],
);`;

test("a build for workers answers in workerd, and takes its secret from the Worker's env", async () => {
  const { out } = build(STORE_FINDER, "--target", "worker");
  writeFileSync(join(out, "config.capnp"), WORKER_CONFIG);
  const binary = createRequire(import.meta.url)("workerd").default;
  const stdio = ["ignore", "inherit", "inherit", "pipe"];
  const workerd = spawn(binary, ["serve", join(out, "config.capnp"), "--control-fd=3"], { stdio });
  onTestFinished(() => workerd.kill("SIGKILL"));
  const [listening] = await Promise.race([once(workerd.stdio[3], "data"), once(workerd, "exit")]);

  const post = (headers) =>
    fetch(`http://127.0.0.1:${JSON.parse(listening).port}/`, {
      method: "POST",
      headers,
      body: JSON.stringify(storeRequest("dialogflow-es")),
    });
  const answer = await (await post({ "x-cuecard-secret": "open sesame" })).json();
  expect(answer.fulfillmentText).toContain("Poudre Provisions, 2 miles away");
  expect((await post({ "x-cuecard-secret": "guess" })).status).toBe(401);
});
