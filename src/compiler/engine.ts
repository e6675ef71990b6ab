import { CuecardError } from "../diagnostics/diagnostic.js";
import { ownOrigin } from "../diagnostics/source.js";
import { didYouMean, suggestOneOf } from "../diagnostics/suggest.js";
import { MODES, type Mode } from "../markup/escape.js";
import { speak } from "../markup/ssml/tree.js";
import type { CustomHelper } from "../runtime/helper.js";
import type { Limits } from "../runtime/limits.js";
import { renderTemplate } from "../runtime/render.js";
import { type RenderOptions, Run, type Settings, type SharedOptions } from "../runtime/run.js";
import { badOption, readSettings } from "../runtime/settings.js";
import type { Template } from "../runtime/template.js";
import { memoize } from "../values/cache.js";
import { describe } from "../values/wrong.js";
import { createCompiler, type PartialSource } from "./compiler.js";

/** Options for {@link render}, {@link compile} and {@link createEngine}. */
export interface EngineOptions extends SharedOptions {
  /** What the template makes, which decides how data is escaped. Default `text`. */
  mode?: Mode;
  /** Name to source. */
  partials?: Record<string, string>;
  /** A helper here replaces a built-in one of the same name. */
  helpers?: Record<string, CustomHelper>;
  limits?: Partial<Limits>;
  /** The template's name in messages. */
  file?: string;
}

/** A compiled template. */
export type RenderFunction = (data?: unknown, options?: RenderOptions) => string;

/** Keeps options, helpers, partials and the templates that it compiled last. */
export interface Engine {
  render(source: string, data?: unknown, options?: EngineOptions): Promise<string>;
  compile(source: string, options?: EngineOptions): Promise<RenderFunction>;
  /** Templates compiled before keep the helpers that they had. */
  registerHelper(name: string, helper: CustomHelper): void;
  registerPartial(name: string, source: string): void;
}

const CACHED_TEMPLATES = 500;
const OPTION_NAMES = `mode locale timeZone now seed partials helpers messages strict limits onDiagnostic file zipAreas
  imageSizes mathDecimals`.split(/\s+/);

/**
 * Compiles a template into a synchronous function. It is async because heavy helpers load on demand.
 *
 * @example
 * const greet = await compile("Hello {{name}}.", { mode: "ssml" });
 * greet({ name: "Ada" }); // "<speak>Hello Ada.</speak>"
 */
export async function compile(source: string, options: EngineOptions = {}): Promise<RenderFunction> {
  const settings = readOptions(options);
  return bind(await compileSource(source, options, settings), settings);
}

/**
 * Compiles and renders a template once.
 *
 * @example
 * await render("{{showList teas}}", { teas: ["mint", "chai"] }); // "mint and chai"
 */
export async function render(source: string, data?: unknown, options?: EngineOptions): Promise<string> {
  return (await compile(source, options))(data);
}

/** An engine whose options hold for every template. Those given to a call are laid over them. */
export function createEngine(engineOptions: EngineOptions = {}): Engine {
  readOptions(engineOptions);
  let shared = engineOptions;
  const newCache = () => memoize(CACHED_TEMPLATES, (): { template?: Promise<Template> } => ({}));
  let slotFor = newCache();

  async function compileCached(source: string, own: EngineOptions = {}): Promise<RenderFunction> {
    const options = layOver(shared, own);
    const settings = readOptions(options);
    const cacheable = typeof source === "string" && !own.helpers && !own.partials && !own.limits;
    const slot = cacheable ? slotFor(`${options.mode}\0${options.file}\0${source}`) : {};
    slot.template ??= compileSource(source, options, settings);
    return bind(await slot.template, settings);
  }

  function register(added: EngineOptions): void {
    readOptions(added);
    shared = layOver(shared, added);
    slotFor = newCache();
  }

  return {
    compile: compileCached,
    render: async (source, data, options) => (await compileCached(source, options))(data),
    registerHelper: (name, helper) => register({ helpers: { [name]: helper } }),
    registerPartial: (name, source) => register({ partials: { [name]: source } }),
  };
}

function layOver(under: EngineOptions, over: EngineOptions): EngineOptions {
  return {
    ...under,
    ...Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined)),
    helpers: { ...under.helpers, ...over.helpers },
    partials: { ...under.partials, ...over.partials },
    limits: { ...under.limits, ...over.limits },
  };
}

function readOptions(options: EngineOptions): Settings {
  for (const name of Object.keys(options)) {
    if (!OPTION_NAMES.includes(name)) throw badOption(`There is no option "${name}".`, didYouMean(name, OPTION_NAMES));
  }
  const { mode = "text" } = options;
  if (!MODES.includes(mode)) throw badOption(`There is no mode "${mode}".`, suggestOneOf(String(mode), MODES));
  checkExtensions(options);
  return readSettings(options);
}

export function checkExtensions({ helpers = {}, partials = {} }: Pick<EngineOptions, "helpers" | "partials">): void {
  for (const [name, helper] of Object.entries(helpers)) {
    if (typeof helper === "function" || typeof helper?.run === "function") continue;
    throw badOption(`The helper "${name}" is ${describe(helper)}.`, "Give a function, or the result of defineHelper.");
  }
  for (const [name, source] of Object.entries(partials)) {
    if (typeof source !== "string")
      throw badOption(`The partial "${name}" is ${describe(source)}.`, "Give its source as text.");
  }
}

export function partialSources(partials: Record<string, string> = {}): Record<string, PartialSource> {
  return Object.fromEntries(
    Object.entries(partials).map(([name, source]) => [name, { source, file: `partials/${name}` }]),
  );
}

async function compileSource(source: string, options: EngineOptions, settings: Settings): Promise<Template> {
  if (typeof source !== "string") {
    throw new CuecardError({ code: "bad-template", message: `A template is text, but this is ${describe(source)}.` });
  }
  const { mode = "text", helpers = {}, partials, file } = options;
  const compileTemplate = createCompiler({ settings, helpers, partials: partialSources(partials) });
  return compileTemplate(source, { mode, origin: ownOrigin(source, file), whole: mode === "url" });
}

function bind(template: Template, settings: Settings): RenderFunction {
  const { mode } = template;
  const shown = mode !== "text" && mode !== "ssml";
  return (data, options) => {
    const output = renderTemplate(template, new Run(settings, options), data, shown);
    return mode === "ssml" ? speak(output) : output;
  };
}
