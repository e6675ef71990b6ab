import { relative, resolve } from "node:path";
import { openFolder } from "../node/folder.js";
import { badOption } from "../runtime/settings.js";
import { openForTests } from "./play.js";
import { noTests, readTests } from "./read-tests.js";
import { describeFailures } from "./reports.js";
import { runTest } from "./run.js";

/**
 * Registers each of a skill's YAML tests with the `test` function of Vitest, Jest or `node:test`.
 *
 * @example
 * import { test } from "vitest";
 * testSkill("./my-skill", test);
 */
export function testSkill(skill: string | URL, test: (name: string, run: () => Promise<void>) => unknown): void {
  if (typeof test !== "function") {
    throw badOption("testSkill needs your test runner's test function.", 'Call testSkill("./my-skill", test).');
  }
  const folder = openFolder(skill);
  const tests = readTests(folder);
  if (tests.length === 0) throw noTests();
  const open = openForTests(folder.root);
  for (const one of tests) {
    test(`${one.file}: ${one.name}`, async () => {
      const result = await runTest(await open(), one);
      const failures = describeFailures(result, (file) => relative(".", resolve(folder.root, file)));
      if (failures) throw new Error(failures);
    });
  }
}
