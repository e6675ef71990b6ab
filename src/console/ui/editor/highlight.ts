import { syntaxHighlighting } from "@codemirror/language";
import { Prec } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { EXPRESSION_FIELD, expressionTokens, templateTokens } from "./tokens.js";

export const codeColours = syntaxHighlighting(classHighlighter);

/** The highest precedence makes the innermost spans, whose colour wins over YAML's. */
export const templateColours = Prec.highest(
  EditorView.decorations.compute(["doc"], ({ doc }) => {
    const tokens = [...templateTokens(doc.toString())];
    for (let number = 1; number <= doc.lines; number++) {
      const { text, from } = doc.line(number);
      const [, key, expression] = EXPRESSION_FIELD.exec(text) ?? [];
      if (key && expression) tokens.push(...expressionTokens(expression, from + key.length));
    }
    const marks = tokens.map(({ from, to, kind }) => Decoration.mark({ class: `template-${kind}` }).range(from, to));
    return Decoration.set(marks, true);
  }),
);
