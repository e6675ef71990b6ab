import type { TestOutcome } from "../../protocol.js";
import { Empty } from "../parts/empty.js";
import { Icon } from "../parts/icon.js";
import { PlaceLink, Problems } from "../parts/problem.js";
import { counted } from "../parts/words.js";
import { textOf } from "../state/files.js";
import { state, update } from "../state/store.js";
import { runTests } from "../state/tests.js";

const hasFailed = ({ failures }: TestOutcome) => failures.length > 0;

const isStale = () => state.files.some(({ path }) => state.testRun?.texts[path] !== textOf(path));

export function TestBadge() {
  const { tests = [], faults = [] } = isStale() ? {} : (state.testRun ?? {});
  const failed = tests.filter(hasFailed).length + faults.length;
  if (failed > 0) return <span class="count error">{failed} failed</span>;
  return tests.length > 0 ? <span class="count passed">{tests.length} passed</span> : null;
}

export function TestPanel() {
  if (!state.testRun) {
    return (
      <Empty
        title={state.testing ? "Running the tests…" : "The tests have not run yet"}
        action={{ label: "Run them now", run: runTests }}
      >
        They run on your unsaved text. The editor then marks each branch that no test reaches.
      </Empty>
    );
  }
  const { tests, faults, branches, uncovered } = state.testRun;
  if (tests.length + faults.length === 0) {
    const action = { label: "Start a conversation", run: () => update({ stageTab: "Conversation" }) };
    return (
      <Empty title="This skill has no tests" action={action}>
        Hold a conversation with it, and save that as a test.
      </Empty>
    );
  }
  const failed = tests.filter(hasFailed);
  const passed = `${tests.length - failed.length} of ${counted(tests.length, "test")} passed`;
  const reached = `${branches - uncovered.length} of ${counted(branches, "branch", "branches")} reached`;
  return (
    <div class="padded test-panel">
      <p class="summary" role="status">
        {faults.length > 0 ? "The tests cannot run until this is mended" : `${passed} · ${reached}`}
        {isStale() && <span> · the text has changed since</span>}
      </p>
      <Problems diagnostics={faults} />
      <ul>
        {failed.map(outcomeRow)}
        {uncovered.map((branch, index) => (
          <li key={index} class="problem warning">
            <Icon name="warning" />
            <p>
              Untested: {branch.label} <PlaceLink {...branch} />
            </p>
          </li>
        ))}
        {tests.filter((test) => !hasFailed(test)).map(outcomeRow)}
      </ul>
    </div>
  );
}

function outcomeRow(test: TestOutcome) {
  return (
    <li key={`${test.file}:${test.line}`} class={`problem ${hasFailed(test) ? "error" : "passed"}`}>
      <Icon name={hasFailed(test) ? "error" : "check"} />
      <div>
        <span class="unseen">{hasFailed(test) ? "Failed: " : "Passed: "}</span>
        {test.name} <PlaceLink {...test} />
        <Problems diagnostics={test.failures} />
      </div>
    </li>
  );
}
