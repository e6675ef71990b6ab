import { join } from "node:path";
import { loadSkill } from "cuecard/node";
import { expect, test } from "vitest";
import { folderWith, inProject } from "../support/folder.js";
import { runScript, runServer } from "../webhook/process.js";
import { esRequest, post, SECRET, SECRET_HEADER } from "../webhook/support.js";

async function chat(CATALOGUE_KEY) {
  const { url } = await runServer("examples/library-chat/catalogue.mjs");
  const codes = [];
  const onDiagnostic = ({ code }) => codes.push(code);
  const skill = await loadSkill(inProject("examples/library-chat"), {
    env: { CATALOGUE_ORIGIN: url, CATALOGUE_KEY },
    onDiagnostic,
  });
  let outputContexts;
  const say = async (intent, parameters) => {
    const response = await skill.respond(esRequest(intent, parameters, { outputContexts }));
    ({ outputContexts } = response);
    return response.fulfillmentText;
  };
  return { say, codes };
}

test("the library chat searches its catalogue and pages through it", async () => {
  const { say, codes } = await chat("demo");
  expect(await say("SearchBooks", { query: "Jane Austen" })).toContain("I found 5 books");
  expect(await say("Yes")).toContain("Emma by Jane Austen and Persuasion by Jane Austen.");
  expect(await say("SearchBooks", { query: "shelley" })).toContain("on the shelf at Central and Mill Lane.");
  expect(await say("SearchBooks", { query: "pride" })).toContain("Every copy is on loan.");
  expect(await say("SearchBooks", { query: "a&q=b" })).toContain("I found nothing");
  expect(codes).toEqual([]);
});

test("with a wrong key it apologises, and does not say that nothing was found", async () => {
  const { say, codes } = await chat("wrong");
  expect([await say("SearchBooks", { query: "Emma" }), codes]).toEqual([
    expect.stringContaining("can't reach"),
    ["connector-failed"],
  ]);
});

test("its own tests pass and reach every card, branch and locale", async () => {
  const { exited, output } = runScript("dist/cli/main.js", ["test", inProject("examples/library-chat"), "--coverage"]);
  expect([await exited, output.stdout]).toEqual([0, expect.stringContaining("Coverage: 100%")]);
});

test("its build asks the catalogue that a Worker's env names", async () => {
  const out = folderWith({});
  const args = ["build", inProject("examples/library-chat"), "--out", out, "--target", "worker"];
  expect(await runScript("dist/cli/main.js", args).exited).toBe(0);
  const { url } = await runServer("examples/library-chat/catalogue.mjs");
  const env = { CATALOGUE_ORIGIN: url, CATALOGUE_KEY: "demo", CUECARD_DIALOGFLOW_SECRET: SECRET };
  const { default: worker } = await import(join(out, "index.mjs"));
  const response = await worker.fetch(post(esRequest("SearchBooks", { query: "Emma" }), SECRET_HEADER), env);
  expect((await response.json()).fulfillmentText).toContain("on the shelf at Central.");
});
