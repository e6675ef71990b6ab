import type { Position } from "../diagnostics/diagnostic.js";
import { asPath, descendants, hasArguments, isLiteral, partialName, simpleName } from "./ast.js";
import type { ParsedTemplate } from "./parse.js";

/** What a template and the partials that it can reach name. */
export interface Outline {
  /** Names used with arguments or in parentheses. */
  called: Set<string>;
  /** Names used alone. */
  bare: Set<string>;
  paths: string[][];
  partials: Map<string, ParsedTemplate>;
  missingPartials: { name: string; at: Position }[];
}

export function outlineOf(
  root: ParsedTemplate,
  parsePartial: (name: string) => ParsedTemplate | undefined,
  allPartials: readonly string[],
): Outline {
  const outline: Outline = { called: new Set(), bare: new Set(), paths: [], partials: new Map(), missingPartials: [] };
  const inline = new Set(["@partial-block"]);
  const templates = new Set([root]);

  function reach(name: string): boolean {
    const partial = parsePartial(name);
    if (!partial) return false;
    outline.partials.set(name, partial);
    templates.add(partial);
    return true;
  }

  // A name from data could be any partial's. Those come last, and what they lack is an error only if they are called.
  let anyName = false;
  let certain = true;
  let visited = 0;
  for (const template of templates) {
    for (const node of descendants(template.ast)) {
      if (node.type === "PathExpression") {
        outline.bare.add(simpleName(node) ?? "");
        outline.paths.push(node.data && node.parts[0] === "root" ? node.parts.slice(1) : node.parts);
      } else if ("name" in node) {
        const name = partialName(node);
        if (name === undefined) anyName = true;
        else if (!reach(name) && !node.program && certain)
          outline.missingPartials.push({ name, at: template.locate(template.tagOf(node).offset) });
      } else if (node.type === "DecoratorBlock") {
        const [name] = node.params;
        if (name && isLiteral(name)) inline.add(String(name.value));
      } else if ("path" in node && (node.type === "SubExpression" || hasArguments(node))) {
        outline.called.add(asPath(node.path).original);
      }
    }
    if (++visited === templates.size && anyName && certain) {
      certain = false;
      allPartials.forEach(reach);
    }
  }
  return { ...outline, missingPartials: outline.missingPartials.filter(({ name }) => !inline.has(name)) };
}
