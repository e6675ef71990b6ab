import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { formatDiagnostic } from "../diagnostics/format.js";
import { escapeXmlAttribute } from "../markup/escape.js";
import type { Coverage } from "./coverage.js";
import type { TestResult, TestRun } from "./run.js";

/** Gives a skill's file by the path that the report's reader needs. */
type PathOf = (file: string) => string;

export function groupByFile<Item>(items: Item[], fileOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(fileOf(item))?.push(item)) groups.set(fileOf(item), [item]);
  return [...groups];
}

export function countFailed(results: TestResult[]): number {
  return results.filter(({ failures }) => failures.length > 0).length;
}

/** The warnings of a test's replies. */
export function warningsOf({ played }: TestResult): Diagnostic[] {
  return played.flatMap(({ reply }) => reply?.diagnostics ?? []).filter(({ severity }) => severity !== "error");
}

function withPath(diagnostic: Diagnostic, pathOf: PathOf): Diagnostic {
  return { ...diagnostic, file: diagnostic.file && pathOf(diagnostic.file) };
}

export function describeFailures({ failures }: TestResult, pathOf: PathOf): string {
  return failures.map((failure) => formatDiagnostic(withPath(failure, pathOf))).join("\n");
}

export function jsonReport({ results, coverage }: TestRun, pathOf: PathOf): string {
  const failed = countFailed(results);
  const tests = results.map((result) => ({
    name: result.test.name,
    file: pathOf(result.test.file),
    line: result.test.at.line,
    passed: result.failures.length === 0,
    failures: result.failures.map((failure) => withPath(failure, pathOf)),
    warnings: warningsOf(result).map((warning) => withPath(warning, pathOf)),
  }));
  const branches = coverage?.branches.map((branch) => ({ ...branch, file: pathOf(branch.file) }));
  const report = { passed: results.length - failed, failed, tests, coverage: coverage && { ...coverage, branches } };
  return JSON.stringify(report, null, 2);
}

export function junitReport({ results }: TestRun, pathOf: PathOf): string {
  const tag = (name: string, attributes: Record<string, string | number | undefined>) => {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
    return `<${name}${given.map(([key, value]) => ` ${key}="${escapeXmlAttribute(String(value))}"`).join("")}>`;
  };
  const seconds = (some: TestResult[]) => (some.reduce((sum, one) => sum + one.milliseconds, 0) / 1000).toFixed(3);
  const totals = (some: TestResult[]) => ({ tests: some.length, failures: countFailed(some), time: seconds(some) });
  const testCase = (result: TestResult) => {
    const { name, file, at } = result.test;
    const [first] = result.failures;
    const details = escapeXmlAttribute(describeFailures(result, pathOf));
    const failure = first ? `${tag("failure", { message: first.message, type: first.code })}${details}</failure>` : "";
    const attributes = { name, classname: file, file: pathOf(file), line: at.line, time: seconds([result]) };
    return `    ${tag("testcase", attributes)}${failure}</testcase>`;
  };
  const suites = groupByFile(results, ({ test }) => test.file).flatMap(([name, some]) => [
    `  ${tag("testsuite", { name, ...totals(some) })}`,
    ...some.map(testCase),
    "  </testsuite>",
  ]);
  const root = tag("testsuites", { name: "cuecard", ...totals(results) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, "</testsuites>", ""].join("\n");
}

/** A line counts as reached only when every branch that starts on it is. */
export function lcovReport({ branches }: Coverage, pathOf: PathOf): string {
  const records = groupByFile(branches, ({ file }) => file).flatMap(([file, some]) => {
    const lines = new Map<number, number>();
    for (const { line, hits } of some) lines.set(line, Math.min(hits, lines.get(line) ?? hits));
    return [
      "TN:",
      `SF:${pathOf(file)}`,
      ...some.map(({ line, hits }, index) => `BRDA:${line},0,${index},${hits}`),
      `BRF:${some.length}`,
      `BRH:${some.filter(({ hits }) => hits > 0).length}`,
      ...Array.from(lines, ([line, hits]) => `DA:${line},${hits}`),
      `LF:${lines.size}`,
      `LH:${[...lines.values()].filter((hits) => hits > 0).length}`,
      "end_of_record",
    ];
  });
  return `${records.join("\n")}\n`;
}
