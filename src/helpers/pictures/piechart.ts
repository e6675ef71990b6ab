import { defineHelper } from "../../runtime/helper.js";
import { memoize } from "../../values/cache.js";
import { intlLocales } from "../../values/locale.js";
import {
  type Box,
  CHART_OPTIONS,
  chart,
  fitText,
  LINE_HEIGHT,
  legendEntry,
  PALETTE,
  placeholder,
  readColors,
  textAt,
  textWidth,
} from "./chart.js";
import { type Point, readPoints } from "./series.js";
import { element, pixels, readPixels } from "./svg.js";

const MARGIN = 12;
const LEGEND_GAP = 24;
/** A legend's dot and its percentage. */
const LEGEND_EXTRAS = 64;
/** For the slices that the legend has no line for. */
const GREYS = ["#8a919c", "#737a85"];

const percentFormat = memoize(32, (locale) => new Intl.NumberFormat(intlLocales(locale), { style: "percent" }));

/** `from` and `to` are shares of the whole, clockwise from the top. A wide slice takes four arcs: one cannot be a circle. */
function slicePath(x: number, y: number, radius: number, from: number, to: number): string {
  const rim = (share: number) =>
    `${pixels(x + radius * Math.sin(share * 2 * Math.PI))} ${pixels(y - radius * Math.cos(share * 2 * Math.PI))}`;
  const arc = (share: number) => `A${pixels(radius)} ${pixels(radius)} 0 0 1 ${rim(share)}`;
  const middle = (from + to) / 2;
  const arcs = [(from + middle) / 2, middle, (middle + to) / 2, to].slice(to - from > 0.25 ? 0 : -1).map(arc);
  const fromCenter = to - from < 1 ? `${pixels(x)} ${pixels(y)}L` : "";
  return `M${fromCenter}${rim(from)}${arcs.join("")}Z`;
}

function drawPie(points: Point[], colors: string[], wanted: number | undefined, area: Box, locale: string): string {
  const total = points.reduce((sum, { value = 0 }) => sum + value, 0);
  const slices = points.map(({ label, value = 0 }) => ({ text: label ?? String(value), share: value / total }));
  const [width, height] = [area.right - 2 * MARGIN, area.bottom - area.top - 2 * MARGIN];

  // The legend names the largest slices: as many as it has lines, and the palette colours.
  const lines = Math.max(1, Math.floor(height / LINE_HEIGHT));
  const count = Math.min(slices.length > lines ? lines - 1 : lines, PALETTE.length);
  const largest = new Set(slices.toSorted((a, b) => b.share - a.share).slice(0, count));
  const named = slices.filter((slice) => largest.has(slice));
  const others = slices.filter((slice) => !largest.has(slice));
  const entries = named.map((slice, index) => ({ ...slice, color: colors[index % colors.length] ?? "" }));
  if (others.length > 0) {
    const share = others.reduce((sum, slice) => sum + slice.share, 0);
    entries.push({ text: `+${others.length}`, share, color: GREYS[0] ?? "" });
  }

  const needed = Math.max(...entries.map(({ text }) => textWidth(text))) + LEGEND_EXTRAS;
  const besideLegend = wanted ?? Math.min(height, Math.max(width / 2, width - needed - LEGEND_GAP)) / 2;
  const room = Math.min(needed, width - 2 * besideLegend - LEGEND_GAP);
  const hasLegend = room >= Math.min(needed, LEGEND_EXTRAS + 20);
  const radius = Math.max(1, hasLegend ? besideLegend : (wanted ?? Math.min(width, height) / 2));
  const x = (area.right - (hasLegend ? room + LEGEND_GAP : 0)) / 2;
  const y = (area.top + area.bottom) / 2;

  let from = 0;
  const paths = [...named, ...others].map(({ share }, index) => {
    const fill = index < named.length ? entries[index]?.color : GREYS[index % 2];
    from += share;
    return element("path", { d: slicePath(x, y, radius, from - share, from), fill });
  });
  const left = x + radius + LEGEND_GAP;
  const legend = entries.map(({ text, share, color }, index) => {
    const line = y + (index - (entries.length - 1) / 2) * LINE_HEIGHT;
    const percent = textAt(percentFormat(locale).format(share), left + room, line, "end");
    return (
      legendEntry(fitText(text, room - LEGEND_EXTRAS + 1), color, left, line) + element("g", { opacity: 0.75 }, percent)
    );
  });
  return paths.join("") + (hasLegend ? legend.join("") : "");
}

export const piechart = defineHelper({
  summary: "A slice for each row above zero, with a legend of the largest. `colorRange` is a list of colours.",
  params: { rows: "list" },
  options: { ...CHART_OPTIONS, radius: "number", colorRange: "any" },
  examples: [
    {
      template: "{{piechart teas x='tea' y='sold' colorRange='teal, orange'}}",
      data: {
        teas: [
          { tea: "Mint", sold: 30 },
          { tea: "Chai", sold: 10 },
        ],
      },
      output: "Mint: 30, Chai: 10",
    },
  ],
  run({ rows, x, y, radius, colorRange, ...frame }, call) {
    const all = readPoints(rows, x, y, call);
    if (all.some(({ value = 0 }) => value < 0)) {
      const message = "piechart has no slice for a value below zero, so it was left out.";
      call.warn({ code: "negative-share", message, hint: "A barchart can show it." });
    }
    const points = all.filter(({ value = 0 }) => value > 0);
    const colors = readColors(colorRange, call);
    const wanted = radius === undefined ? undefined : readPixels("radius", radius, 1);
    return chart([{ points: all }], frame, call, (area) =>
      points.length > 0 ? drawPie(points, colors, wanted, area, call.locale) : placeholder(area, call.locale),
    );
  },
});
