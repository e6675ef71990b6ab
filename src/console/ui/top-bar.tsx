import { Icon } from "./parts/icon.js";
import { counted, shortcut } from "./parts/words.js";
import { saveAll } from "./state/files.js";
import { state } from "./state/store.js";
import { runTests } from "./state/tests.js";
import { ScenarioPicker } from "./tools/scenario-picker.js";

export function TopBar() {
  const unsaved = Object.keys(state.drafts).length;
  return (
    <header class="top-bar">
      <img src="icon.svg" alt="Cuecard" width="20" height="20" />
      <h1>{state.overview.name ?? (state.skillName || "Cuecard")}</h1>
      {!state.connected && (
        <span class="offline" role="alert">
          <Icon name="warning" /> The server has stopped. Start it again; your unsaved text stays here.
        </span>
      )}
      <span class="spacer" />
      {unsaved > 0 && (
        <button type="button" class="button quiet" title={shortcut("Shift+S")} onClick={saveAll}>
          Save all ({counted(unsaved, "file")})
        </button>
      )}
      <button type="button" class="button" title={shortcut("Enter")} onClick={runTests}>
        <Icon name="check" /> {state.testing ? "Running…" : "Run tests"}
      </button>
      <ScenarioPicker />
    </header>
  );
}
