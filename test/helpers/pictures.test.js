import { render } from "cuecard";
import fc from "fast-check";
import jsQR from "jsqr";
import { describe, expect, test } from "vitest";
import { fails, html, PROPERTY, readXml, renderNoting, ssml, testCases, warns } from "../support/cases.js";

const rows = [
  { label: "A<b>", value: 2 },
  { label: "B", value: "8" },
  { label: "C", value: 4 },
];
const CHARTS = ["barchart", "linechart", "piechart"];

async function draw(template, data = { rows }) {
  const { elements, text } = readXml(await render(template, data, html));
  const named = (wanted) => elements.filter(({ name }) => name === wanted);
  return { svg: elements[0], text, named, lines: named("path").filter(({ fill }) => fill === "none") };
}

const numbersIn = (path) => path.match(/-?[\d.]+/g).map(Number);

describe.each(CHARTS)("%s", (chart) => {
  testCases([
    [`{{${chart} rows}}`, "A<b>: 2, B: 8, C: 4", { rows }],
    [`{{${chart} rows title='Cups'}}`, "<speak>Cups. A&lt;b&gt;: 2, B: 8, C: 4</speak>", { rows }, ssml],
    [`{{${chart} rows}}`, "1: 2,5", { rows: [{ x: 1, y: 2.5 }] }, { locale: "de" }],
    [`{{${chart} rows}}`, "1, 3", { rows: [1, null, 3] }],
    [`{{${chart} rows x='a' y='b'}}`, "tea: 2", { rows: [{ a: "tea", b: 2 }] }],
    [`{{${chart} nothing}}`, "No data"],
    [`{{${chart} rows}}`, fails("bad-argument", { hint: /x= and y=.*a, b/ }), { rows: [{ a: "tea", b: 2 }] }],
    [`{{${chart} rows}}`, fails("bad-argument", { message: /"many" is not a number/ }), { rows: ["many"] }],
    [`{{${chart} rows width=0}}`, fails("bad-argument", { message: /width/ }), { rows }],
  ]);

  test("is an image of the size asked for, with its text alternative", async () => {
    const { svg, text } = await draw(`{{${chart} rows width=300 height=200}}`);
    expect(svg).toMatchObject({ name: "svg", role: "img", width: "300", height: "200", viewBox: "0 0 300 200" });
    expect(text).toMatch(/^A<b>: 2, B: 8, C: 4/);
  });

  test("is well formed, with finite and drawable lengths, for any rows and size", async () => {
    const value = fc.oneof(
      fc.integer({ min: -9, max: 9 }),
      fc.double({ min: -1e99, max: 1e99, noNaN: true }),
      fc.constant(null),
    );
    const label = fc.string({ unit: "binary", maxLength: 8 });
    const table = fc.oneof(fc.array(fc.record({ label, value })), fc.array(fc.record({ x: value, y: value })));
    const size = fc.integer({ min: 1, max: 900 });
    const property = fc.asyncProperty(table, size, size, async (rows, w, h) => {
      const { output } = await renderNoting(`{{${chart} rows width=w height=h}}`, { rows, w, h }, html);
      expect(JSON.stringify(readXml(output).elements)).not.toMatch(/NaN|Infinity|"(width|height|r)":"-/);
    });
    await fc.assert(property, PROPERTY);
  });
});

describe("barchart", () => {
  test("bars stand on zero, in proportion, and a negative one hangs from it", async () => {
    const { named } = await draw("{{barchart rows barColor='teal'}}", { rows: [2, 8, -4] });
    const [two, eight, minusFour] = named("rect").map(({ y, height }) => ({ top: Number(y), height: Number(height) }));
    expect(eight.height / two.height).toBeCloseTo(4, 1);
    expect(minusFour.height / two.height).toBeCloseTo(2, 1);
    expect(minusFour.top).toBeCloseTo(eight.top + eight.height, 1);
    expect(named("rect").map(({ fill }) => fill)).toEqual(["teal", "teal", "teal"]);
  });

  test("a margin moves the bars in", async () => {
    const leftOf = async (margin) =>
      Number((await draw("{{barchart rows margin=margin}}", { rows, margin })).named("rect")[0].x);
    expect(await leftOf(60)).toBeGreaterThan((await leftOf(0)) + 30);
    expect(await leftOf({ left: 60, right: 60 })).toBe(await leftOf(60));
  });

  test("labels=false leaves only the scale, and crowded labels are thinned out", async () => {
    expect((await draw("{{barchart rows labels=false}}")).text).toBe("A<b>: 2, B: 8, C: 402468");
    const { named } = await draw("{{barchart rows}}", { rows: Array(50).fill({ label: "Store", value: 1 }) });
    expect(named("rect")).toHaveLength(50);
    expect(named("text").length).toBeLessThan(15);
  });

  testCases([
    ["{{barchart rows labels=names}}", "a: 1, b: 2", { rows: [1, 2], names: ["a", "b"] }],
    ["{{barchart rows barColor='url(//example.com)'}}", fails("bad-argument", { message: /color/ }), { rows }],
  ]);
});

describe("linechart", () => {
  test.each([
    [
      "lists",
      "",
      [
        [1, 2],
        [3, 1],
      ],
    ],
    [
      "named series",
      "",
      [
        { name: "a", values: [1, 2] },
        { name: "b", values: rows },
      ],
    ],
    [
      "fields",
      "y='a, b'",
      [
        { a: 1, b: 3 },
        { a: 2, b: 1 },
      ],
    ],
  ])("draws a line for each of several %s", async (_, option, rows) => {
    const { lines } = await draw(`{{linechart rows ${option} lineColors='red, rgb(0, 0, 9)' lineWidth=4}}`, { rows });
    expect(lines.map((line) => [line.stroke, line["stroke-width"]])).toEqual([
      ["red", "4"],
      ["rgb(0, 0, 9)", "4"],
    ]);
  });

  testCases([["{{linechart a b}}", "1, 2. 3, 4", { a: [1, 2], b: [3, 4] }]]);

  test("spaces numeric x by its value, and breaks at a gap", async () => {
    const spaced = await draw("{{linechart rows lineColor='red'}}", { rows: [4, 0, 1].map((x) => ({ x, y: x })) });
    const [zero, , one, , four] = numbersIn(spaced.lines[0].d);
    expect((four - zero) / (one - zero)).toBeCloseTo(4, 1);
    expect(spaced.lines[0].stroke).toBe("red");
    expect((await draw("{{linechart rows}}", { rows: [1, 2, null, 3, 4] })).lines[0].d.match(/M/g)).toHaveLength(2);
  });

  test("a curve stays between its points", async () => {
    const [{ d }] = (await draw("{{linechart rows isCurve=true}}", { rows: [0, 0, 9, 10, 0] })).lines;
    const heights = numbersIn(d).filter((_, index) => index % 2 === 1);
    expect(d.match(/C/g)).toHaveLength(4);
    expect([Math.max(...heights), Math.min(...heights)]).toEqual([heights[0], heights[9]]);
  });

  test("tickSize and tickPadding part the labels from the plot", async () => {
    const { named } = await draw("{{linechart rows tickSize=10 tickPadding=20}}");
    const ticks = named("path").at(-1).d;
    expect(ticks).toMatch(/v10$/);
    expect(numbersIn(named("path")[0].d)[0] - named("text")[0].x).toBeCloseTo(20, 1);
  });
});

describe("piechart", () => {
  test("slices take their share of the circle", async () => {
    const { named, text } = await draw("{{piechart rows radius=50 colorRange=colors}}", {
      rows: [1, 3],
      colors: ["red", "blue"],
    });
    const [x, y, ...rest] = numbersIn(named("path")[0].d);
    expect([rest[0] - x, rest[1] - y, rest.at(-2) - x, rest.at(-1) - y].map(Math.round)).toEqual([0, -50, 50, 0]);
    expect(named("path").map(({ fill }) => fill)).toEqual(["red", "blue"]);
    expect(text).toMatch(/25%.*75%/);
  });

  testCases([["{{piechart rows}}", warns(/^<svg(?!.*<path.*<path).*100%/, "negative-share"), { rows: [3, -1] }, html]]);
});

describe("qrcode", () => {
  const SCALE = 4;

  function scan({ svg, named }) {
    const side = numbersIn(svg.viewBox)[2] * SCALE;
    const image = new Uint8ClampedArray(side * side * 4).fill(255);
    for (const [, x, y, length] of named("path")[0].d.matchAll(/M(\d+) (\d+)\.5h(\d+)/g)) {
      for (let row = y * SCALE; row < y * SCALE + SCALE; row++) {
        const start = (row * side + x * SCALE) * 4;
        image.fill(0, start, start + length * SCALE * 4);
      }
    }
    return jsQR(image, side, side)?.data;
  }

  test.each(["https://example.com/a?b=1&c=<2>", "0123", "Grüße, 抹茶 🍵", "tea ".repeat(700)])(
    "%# scans back to its text",
    async (text) => {
      const drawn = await draw("{{qrcode text size=120}}", { text });
      expect(scan(drawn)).toBe(text);
      expect(drawn.svg).toMatchObject({ width: "120", height: "120" });
    },
  );

  testCases([
    ["{{qrcode 'a&b'}}", "<speak>a&amp;b</speak>", {}, ssml],
    ["{{qrcode text}}", fails("bad-argument", { hint: /2953/ }), { text: "x".repeat(2954) }, html],
  ]);
});
