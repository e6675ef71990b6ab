import { Empty } from "../parts/empty.js";
import { state } from "../state/store.js";

/** Stands in for a rendering. It is blank in the moment while one is on its way. */
export function NothingYet() {
  if (state.previewFault)
    return <Empty title="Nothing to show yet">Mend the fault below, and the reply shows here.</Empty>;
  return state.data.yaml ? null : <Empty title="Nothing to show yet">Open a card to see and hear its reply.</Empty>;
}
