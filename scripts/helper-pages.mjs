const NOTICE = "<!-- Made by `npm run docs` from the definitions in src/helpers/. Edit those. -->";

/** The title of each family's page, and what holds for all of its helpers. The index follows this order. */
const FAMILIES = {
  blocks: ["Blocks", "Handlebars' own helpers. `if` and `unless` also take an [operator](../language.md#operators)."],
  lists: ["Lists and chance", "The `seed` option fixes every random choice."],
  logic: ["Logic", "A test works as a block with `else`, inline and in parentheses."],
  comparison: ["Comparison", "All of these share the one table of [operators](../language.md#operators)."],
  membership: ["Membership", "A test works as a block with `else`, inline and in parentheses."],
  choice: ["Choice", "Blocks that pick among branches. Their keywords have a meaning only inside them."],
  text: ["Text"],
  speech: ["Speech", "A `say…` helper has a [heard and a shown form](../language.md#heard-and-shown)."],
  language: ["Language", "These follow the `locale` option."],
  arithmetic: ["Arithmetic"],
  aggregates: ["Aggregates"],
  numbers: ["Number formats"],
  dates: ["Dates", "[Dates](../dates.md) explains what is read as a date, time zones and patterns."],
  collections: ["Collections", "lodash's functions that need no callback. Those that mutate work on a copy."],
  json: ["JSON"],
  geo: ["Places", "Turf's functions that need no callback. Coordinates are `[longitude, latitude]`."],
  zip: ["ZIP codes"],
  screen: ["Screen", "A helper that makes markup gives it in `html` mode, and its words in the other modes."],
  pictures: [
    "Pictures",
    `In \`html\` mode a picture is inline SVG. In the other modes it is its text alternative, which the examples show.

A chart's rows are \`{label, value}\`, \`{x, y}\`, \`[x, y]\` or plain numbers; \`x=\` and \`y=\` name other fields. A row
without a value is a gap. A chart is 480 by 270 pixels unless \`width\` and \`height\` say otherwise, and shrinks to fit.
\`margin\` is a number, or an object with \`top\`, \`right\`, \`bottom\` and \`left\`. Colours are written as in CSS, and a list
of them may be text with commas. Labels and grid lines take the colour of the page's text.`,
  ],
  debugging: ["Debugging", "These report through `onDiagnostic`, and print nothing."],
};

const TYPES = {
  text: ["text", "Anything that prints"],
  number: ["number", "A number or numeric text"],
  integer: ["whole number", "The same, without a fraction"],
  flag: ["flag", "`true` or `false`, also as text"],
  list: ["list", "Any iterable. A missing list is empty, and a lone value is a list of one"],
  operator: ["operator", "An [operator](../language.md#operators) in quotes"],
  any: ["any", "The helper's summary says what it takes"],
};

const titleOf = (family) => FAMILIES[family]?.[0] ?? family;
const typeName = (type) => (TYPES[type] ?? TYPES.any)[0];
const headingOf = ({ names, inside }) => (inside ? `${names[0]} in ${inside}` : names[0]);
const anchorOf = (helper) => `#${headingOf(helper).toLowerCase().replaceAll(" ", "-")}`;
const page = (...blocks) => `${[NOTICE, ...blocks].filter(Boolean).join("\n\n")}\n`;
const table = (...rows) => [rows[0], rows[0].map(() => "---"), ...rows.slice(1)].map((row) => `| ${row.join(" | ")} |`);

function linksTo(helpers, file = "") {
  const named = helpers.filter(({ inside }) => !inside);
  return named.flatMap((helper) => helper.names.map((name) => `[${name}](${file}${anchorOf(helper)})`)).join(", ");
}

function section(helper, exampleText) {
  const { names, usage, summary, parameters, options, examples } = helper;
  const typed = (name, type) => `\`${name}\` (${typeName(type)})`;
  const facts = [
    ["Also named", names.slice(1).map((name) => `\`${name}\``)],
    ["Parameters", parameters.map(({ name, type }) => typed(name, type))],
    ["Options", Object.entries(options).map(([name, type]) => typed(name, type))],
  ].filter(([, items]) => items.length > 0);
  return [
    `## ${headingOf(helper)}`,
    `\`{{${usage}}}\``,
    summary,
    facts.map(([label, items]) => `- ${label}: ${items.join(", ")}`).join("\n"),
    `\`\`\`handlebars\n${examples.map(exampleText).join("\n\n")}\n\`\`\``,
  ];
}

/** The pages by file name, from the exports of src/helpers/reference.ts. */
export async function helperPages({ loadReference, exampleText }) {
  const reference = await loadReference();
  const families = [...new Set([...Object.keys(FAMILIES), ...reference.map(({ family }) => family)])]
    .map((family) => [family, reference.filter((helper) => helper.family === family)])
    .filter(([, helpers]) => helpers.length > 0);
  const index = page(
    "# Helpers",
    `Every built-in helper, by family. \`cuecard helpers <word>\` searches them, and [the template language](../language.md)
has the rules that they all follow. Each example runs as a test.`,
    table(
      ["Family", "Helpers"],
      ...families.map(([family, helpers]) => [`[${titleOf(family)}](${family}.md)`, linksTo(helpers, `${family}.md`)]),
    ).join("\n"),
    "## Reading an entry",
    "`[x]` may be left out, `x…` takes any number of values, and `x=` is a named option. `#` marks a helper that works only as a block.",
    table(["Type", "Takes"], ...Object.values(TYPES)).join("\n"),
  );
  const pages = families.map(([family, helpers]) => [
    `${family}.md`,
    page(
      `# ${titleOf(family)}`,
      FAMILIES[family]?.[1],
      `${linksTo(helpers)} · [all helpers](README.md)`,
      ...helpers.flatMap((helper) => section(helper, exampleText)),
    ),
  ]);
  return Object.fromEntries([["README.md", index], ...pages]);
}
