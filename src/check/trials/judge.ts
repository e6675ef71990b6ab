// Which of the faults in one outcome are the skill's, and not of data that was made up.

import { type Finding, placeKey } from "../findings.js";
import { checkQuestion, listen } from "../rules/ear.js";
import { checkSentences } from "../rules/sentences.js";
import { checkReplySsml, dialectOf, isOfSsml } from "../rules/ssml.js";
import { keysAlong, pathKey } from "../study/paths.js";
import type { Trial } from "./data.js";
import type { Edge } from "./edges.js";
import { MADE_UP } from "./invent.js";
import type { Outcome } from "./stage.js";

// These come of how the turn is staged, or are another rule's to judge.
const STAGED = /^(?:no-card|missing-fixture|unknown-slot)$/;
// These are in the author's text, whatever the data.
const OF_THE_TEXT =
  /^(?:ssml-(?!refused)|too-many-audio|missing-space|spoken-url|\w+-microphone|text-without|long-speech|too-long|left-out|connector-not-run|partial.*limit)/;

function faultsOf(outcome: Outcome): Finding[] {
  const { diagnostics, view } = outcome;
  const platform = dialectOf(view).name;
  const reported = diagnostics.filter(({ severity, code, message }) => {
    if (severity === "info" || STAGED.test(code)) return false;
    // A card may well have what only Alexa can do, such as a stream.
    if (code === "left-out") return view.platform === "alexa";
    return !(isOfSsml(code) && message.includes(platform));
  });
  const gaps = new Set(reported.map(placeKey));
  const found = [...checkSentences(outcome), ...listen(outcome), ...checkQuestion(outcome), ...checkReplySsml(outcome)];
  return [...reported, ...found.filter((one) => one.code !== "sentence-hole" || !gaps.has(placeKey(one)))];
}

const keyOf = (finding: Finding) => `${finding.code} ${placeKey(finding)}`;

/** Of a turn as it stands. */
export function judgeTrial(trial: Trial, outcome: Outcome): Finding[] {
  return faultsOf(outcome).filter(({ code }) => !trial.madeUp || OF_THE_TEXT.test(code));
}

/** Of an edge case, given the outcome without its change. */
export function judgeEdge(trial: Trial, edge: Edge, outcome: Outcome, before: Outcome | undefined): Finding[] {
  const faults = faultsOf(outcome).filter(({ code }) => edge.only?.test(code) ?? true);
  if (faults.length === 0) return faults;
  const known = new Set((before ? faultsOf(before) : []).map(keyOf));
  const printedBefore = new Set(before?.printed.map(({ at }) => placeKey(at)));
  const changed = pathKey(edge.path);
  const readsChange = (place: string) =>
    outcome.card.reads.some(({ at, data = [] }) => placeKey(at) === place && keysAlong(data).includes(changed));
  return faults.filter((fault) => {
    if (known.has(keyOf(fault))) return false;
    if (!trial.madeUp || edge.only || OF_THE_TEXT.test(fault.code)) return true;
    // The change may only have led to a branch where the made-up data does not fit.
    const place = placeKey(fault);
    return !fault.message.includes(MADE_UP) && (printedBefore.has(place) || readsChange(place));
  });
}
