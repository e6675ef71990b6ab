import { Empty } from "../parts/empty.js";
import { ProblemCount, Problems } from "../parts/problem.js";
import { Tabs } from "../parts/tabs.js";
import { state, update } from "../state/store.js";
import { ContextTree } from "./context-tree.js";
import { DataPanel } from "./data-panel.js";
import { HelperTree } from "./helper-tree.js";
import { TestBadge, TestPanel } from "./test-panel.js";

function ProblemPanel() {
  const { diagnostics } = state.checked;
  if (diagnostics.length === 0) return <Empty title="No problems">The skill is checked as you type.</Empty>;
  return (
    <div class="padded">
      <Problems diagnostics={diagnostics} />
    </div>
  );
}

const PANELS = { Data: DataPanel, Context: ContextTree, Helpers: HelperTree, Problems: ProblemPanel, Tests: TestPanel };

export function Tools() {
  return (
    <Tabs
      label="Tools"
      class="tools"
      panels={PANELS}
      badges={{ Problems: <ProblemCount diagnostics={state.checked.diagnostics} />, Tests: <TestBadge /> }}
      current={state.toolTab}
      onChoose={(toolTab) => update({ toolTab })}
    />
  );
}
