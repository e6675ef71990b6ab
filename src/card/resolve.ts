import type { PlatformName } from "../context/turn.js";
import { memoize } from "../values/cache.js";
import { type Fields, own, setOwn } from "../values/fields.js";
import { localeChain } from "../values/locale.js";
import { type CardFields, type CompiledCard, isTable, type Layer, templatesIn } from "./compiled.js";

/** A card with the overrides for one locale and platform laid over it. */
export interface ResolvedCard {
  fields: CompiledCard["fields"];
  /** The card, then the overrides that apply. */
  layers: Layer[];
  /** The connectors that `when` needs, and those that the rest does. */
  whenNeeds: string[];
  needs: string[];
  /** The card's own values that `when` reads, directly or through others. */
  whenVars: string[];
  whenReadsPage: boolean;
  /** The first `var` that reads `page`, which is therefore made before it. */
  pageBefore: string | undefined;
}

export type Resolver = (locale: string, platform: PlatformName | undefined) => ResolvedCard;

// How many levels of a field merge by key. Below that, and in other fields, an override replaces.
const MERGED_LEVELS: Record<string, number> = { var: 1, session: 1, screen: 2, page: 1, audio: 1, video: 1, raw: 99 };

export function createResolver(card: CompiledCard): Resolver {
  if (!card.locales && !card.platforms && !card.fields.raw) {
    let only: ResolvedCard | undefined;
    return () => {
      only ??= resolve([card], undefined);
      return only;
    };
  }
  const byKey = memoize(32, (key) => {
    const [locale, platform] = key.split(" ") as [string, PlatformName];
    return resolve(layersFor(card, locale, platform), platform || undefined);
  });
  return (locale, platform) => byKey(`${locale} ${platform ?? ""}`);
}

/** The locale comes after the platform, since wording for one platform is still wording in the wrong language. */
function layersFor(card: Layer, locale: string, platform: PlatformName): Layer[] {
  const forPlatform = own(card.platforms, platform);
  const tags = localeChain(locale).toReversed();
  const layers = [card, forPlatform];
  for (const tag of tags) {
    const forLocale = own(card.locales, tag);
    layers.push(forLocale, own(forPlatform?.locales, tag), own(forLocale?.platforms, platform));
  }
  return layers.filter((layer) => layer !== undefined);
}

function merge(under: unknown, over: unknown, levelsOf: (name: string) => number): unknown {
  if (!isTable(under) || !isTable(over)) return over;
  const merged: Fields = { ...under };
  for (const [name, value] of Object.entries(over)) {
    const levels = levelsOf(name);
    setOwn(merged, name, levels > 0 ? merge(own(under, name), value, () => levels - 1) : value);
  }
  return merged;
}

function resolve(layers: Layer[], platform: PlatformName | undefined): ResolvedCard {
  const [base, ...overrides] = layers.map((layer) => layer.fields) as [CompiledCard["fields"], ...CardFields[]];
  const merged = overrides.reduce(
    (under, over) => merge(under, over, (name) => MERGED_LEVELS[name] ?? 0) as CardFields,
    base,
  );
  const fields = { ...merged, name: merged.name ?? base.name, intent: merged.intent ?? base.intent };
  // Another platform's `raw` is not rendered, so its connectors are not needed.
  if (platform && fields.raw) fields.raw = fields.raw[platform] && { [platform]: fields.raw[platform] };
  const vars = Object.entries(fields.var ?? {});

  // A set's iterator also visits what is added on the way.
  const whenReads = new Set(fields.when?.reads);
  for (const read of whenReads) {
    const sources = read === "page" ? [fields.page] : vars.filter(([name]) => isVarRead(read, name));
    for (const further of readsOf(sources)) whenReads.add(further);
  }
  const uses = fields.uses ?? [];
  return {
    fields,
    layers,
    // A `when` that reads connectors by a computed name can only mean those in `uses`.
    whenNeeds: [...connectorsIn([...whenReads]), ...(whenReads.has("connectors") ? uses : [])],
    needs: [...new Set([...connectorsIn(readsOf(fields)), ...uses])],
    whenVars: vars.map(([name]) => name).filter((name) => [...whenReads].some((read) => isVarRead(read, name))),
    whenReadsPage: whenReads.has("page"),
    pageBefore: vars.find(([, value]) => readsOf(value).includes("page"))?.[0],
  };
}

function isVarRead(read: string, name: string): boolean {
  return read === "var" || read === `var.${name}`;
}

function readsOf(field: unknown): string[] {
  return templatesIn(field).flatMap((template) => template.reads);
}

function connectorsIn(reads: string[]): string[] {
  return reads.filter((read) => read.startsWith("connectors.")).map((read) => read.slice("connectors.".length));
}
