import { expect, test } from "vitest";

test("cuecard/preview can be imported where there is no DOM", async () => {
  expect(globalThis.HTMLElement).toBeUndefined();
  await expect(import("cuecard/preview")).resolves.toBeDefined();
});
