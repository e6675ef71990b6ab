import { hoverTooltip } from "@codemirror/view";
import { allHelpers, helperDocsElement } from "../helper-docs.js";
import { state } from "../state/store.js";
import { summaryOf } from "../values.js";
import { scopesAt, valueAt } from "./data-scope.js";
import { templateTokens } from "./tokens.js";

function valueElement(value: unknown): HTMLElement {
  return Object.assign(document.createElement("code"), { className: "helper-docs", textContent: summaryOf(value) });
}

/** Over a helper, its docs; over a path, its value in the current data. */
export const templateHover = hoverTooltip(({ state: { doc } }, position) => {
  const token = [...templateTokens(doc.toString())].findLast(({ from, to }) => from <= position && position < to);
  if (!token) return null;
  const word = doc.sliceString(token.from, token.to);
  const helper = token.kind === "helper" ? allHelpers().find(({ names }) => names.includes(word)) : undefined;
  const value = token.kind === "path" ? valueAt(scopesAt(doc, position, state.rendering?.context), word) : undefined;
  if (!helper && value === undefined) return null;
  const create = () => ({ dom: helper ? helperDocsElement(helper) : valueElement(value) });
  return { pos: token.from, end: token.to, create };
});
