import { loadSkill } from "cuecard/node";
import { expect, test } from "vitest";
import { pathOf, runScript, runServer } from "../webhook/process.js";
import { esRequest } from "../webhook/support.js";

async function chat(CATALOGUE_KEY) {
  const { url } = await runServer("examples/library-chat/catalogue.mjs");
  const codes = [];
  const onDiagnostic = ({ code }) => codes.push(code);
  const skill = await loadSkill(pathOf("examples/library-chat"), {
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
  const { exited, output } = runScript("dist/cli/main.js", ["test", pathOf("examples/library-chat"), "--coverage"]);
  expect([await exited, output.stdout]).toEqual([0, expect.stringContaining("Coverage: 100%")]);
});
