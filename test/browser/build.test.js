import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { build, storeRequest } from "../build/support.js";
import { inProject } from "../support/folder.js";
import { expectText, openPage } from "./browser.js";

const main = `
  const violations = [];
  document.addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
  const { skill } = await import("./index.mjs");
  const { response } = await skill.respond(${JSON.stringify(storeRequest("alexa"))});
  // This one must be refused, and it is reported after any of the build's.
  try { new Function(""); } catch {}
  await new Promise((resolve) => document.addEventListener("securitypolicyviolation", resolve));
  document.querySelector("output").textContent = JSON.stringify({ title: response.card.title, violations });`;

test("a build answers under a strict content security policy", async () => {
  const { code } = build(inProject("examples/store-finder"), "--target", "worker");
  const scripts = { "/main.mjs": main, "/index.mjs": code };
  const server = createServer(({ url }, response) => {
    response.setHeader("content-security-policy", "default-src 'none'; script-src 'self'; img-src data:");
    response.setHeader("content-type", scripts[url] ? "text/javascript" : "text/html");
    response.end(
      scripts[url] ?? '<link rel="icon" href="data:,"><output></output><script type="module" src="main.mjs"></script>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const output = (await openPage(`http://127.0.0.1:${server.address().port}/`)).locator("output");
  await expectText(output).not.toBe("");
  expect(JSON.parse(await output.innerText())).toEqual({ title: "5 stores near you", violations: ["eval"] });
});
