import { Decoration, EditorView } from "@codemirror/view";

/** Keeps the wrapped part of a long line under its start, so that the YAML's shape stays plain. */
export const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines }, (_, index) => {
      const { text, from } = doc.line(index + 1);
      const hang = Math.min(24, text.search(/[^ ]|$/) + 2);
      return Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }).range(from);
    }),
  ),
);
