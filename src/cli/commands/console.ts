import { openInBrowser } from "../../console/server/browser.js";
import { startConsole } from "../../console/server/server.js";
import { defineCommand, SKILL_ARGUMENT } from "../command.js";

export const command = defineCommand({
  argument: SKILL_ARGUMENT,
  flags: {
    port: { value: "port", range: [0, 65535], summary: "The port on loopback (default 4100; 0 takes a free one)" },
    "no-open": { summary: "Do not open the browser" },
  },
  examples: ["cuecard console my-skill"],
  async run(folder, { port = 4100, "no-open": noOpen }, terminal) {
    const { url } = await startConsole(folder, port);
    terminal.print(`The console is at ${url}`);
    if (!noOpen && process.stdout.isTTY) openInBrowser(url);
    // The server keeps the process alive.
    return 0;
  },
});
