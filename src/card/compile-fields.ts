import type { Compile, TemplateOptions } from "../compiler/compiler.js";
import { CuecardError, locateError } from "../diagnostics/diagnostic.js";
import { type Document, originIn, type Path, positionIn } from "../diagnostics/document.js";
import type { Mode } from "../markup/escape.js";
import { type Fields, own, setOwn } from "../values/fields.js";
import { isMissing } from "../values/text.js";
import { type CardFields, type CardTemplate, isTable } from "./compiled.js";

export interface FieldTools {
  document: Document;
  compile: Compile;
  onFault(fault: CuecardError): void;
  /** Registers something for coverage, and gives the function to call when it is reached. */
  cover(path: Path, label: string): (() => void) | undefined;
}

/** Compiles the value at a path, which has passed the format. */
type Build = (value: unknown, path: Path, tools: FieldTools) => unknown;

const MOST_DEPTH = 100;
const READ_ROOTS = ["connectors", "var", "page"];

async function compileAt(source: string, path: Path, tools: FieldTools, options: Omit<TemplateOptions, "origin">) {
  const origin = originIn(tools.document, path, source);
  const compiled = await tools.compile(source, { ...options, origin }).catch(async (error: unknown) => {
    tools.onFault(locateError(error, positionIn(tools.document, path), "syntax"));
    const refused = { source, origin, locate: options.locate };
    return { ...(await tools.compile("", { mode: options.mode, origin })), refused };
  });
  const reads = compiled.paths
    .filter(([root = ""]) => READ_ROOTS.includes(root))
    .map((parts) => parts.slice(0, parts[0] === "page" ? 1 : 2).join("."));
  return { ...compiled, reads: [...new Set(reads)] };
}

// A block scalar ends in a line break that the author did not mean.
const template =
  (mode: Mode, whole = false): Build =>
  (value, path, tools) =>
    compileAt(whole ? String(value).replace(/\n$/, "") : String(value), path, tools, { mode, whole });

const text = template("text");
const url: Build = (value, path, tools) => compileAt(String(value).trim(), path, tools, { mode: "url", whole: true });
const typed = template("text", true);
const keep: Build = (value) => value;
const names: Build = (value) => [value].flat().map(String);

/** A field that is written without braces has one position for all of it. */
function compileUnbraced(source: string, path: Path, tools: FieldTools, whole: boolean) {
  const at = positionIn(tools.document, path);
  return compileAt(source, path, tools, { mode: "text", whole, locate: () => at, uncovered: true });
}

const condition: Build = (value, path, tools) => {
  const test = String(value).trim();
  if (!test.startsWith("{{")) return compileUnbraced(`{{#if ${test}}}1{{/if}}`, path, tools, false);
  const message = '"when" holds the arguments of an #if, without braces.';
  const hint = "Write it like this: when: connectors.stores.length '>' 0";
  tools.onFault(new CuecardError({ code: "bad-field", message, hint, ...positionIn(tools.document, path) }));
  return compileUnbraced("", path, tools, false);
};

const expression: Build = (value, path, tools) => {
  const written = String(value).trim();
  if (written.startsWith("{{")) return typed(written, path, tools);
  const call = written.includes("|") ? written : written.replace(/^\((.*)\)$/s, "$1");
  return compileUnbraced(`{{${call}}}`, path, tools, true);
};

const listOf =
  (build: Build): Build =>
  async (value, path, tools) => {
    if (!Array.isArray(value)) return [await build(value, path, tools)];
    const built: unknown[] = [];
    for (const [index, item] of value.entries()) built.push(await build(item, [...path, index], tools));
    return built;
  };

const tableOf =
  (buildFor: (name: string) => Build | undefined): Build =>
  async (value, path, tools) => {
    const built: Fields = {};
    for (const [name, item] of Object.entries(value as Fields)) {
      const build = buildFor(name);
      if (build && item !== undefined)
        setOwn(built, name, isMissing(item) ? null : await build(item, [...path, name], tools));
    }
    return built;
  };

const fields = (builds: Record<string, Build>) => tableOf((name) => own(builds, name));

const values: Build = (value, path, tools) => {
  if (path.length > MOST_DEPTH) {
    const message = "This value is nested too deep, or holds itself.";
    throw new CuecardError({ code: "nesting-limit", message, ...positionIn(tools.document, path.slice(0, 3)) });
  }
  if (typeof value === "string") return value.includes("{{") ? typed(value, path, tools) : value;
  if (Array.isArray(value)) return listOf(values)(value, path, tools);
  return isTable(value) ? tableOf(() => values)(value, path, tools) : value;
};

const variants =
  (mode: Mode): Build =>
  async (value, path, tools) => {
    const built = (await listOf(template(mode))(value, path, tools)) as CardTemplate[];
    if (built.length < 2) return built;
    return built.map((variant, index) => ({
      ...variant,
      reached: tools.cover([...path, index], `${path.at(-1)} variant ${index + 1}`),
    }));
  };

const ITEM = { title: text, text, image: url, intent: text, inputs: values };
const image = fields({ small: url, large: url, alt: text });
const mediaFields = fields({ url, title: text, subtitle: text, token: text, offset: text });
const media: Build = async (value, path, tools) =>
  isTable(value) ? mediaFields(value, path, tools) : { url: await url(value, path, tools) };

const card = fields({
  name: (value) => String(value),
  intent: names,
  when: condition,
  uses: names,
  var: values,
  session: values,
  speech: variants("ssml"),
  prompt: variants("ssml"),
  reprompt: variants("ssml"),
  text: variants("text"),
  endSession: keep,
  screen: fields({
    title: text,
    subtitle: text,
    text,
    image: (value, path, tools) => (isTable(value) ? image : url)(value, path, tools),
    background: url,
    items: (value, path, tools) =>
      (Array.isArray(value) ? listOf(fields(ITEM)) : fields({ ...ITEM, from: expression }))(value, path, tools),
    suggestions: listOf(typed),
    html: template("html"),
  }),
  page: fields({ from: expression, size: keep }),
  elicit: text,
  confirm: (value, path, tools) => (typeof value === "string" ? text : keep)(value, path, tools),
  delegate: keep,
  audio: media,
  video: media,
  linkAccount: keep,
  permissions: names,
  raw: values,
});

/** Compiles each template of a card, or of an override, in its field's mode. */
export async function compileFields(written: Fields, path: Path, tools: FieldTools): Promise<CardFields> {
  return (await card(written, path, tools)) as CardFields;
}
