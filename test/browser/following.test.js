import { expect, test } from "vitest";
import { TEA_SHOP } from "../console/skill.js";
import { expectText } from "./browser.js";
import { openConsole } from "./console.js";

const files = {
  ...TEA_SHOP,
  "cards/Basics.yaml": `- intent: Help
  speech: "{{t 'help'}}"

- intent: Stop
  speech: "{{> leave}}"
`,
  "partials/leave.hbs": "{{t 'end.bye'}} {{> motto}}",
  "partials/motto.hbs": "Keep it hot.",
  "locales/en.yaml": "help: Ask for a tea.\nend:\n  bye: Goodbye.\n",
  "locales/de.yaml": "help: Frag nach Tee.\nend:\n  bye: Bis bald.\n",
  "tests/talk.yaml": "- name: talks\n  turns:\n    - intent: Launch\n    - intent: Help\n",
};

test("the preview follows the cursor through cards, tests, partials and messages", async () => {
  const { editor, speech, button } = await openConsole("cards/Basics.yaml", { files });
  const clickLine = (hasText) => editor.locator(".cm-line", { hasText }).click();
  await expectText(speech).toContain("Ask for a tea.");
  await clickLine("intent: Stop");
  await expectText(speech).toContain("Goodbye.");

  await button("talk").click();
  await expectText(speech).toContain("Welcome");
  await clickLine("intent: Help");
  await expectText(speech).toContain("Ask for a tea.");

  await button("motto").click();
  await expectText(speech).toContain("Goodbye. Keep it hot.");

  await button("de").click();
  await expectText(speech).toContain("Frag nach Tee.");
  await clickLine("bye:");
  await expectText(speech).toContain("Bis bald.");
});

test("a card is previewed as soon as it is typed, with its inputs to fill in", async () => {
  const { editor, speech, tools } = await openConsole("cards/Basics.yaml", { files });
  await editor.fill("- intent: Brew\n  speech: Brewing {{inputs.cups}}.");
  await expectText(speech).toContain("Brewing");
  await expectText(tools.getByRole("textbox")).toMatch(/intent: Brew\s+inputs:\s+cups:/);
});

test("the user's locale stays from card to card, and replays the conversation", async () => {
  const { page, speech, tools, button, showTab, send } = await openConsole("cards/Basics.yaml", { files });
  await showTab("Conversation");
  await send("Help");
  await expectText(page.getByRole("log")).toContain("Ask for a tea.");
  await tools.getByLabel("Locale").fill("de-DE");
  await expectText(page.getByRole("log")).toContain("Frag nach Tee.");
  await showTab("Preview");
  await button("Stop").click();
  await expectText(speech).toContain("Bis bald.");
});

test("cards stay listed while their file's YAML is broken", async () => {
  const { page, sidebar, typeAtEnd } = await openConsole("cards/Basics.yaml", { files });
  const surveyed = page.waitForResponse(
    (response) => response.url().endsWith("overview") && response.request().postData().includes("unclosed"),
  );
  await typeAtEnd("'unclosed");
  await (await surveyed).finished();
  await expectText(sidebar).toMatch(/Stop\s+1\s+problem/);
  expect(await sidebar.innerText()).not.toContain("Basics");
});

test("Alexa's JSON says when it is for a device with no display", async () => {
  const menuTest = { "tests/menu.yaml": "- name: lists\n  intent: Menu\n" };
  const { reply, button, showTab } = await openConsole("cards/Menu.yaml", { files: { ...TEA_SHOP, ...menuTest } });
  await showTab("JSON");
  await button("Add a display").click();
  await expectText(reply).toContain("Alexa.Presentation.APL.RenderDocument");
});
