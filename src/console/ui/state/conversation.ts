import type { Step } from "../../protocol.js";
import { scenarioOfIntent } from "./navigate.js";
import { state, update } from "./store.js";

/** The test or fixture that supplies an intent's connector results, unless the Data tab does. */
export function borrowedScenario(intent: string) {
  return state.dataEdited || state.rendering?.card?.intents.includes(intent) ? undefined : scenarioOfIntent(intent);
}

/** A step that failed makes way for the new one. */
export function send(intent: string, inputs: Step["inputs"]): void {
  const { replies, fault } = state.conversation;
  const before = fault ? state.steps.slice(0, replies.length) : state.steps;
  // One user, on one device.
  const { conditions } = before[0]?.data ?? state.data;
  const { yaml } = borrowedScenario(intent) ?? state.data;
  update({ steps: [...before, { intent, inputs, data: { yaml, conditions } }], conversation: { replies } });
}

export function keepSteps(count: number): void {
  update({ steps: state.steps.slice(0, count), conversation: { replies: state.conversation.replies.slice(0, count) } });
}
