import { render } from "cuecard";
import { expect, test, vi } from "vitest";

const { loaded, noting } = vi.hoisted(() => {
  const loaded = [];
  const noting = (name) => (original) => {
    loaded.push(name);
    return original();
  };
  return { loaded, noting };
});

vi.mock("marked", noting("marked"));
vi.mock("uqr", noting("uqr"));
vi.mock("../../src/helpers/pictures/chart.ts", noting("charts"));

test("Markdown, QR codes and charts each load only for a template that calls them", async () => {
  await render("{{markdown}} {{qrcode}} {{barchart}} {{breaklines 'a'}} {{trimHtml 'a'}}");
  expect(loaded).toEqual([]);
  await render("{{qrcode 'a'}}");
  expect(loaded).toEqual(["uqr"]);
  await render("{{markdown 'a'}}");
  expect(loaded).toEqual(["uqr", "marked"]);
  await render("{{piechart 1}}");
  expect(loaded).toEqual(["uqr", "marked", "charts"]);
});
