import { render } from "preact";
import type { HelperReference } from "../../helpers/reference.js";
import { state } from "./state/store.js";

export function allHelpers(): HelperReference[] {
  return [...state.overview.customHelpers, ...state.reference.helpers];
}

/** The call, as a CodeMirror snippet with a field for each required argument. */
export function snippetOf({ parameters, names }: HelperReference, name = names[0]): string {
  const fields = parameters
    .filter(({ optional, rest }) => rest || !optional)
    .map((parameter) => `#{${parameter.name}}`);
  return [name, ...fields].join(" ");
}

export function HelperDocs({ helper }: { helper: HelperReference }) {
  const { usage, summary, names, examples } = helper;
  return (
    <div class="helper-docs">
      <code class="usage">{usage}</code>
      <p>
        {summary.split("`").map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
        {names.length > 1 && ` Also written ${names.slice(1).join(", ")}.`}
      </p>
      {examples.slice(0, 2).map(({ template, output, options }) => (
        <div key={template} class="example">
          <code>{template}</code>
          <samp>
            {output}
            {options?.locale ? ` (${options.locale})` : ""}
          </samp>
        </div>
      ))}
    </div>
  );
}

export function helperDocsElement(helper: HelperReference): HTMLElement {
  const element = document.createElement("div");
  render(<HelperDocs helper={helper} />, element);
  return element;
}
