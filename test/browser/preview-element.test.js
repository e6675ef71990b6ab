import { context } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inProject } from "../support/folder.js";
import { expectText, openPage } from "./browser.js";

const folder = inProject("examples/browser-preview");
let bundler;
let url;

// As the example says to serve it.
beforeAll(async () => {
  const options = {
    entryPoints: ["main.js"],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "dist",
    write: false,
  };
  bundler = await context({ absWorkingDir: folder, ...options });
  url = `http://127.0.0.1:${(await bundler.serve({ host: "127.0.0.1", port: 0, servedir: folder })).port}/`;
});
afterAll(() => bundler.dispose());

const screenOf = (page, device) => page.frameLocator(`[device=${device}] iframe`).locator("body");

async function openExample() {
  const page = await openPage(url);
  await expectText(screenOf(page, "wide")).toContain("3 teas today");
  const show = (reply) =>
    page.locator("[device=wide]").evaluate((element, value) => Object.assign(element, { reply: value }), reply);
  return { page, show };
}

test("the example renders a card wholly in the browser", async () => {
  const { page } = await openExample();
  await expectText(page.locator("output")).toBe("Today we have Assam, Earl Grey, and Sencha. Which would you like?");
  await page.getByLabel("Title").fill("{{uppercase 'menu'}}");
  for (const device of ["wide", "round", "chat"])
    await expectText(screenOf(page, device)).toMatch(/^MENU\s+Assam\s+\$3\.50/);
  await page.getByLabel("Title").fill("{{nope 1}}");
  await expectText(page.locator("output")).toContain('There is no helper "nope".');
});

test("a screen's markup runs no script and goes nowhere", async () => {
  const { page, show } = await openExample();
  const html = `<script>parent.ran = true</script><img src="missing.png" onerror="parent.ran = true">
    <meta http-equiv="refresh" content="0; url=main.js"><form action="main.js"><button>Submit</button></form>
    <a href="javascript:parent.ran = true">Script</a> <a href="main.js" target="_top">Top</a> <a href="main.js" target="_self">Self</a>`;
  await show({ text: "", screen: { html } });
  const screen = screenOf(page, "wide");
  await screen.locator("img.broken").waitFor();
  for (const text of ["Submit", "Script", "Top", "Self"]) await screen.getByText(text, { exact: true }).click();
  expect(await page.evaluate("window.ran")).toBeUndefined();
  expect(page.frames().map((frame) => frame.url())).toEqual([url, "about:srcdoc", "about:srcdoc", "about:srcdoc"]);
  expect(await page.locator("[device=wide] iframe").getAttribute("sandbox")).toBe("allow-same-origin");
});

test("it follows its device and its reply, whose text stays text", async () => {
  const { page, show } = await openExample();
  const element = page.locator("cuecard-preview").first();
  await show({ text: "<b>Hello</b>" });
  await expectText(element.locator(".caption")).toBe("Voice only");
  await element.evaluate((preview) => Object.assign(preview, { device: "chat" }));
  await expectText(element.locator(".bubble")).toBe("<b>Hello</b>");
});

test("it takes a reply that was set before it was upgraded, and survives a move", async () => {
  const { page } = await openExample();
  await page.evaluate(() => {
    const early = document.implementation.createHTMLDocument().createElement("cuecard-preview");
    Object.assign(early, { id: "early", device: "round", reply: { text: "", screen: { html: "<h1>Early</h1>" } } });
    document.body.append(early);
    document.body.prepend(early);
  });
  await expectText(page.frameLocator("#early[device=round] iframe").locator("h1")).toBe("Early");
});
