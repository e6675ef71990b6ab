// A compiled card has the shape of the written one, with a template in place of each string that is rendered.

import type { PlatformName } from "../context/turn.js";
import type { Position } from "../diagnostics/diagnostic.js";
import type { Origin } from "../diagnostics/source.js";
import type { Template } from "../runtime/template.js";
import type { Fields } from "../values/fields.js";

export interface CardTemplate extends Template {
  /** What it names of `connectors`, `var` and `page`, such as `connectors.stores`. */
  reads: string[];
  /** Where faults are collected: the text that did not compile, for which this empty template stands in. */
  refused?: { source: string; origin: Origin; locate?: (offset: number) => Position };
  /** For coverage, on a variant. */
  reached?(): void;
}

/** In an override, `null` takes a field away. */
type Optional<Shape> = { [Name in keyof Shape]?: Shape[Name] | null };

/** Data with templates among its leaves. */
export type Values = Fields;

export type ItemFields = Optional<Record<"title" | "text" | "image" | "intent", CardTemplate> & { inputs: Values }>;

export type ScreenFields = Optional<
  Record<"title" | "subtitle" | "text" | "background" | "html", CardTemplate> & {
    image: CardTemplate | Optional<Record<"small" | "large" | "alt", CardTemplate>>;
    items: (ItemFields & { from?: CardTemplate | null }) | ItemFields[];
    suggestions: CardTemplate[];
  }
>;

export type MediaFields = Optional<Record<"url" | "title" | "subtitle" | "token" | "offset", CardTemplate>>;

export type CardFields = Optional<
  Record<"speech" | "prompt" | "reprompt" | "text", CardTemplate[]> & {
    name: string;
    intent: string[];
    /** It prints something if it holds. */
    when: CardTemplate;
    uses: string[];
    var: Values;
    session: Values;
    endSession: boolean | "wait";
    screen: ScreenFields;
    page: Optional<{ from: CardTemplate; size: number }>;
    elicit: CardTemplate;
    confirm: CardTemplate | boolean;
    delegate: boolean;
    audio: MediaFields;
    video: MediaFields;
    linkAccount: boolean;
    permissions: string[];
    raw: Optional<Record<PlatformName, Values>>;
  }
>;

/** A card's own fields, or an override of them. */
export interface Layer {
  fields: CardFields;
  at: Position;
  locales?: Record<string, Layer>;
  platforms?: Partial<Record<PlatformName, Layer>>;
  /** For coverage. */
  reached?(): void;
}

export interface CompiledCard extends Layer {
  fields: CardFields & { name: string; intent: string[] };
  /** Some of it had faults and was left out. Only where faults are collected. */
  broken?: true;
}

export function isTemplate(value: unknown): value is CardTemplate {
  return typeof (value as Partial<Template> | undefined)?.programs?.main === "function";
}

/** An object that was written as a set of fields, unlike a template, a list or a Date. */
export function isTable(value: unknown): value is Fields {
  const prototype = typeof value === "object" && value !== null && Object.getPrototypeOf(value);
  return (prototype === Object.prototype || prototype === null) && !isTemplate(value);
}

/** The templates anywhere in a field. */
export function templatesIn(value: unknown): CardTemplate[] {
  if (isTemplate(value)) return [value];
  return Array.isArray(value) || isTable(value) ? Object.values(value).flatMap(templatesIn) : [];
}

/** A card and all of its overrides. */
export function layersOf(layer: Layer): Layer[] {
  return [layer, ...[...Object.values(layer.locales ?? {}), ...Object.values(layer.platforms ?? {})].flatMap(layersOf)];
}
