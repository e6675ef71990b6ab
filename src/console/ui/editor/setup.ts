import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { yaml } from "@codemirror/lang-yaml";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { SkillFile } from "../../protocol.js";
import { completeFields } from "./complete-fields.js";
import { completeTemplate } from "./complete-template.js";
import { codeColours, templateColours } from "./highlight.js";
import { templateHover } from "./hover.js";
import { lineMarks } from "./marks.js";
import { hangingIndent } from "./wrapping.js";

// By itself, CodeMirror lets Tab leave only after an Escape that had nothing to close, not even a pending completion.
const escapeFreesTab = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key === "Escape") view.setTabFocusMode(10_000);
  },
});

/** What every editor on the page has. */
export function basics(label: string): Extension {
  return [
    history(),
    codeColours,
    highlightSpecialChars(),
    EditorView.lineWrapping,
    hangingIndent,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    keymap.of([...defaultKeymap, ...historyKeymap]),
  ];
}

export function fileExtensions({ path, kind }: SkillFile): Extension {
  const hasTemplates = kind !== "test" && kind !== "messages";
  return [
    // Quotes are left out: in prose they are mostly apostrophes.
    Prec.high(
      EditorState.languageData.of(() => [{ closeBrackets: { brackets: ["{", "(", "["], before: ")]}\"'.,:;!?<" } }]),
    ),
    closeBrackets(),
    keymap.of([...closeBracketsKeymap, ...lintKeymap, { key: "Tab", run: acceptCompletion }, indentWithTab]),
    escapeFreesTab,
    basics(`Text of ${path}`),
    kind === "partial" ? [] : path.endsWith(".json") ? json() : yaml(),
    hasTemplates ? [templateColours, templateHover] : [],
    autocompletion({ override: [completeFields(kind), ...(hasTemplates ? [completeTemplate] : [])] }),
    lineNumbers(),
    lineMarks,
    highlightActiveLine(),
  ];
}

/** Changes only the part that differs, so that the cursor stays where it was. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  let start = 0;
  let tail = 0;
  while (old[start] === text[start]) start++;
  while (start + tail < Math.min(old.length, text.length) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from: start, to: old.length - tail, insert: text.slice(start, text.length - tail) } });
}
