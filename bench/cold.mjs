import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildOf, here } from "./builds.mjs";
import { figure, median, printTable, RATIO_HEAD, ratioRow } from "./measure.mjs";
import { PROMPT, WORDS } from "./reference.mjs";

const ROUNDS = 15;

export function run() {
  const reference = buildOf("reference");
  const builds = { built: reference, builtZip: buildOf("zip") };
  const runs = { bare: [], built: [], ask: [], obvious: [], builtZip: [], obviousZip: [], render: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, results] of Object.entries(runs)) {
      const build = builds[name] ? [pathToFileURL(builds[name]).href] : [];
      results.push(JSON.parse(execFileSync(process.execPath, [here("cold-start.mjs"), name, ...build])));
    }
    strictEqual(runs.built[round].answer, `<speak>${WORDS} ${PROMPT}</speak>`);
    strictEqual(runs.render[round].answer, runs.obvious[round].answer);
    strictEqual(runs.builtZip[round].answer, runs.obviousZip[round].answer);
  }

  const ms = (name) => median(runs[name].map((result) => result.ms));
  const rss = (name) => median(runs[name].map((result) => result.megabytes));
  const added = (name) => figure(rss(name) - rss("bare"), "MB");
  const row = (measure, ours, against, theirs, most) => ratioRow(measure, ms(ours), against, ms(theirs), "ms", most);
  printTable(RATIO_HEAD, [
    row("Import to first reply, built", "built", "ask-sdk-core saying hello", "ask", 0.75),
    row("Import to first reply, built", "built", "the obvious stack", "obvious", 0.05),
    row("The same with getZipcode and distance", "builtZip", "the obvious stack", "obviousZip", 0.1),
    row("Import to first render, no build", "render", "the obvious stack", "obvious", 0.15),
  ]);
  printTable(
    ["Size", "Cuecard", "The obvious stack", "Goal"],
    [
      ["Memory over bare Node, built", added("built"), added("obvious"), ""],
      ["The same with getZipcode and distance", added("builtZip"), added("obviousZip"), "25 MB"],
      ["Built reference skill", figure(statSync(reference).size / 1000, "KB"), "", "100 KB"],
    ],
  );
}
