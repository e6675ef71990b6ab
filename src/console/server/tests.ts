import { toDiagnostic } from "../../diagnostics/diagnostic.js";
import { runTests } from "../../testing/run.js";
import type { TestRun } from "../protocol.js";
import type { DraftSkill, DraftTests } from "./workbench.js";

export async function testDrafts({ source, faults }: DraftSkill, { tests }: DraftTests): Promise<TestRun> {
  if (faults.length > 0) {
    return { tests: [], faults: faults.map((fault) => toDiagnostic(fault, "error")), branches: 0, uncovered: [] };
  }
  const { results, coverage } = await runTests(source, tests, { coverage: true });
  const branches = coverage?.branches ?? [];
  return {
    tests: results.map(({ test: { name, file, at }, failures }) => ({ name, file, line: at.line ?? 1, failures })),
    faults: [],
    branches: branches.length,
    uncovered: branches.filter(({ hits }) => hits === 0).map(({ file, line, label }) => ({ file, line, label })),
  };
}
