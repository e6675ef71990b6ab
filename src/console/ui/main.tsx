import "../../preview/index.js";
import { render } from "preact";
import { App } from "./app.js";
import { save, saveAll } from "./state/files.js";
import { notifyFault } from "./state/notice.js";
import { start } from "./state/refresh.js";
import { onChange, state } from "./state/store.js";
import { runTests } from "./state/tests.js";

const hasDrafts = () => Object.keys(state.drafts).length > 0;

addEventListener("beforeunload", (event) => hasDrafts() && event.preventDefault());

// In the capture phase, ahead of the editor's own keys.
addEventListener(
  "keydown",
  (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "s" && key !== "enter")) return;
    event.preventDefault();
    if (state.dialog) return;
    if (key === "enter") void runTests();
    else if (event.shiftKey) void saveAll();
    else if (state.openPath) void save(state.openPath);
  },
  true,
);

onChange(["drafts", "skillName"], () => {
  document.title = `${hasDrafts() ? "• " : ""}${state.skillName} · Cuecard console`;
});

render(<App />, document.body);
start().catch(notifyFault);
