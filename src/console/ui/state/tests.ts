import { call } from "../api.js";
import { createFile, fileAt, saveAll, textOf } from "./files.js";
import { notify, notifyFault } from "./notice.js";
import { state, update } from "./store.js";

export async function runTests(): Promise<void> {
  if (state.testing) return;
  const { drafts } = state;
  const texts = Object.fromEntries(state.files.map(({ path }) => [path, textOf(path)]));
  update({ testing: true, toolTab: "Tests" });
  try {
    update({ testRun: { ...(await call("test", { drafts })), texts } });
  } catch (error) {
    notifyFault(error);
  }
  update({ testing: false });
}

/** A file of its own for each conversation, so that no other test is touched. */
export function pathForTest(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["conversation"];
  const stem = `tests/${words.slice(0, 8).join("-").slice(0, 60)}`;
  let path = `${stem}.yaml`;
  for (let count = 2; fileAt(path); count++) path = `${stem}-${count}.yaml`;
  return path;
}

export async function saveConversationAsTest(name: string): Promise<void> {
  // The test expects what the drafts give, and would fail without them.
  if (!(await saveAll())) return;
  const path = pathForTest(name);
  await createFile(path, await call("recordTest", { drafts: state.drafts, steps: state.steps, name }));
  notify(`Saved ${path}`);
  void runTests();
}
