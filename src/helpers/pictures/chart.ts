// What the three charts share. Text and lines take the colour of the page's text, so a chart suits any background.

import { escapeXmlAttribute } from "../../markup/escape.js";
import type { HelperCall } from "../../runtime/helper.js";
import type { Rich } from "../../values/rich.js";
import { wrongValue } from "../../values/wrong.js";
import { describeSeries, hasValues, noData, readItems, type Series } from "./series.js";
import { element, picture, readPixels, type Size } from "./svg.js";

export const CHART_OPTIONS = { x: "text", y: "text", title: "text", width: "number", height: "number" } as const;

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 20;
const TITLE_HEIGHT = 28;

/** Each has a contrast of at least 3 to 1 on both white and near-black. */
export const PALETTE = ["#3b82f6", "#e8690b", "#0d9f7e", "#d6459b", "#8b5cf6", "#b08a00", "#0e96b8", "#e5484d"];

const COLOR = /^(?:#[\da-f]{3,8}|[a-z]{3,30}|(?:rgba?|hsla?|oklch|var)\([\w\s,.%/#-]{1,80}\))$/i;

/** The edges of an area. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The colours that an option gives, or else the palette. */
export function readColors(option: unknown, call: HelperCall): string[] {
  const colors = readItems(option, call).filter(Boolean);
  const wrong = colors.find((color) => !COLOR.test(color));
  if (wrong !== undefined)
    throw wrongValue(wrong, "a color", 'Write it as in CSS: "teal", "#0d9f7e" or "rgb(0 128 128)".');
  return colors.length > 0 ? colors : PALETTE;
}

// No font is at hand to measure with, so this errs on the wide side.
function characterWidth(character: string): number {
  if (character >= "\u2e80" || "mwMW%@".includes(character)) return FONT_SIZE;
  if (" .,:;'!|ijlt".includes(character)) return FONT_SIZE * 0.36;
  return FONT_SIZE * (character === character.toLowerCase() ? 0.62 : 0.72);
}

export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

/** Shortens a text that is wider than its room. */
export function fitText(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  let kept = "";
  let width = textWidth("…");
  for (const character of text) {
    width += characterWidth(character);
    if (width > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** `y` is the middle of the line. */
export function textAt(text: string, x: number, y: number, anchor?: "middle" | "end"): string {
  return element("text", { x, y: y + FONT_SIZE * 0.35, "text-anchor": anchor }, escapeXmlAttribute(text));
}

/** An entry of a legend. */
export function legendEntry(text: string, color: string, x: number, y: number): string {
  return element("circle", { cx: x + 5, cy: y, r: 5, fill: color }) + textAt(text, x + 16, y);
}

/** Frames what `draw` puts in the area under the title. Only HTML needs the drawing. */
export function chart(
  series: readonly Series[],
  { title, width = 480, height = 270 }: Partial<Size> & { title?: string },
  call: HelperCall,
  draw: (area: Box) => string,
): Rich | string {
  const size = { width: readPixels("width", width, 1), height: readPixels("height", height, 1) };
  const alternative = describeSeries(series, title, call.locale);
  if (call.mode !== "html") return alternative;
  call.reserve(alternative.length);
  const area = { left: 0, top: title ? TITLE_HEIGHT : 0, right: width, bottom: height };
  const heading = title
    ? element(
        "g",
        { "font-size": 14, "font-weight": 600 },
        textAt(fitText(title, width * 0.75), 8, TITLE_HEIGHT / 2 + 2),
      )
    : "";
  const style = { fill: "currentColor", "font-family": "system-ui,sans-serif", "font-size": FONT_SIZE };
  return picture(alternative, size, style, heading + (hasValues(series) ? draw(area) : placeholder(area, call.locale)));
}

/** Stands where there is nothing to draw. */
export function placeholder({ top, right, bottom }: Box, locale: string): string {
  const frame = { x: 1, y: top + 1, width: Math.max(0, right - 2), height: Math.max(0, bottom - top - 2), rx: 8 };
  const words = textAt(noData(locale), right / 2, (top + bottom) / 2, "middle");
  return element("rect", { ...frame, opacity: 0.06 }) + element("g", { opacity: 0.75 }, words);
}
