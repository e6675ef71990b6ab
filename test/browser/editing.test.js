import { expect, test } from "vitest";
import { TEA_SHOP } from "../console/skill.js";
import { expectText } from "./browser.js";
import { openConsole } from "./console.js";

test("unsaved text shows on every surface", async () => {
  const { page, editor, speech, reply, button, showTab, read } = await openConsole();
  await expectText(speech).toContain("Welcome to the tea shop.");
  await editor.fill('speech: Fish & chips<break time="1s"/>\nscreen:\n  title: Lunch <b>');
  await expectText(speech).toContain("Fish & chips");
  for (const device of ["wide", "round", "chat"]) {
    await expectText(page.frameLocator(`[device=${device}] iframe`).locator("h1")).toBe("Lunch <b>");
  }
  await button("SSML").click();
  await expectText(speech).toContain('<speak>Fish &amp; chips<break time="1s"/></speak>');
  await showTab("JSON");
  await expectText(reply).toContain('"ssml": "<speak>Fish &amp; chips');
  await button("Dialogflow CX").click();
  await expectText(reply).toContain('"fulfillmentResponse"');
  expect(read("cards/Launch.yaml")).toBe(TEA_SHOP["cards/Launch.yaml"]);
});

test("variants stand side by side", async () => {
  const { reply, showTab } = await openConsole("cards/Menu.yaml");
  await showTab("Variants");
  await expectText(reply.getByRole("listitem").locator("p")).toBe(
    "We have Assam and Sencha. Which one?\nTake your pick. Which one?",
  );
});

test("an error shows in place and keeps the last good preview, until it is mended", async () => {
  const { page, editor, speech, reply, sidebar, tools, showTab } = await openConsole();
  await expectText(speech).toContain("Welcome");
  await editor.fill("speech: Hello {{upercase 'you'}}.");
  await expectText(reply.getByRole("status")).toMatch(/last good preview.*Did you mean "uppercase"/s);
  await expectText(speech).toContain("Welcome");
  await expectText(page.locator(".cm-lintRange-error")).toContain("upercase");
  await expectText(sidebar.getByRole("button", { name: /^Launch/ })).toMatch(/1\s+problem/);
  await showTab("Problems");
  await expectText(tools).toContain("cards/Launch.yaml:1");

  await editor.fill("speech: Hello {{uppercase 'you'}}.");
  await expectText(speech).toContain("Hello YOU.");
  await expectText(reply.getByRole("status")).toBe("");
  await expectText(page.locator(".cm-lintRange-error")).toBe("");
  await expectText(tools).toContain("No problems");
});

test("completes card fields, helpers with their docs, and data paths", async () => {
  const { page, editor, speech, typeAtEnd } = await openConsole();
  const chosen = page.getByRole("listbox", { name: "Completions" }).getByRole("option", { selected: true });
  async function complete(typed, label) {
    await page.keyboard.type(typed);
    await expectText(chosen.locator(".cm-completionLabel")).toBe(label);
    await chosen.click();
  }
  await editor.fill("");
  await typeAtEnd("");
  await complete("spe", "speech");
  await page.keyboard.type("Try {{upperc");
  await expectText(page.locator(".cm-completionInfo")).toMatch(/^uppercase text\n.*capital/s);
  await complete("", "uppercase");
  await complete("conn", "connectors");
  await complete(".te", "teas");
  await complete(".la", "last");
  await complete(".or", "origin");
  await expectText(speech).toContain("Try JAPAN");

  await editor.fill("screen:\n  items:\n    from: connectors.teas\n    ");
  await typeAtEnd("");
  await complete("tit", "title");
  await complete("From {{ori", "origin");
  await expectText(editor).toContain("title: From {{origin}}");
});

test("a click in the context or the helpers writes at the cursor", async () => {
  const { page, editor, speech, tools, showTab, typeAtEnd } = await openConsole("cards/Order.yaml");
  await editor.fill("speech: ");
  await typeAtEnd("");
  await showTab("Helpers");
  await tools.getByRole("searchbox").fill("lowercase");
  await tools.getByRole("button", { name: /^lowercase/ }).click();
  await showTab("Context");
  await page.getByTitle("Insert inputs.tea", { exact: true }).click();
  await expectText(editor).toBe('speech: "{{lowercase inputs.tea}}"');
  await expectText(speech).toContain("assam");
});

test("the data follows the card, and can be chosen and edited", async () => {
  const { page, speech, tools, button } = await openConsole("cards/Order.yaml");
  await expectText(speech).toContain("One Assam.");
  await button("AskForTea").click();
  await tools.getByRole("textbox").fill("intent: Order");
  await expectText(speech).toContain("Which tea?");
  await tools.getByLabel("Locale").fill("de-DE");
  await expectText(speech).toContain("Welchen Tee?");
  await tools.getByRole("textbox").fill("intent: Order\ninputs: { tea: Mate }");
  await expectText(speech).toContain("One Mate.");
  await page.getByLabel("Preview with").selectOption("orders a tea");
  await expectText(speech).toContain("One Assam.");
});

test("a partial is previewed through the card that uses it", async () => {
  const { editor, speech } = await openConsole("partials/thanks.hbs");
  await editor.fill("Enjoy.");
  await expectText(speech).toContain("One Assam. Enjoy.");
});

test("play says the words, and waits at a break", async () => {
  const { page, editor, speech, button } = await openConsole();
  await editor.fill('speech: Ready<break time="4s"/>go');
  await expectText(speech).toMatch(/≈5 s · 40 characters.*Ready go/s);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  // A machine without sound has no voices.
  await page.evaluate(() => {
    window.said = [];
    speechSynthesis.speak = (utterance) => {
      window.said.push(utterance.text);
      utterance.dispatchEvent(new Event("end"));
    };
  });
  await button("Play the speech").click();
  await page.clock.runFor(3900);
  expect(await page.evaluate("said")).toEqual(["Ready"]);
  await page.clock.runFor(200);
  expect(await page.evaluate("said")).toEqual(["Ready", "go"]);
});
