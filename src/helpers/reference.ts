// The built-in helpers as plain data, for the manual, the command line, the checker and the editor's completions.

import { type ParameterInfo, parametersOf, usageOf } from "../runtime/arguments.js";
import type { Helper, HelperExample, NamedOptions } from "../runtime/helper.js";
import { BUILT_INS, builtIn, loadBuiltIns } from "./built-ins.js";

export interface HelperReference {
  /** The main name first, then its aliases. */
  names: [string, ...string[]];
  family: string;
  /** For a keyword such as `case`: the helper whose block it stands in. */
  inside?: string;
  /** Such as `showList list [lastWord=]`. It starts with `#` where the helper works only as a block. */
  usage: string;
  summary: string;
  parameters: ParameterInfo[];
  /** Each named option's type. */
  options: NamedOptions;
  /** Whether it takes other named arguments too. */
  moreOptions: boolean;
  examples: readonly HelperExample[];
}

/** Loads every built-in helper, the heavy ones too. They come by family and name; keywords follow their helper. */
export async function loadReference(): Promise<HelperReference[]> {
  await loadBuiltIns(BUILT_INS.keys());
  const familyOf = (name: string) => BUILT_INS.get(name)?.module.path.split("/")[0] ?? "";
  const sortKey = (name: string) => `${familyOf(name)} ${name.toLowerCase()}`;
  return groupAliases(Array.from(BUILT_INS.keys(), (name) => [name, builtIn(name) as Helper]))
    .sort(([, [a]], [, [b]]) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .flatMap(([helper, names]) => [
      describeHelper(helper, names, familyOf(names[0])),
      ...groupAliases(Object.entries(helper.keywords ?? {})).map(([keyword, keywordNames]) =>
        describeHelper(keyword, keywordNames, familyOf(names[0]), names[0]),
      ),
    ]);
}

function groupAliases(named: [string, Helper][]): [Helper, HelperReference["names"]][] {
  const groups = new Map<Helper, HelperReference["names"]>();
  for (const [name, helper] of named) groups.set(helper, [...(groups.get(helper) ?? []), name]);
  return [...groups];
}

export function describeHelper(
  helper: Helper,
  names: HelperReference["names"],
  family: string,
  inside?: string,
): HelperReference {
  const { summary = "", options = {}, moreOptions = false, examples = [] } = helper;
  const usage = `${inside || helper.block === "required" ? "#" : ""}${usageOf(names[0], helper)}`;
  const parameters = parametersOf(helper);
  return { names, family, ...(inside && { inside }), usage, summary, parameters, options, moreOptions, examples };
}

/** The helpers whose name, family or summary holds a word: those so named first, then those with it in a name. */
export function searchReference(reference: readonly HelperReference[], word: string): HelperReference[] {
  const wanted = word.toLowerCase();
  const rankOf = ({ names, family, summary }: HelperReference) => {
    const lowered = names.map((name) => name.toLowerCase());
    if (lowered.includes(wanted)) return 3;
    if (lowered.some((name) => name.includes(wanted))) return 2;
    return Number(family === wanted || summary.toLowerCase().includes(wanted));
  };
  return reference.filter(rankOf).sort((a, b) => rankOf(b) - rankOf(a));
}

/** An example as the manual and the command line show it: its data and options, the template, and the output. */
export function exampleText({ template, data, options, output }: HelperExample): string {
  const given = Object.entries({ data, options }).filter(([, value]) => value !== undefined);
  const notes = given.map(([name, value]) => `{{!-- ${name}: ${JSON.stringify(value)} --}}`);
  // Quotes show what the eye would miss.
  return [...notes, template, `→ ${/^$|^\s|\s$|\n/.test(output) ? JSON.stringify(output) : output}`].join("\n");
}
