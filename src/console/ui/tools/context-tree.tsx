import { insertAtCursor } from "../editor/file-editor.js";
import { Empty } from "../parts/empty.js";
import { state } from "../state/store.js";
import { entriesOf, summaryOf } from "../values.js";
import { TreeRow } from "./tree-row.js";

const OPEN_AT_FIRST = ["inputs", "connectors", "var", "session"];

export function ContextTree() {
  const context = state.rendering?.context;
  if (!context) return <Empty title="No context yet">It shows here once a card has answered.</Empty>;
  return <ul class="tree padded">{rowsOf(context, "")}</ul>;
}

function rowsOf(parent: unknown, prefix: string) {
  return entriesOf(parent).map(([key, value]) => {
    const path = prefix + (/^[\p{L}\p{N}_$-]+$/u.test(key) ? key : `[${key}]`);
    const literal = path.replace(/[{}]/g, "\\$&");
    return (
      <TreeRow
        key={key}
        name={key}
        detail={summaryOf(value)}
        insert={{ title: `Insert ${path}`, run: () => insertAtCursor(`{{${literal}}}`, literal) }}
        startsOpen={OPEN_AT_FIRST.includes(path)}
        branches={entriesOf(value).length > 0 ? () => rowsOf(value, `${path}.`) : undefined}
      />
    );
  });
}
