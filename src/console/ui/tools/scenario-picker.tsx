import { cardAt, chooseBlankData, chooseScenario, currentScenario } from "../state/navigate.js";
import { state, update } from "../state/store.js";

const EDITED = "edited";

function choose(id: string): void {
  update({ ownConditions: {} });
  const scenario = state.overview.scenarios.find((candidate) => candidate.id === id);
  if (scenario) chooseScenario(scenario);
  else chooseBlankData(cardAt(state.openPath, state.cursorLine));
}

export function ScenarioPicker() {
  const { scenarios } = state.overview;
  const current = currentScenario();
  return (
    <label class="scenario-picker">
      <span>Preview with</span>
      <select
        value={state.dataEdited ? EDITED : (current?.id ?? "")}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {state.dataEdited && <option value={EDITED}>{current ? `${current.label} (edited)` : "Edited data"}</option>}
        <option value="">No data</option>
        {[...new Set(scenarios.map(({ file }) => file))].map((file) => (
          <optgroup key={file} label={file}>
            {scenarios
              .filter((scenario) => scenario.file === file)
              .map(({ id, label }) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}
