import { expect, test } from "vitest";
import { errorOf, renderNoting } from "../support/cases.js";

const loop = {};
loop.self = loop;

test.each([
  ["{{log 'n is' n list nothing}}", { n: 1, list: [{ a: 2 }] }, "log", "info", 'n is 1 [{"a":2}] undefined'],
  ["{{log}}", {}, "log", "info", ""],
  ["{{log 'a' level='WARN'}}", {}, "log", "warning", "a"],
  ["{{log 'a' level=3}}", {}, "log", "error", "a"],
  ["{{debug}}", { n: 1 }, "debug", "info", '{"n":1}'],
  ["{{debug text level='error'}}", { text: "1" }, "debug", "error", '"1"'],
  ["{{debug nothing}}", { n: 1 }, "debug", "info", "undefined"],
  ["{{debug}}", loop, "debug", "info", expect.stringContaining("holds itself")],
])("%s reports and prints nothing, even when strict", async (template, data, code, severity, message) => {
  const { output, diagnostics } = await renderNoting(`[${template}]`, data, { strict: true });
  expect(output).toBe("[]");
  expect(diagnostics).toMatchObject([{ code, severity, message, line: 1, column: 2 }]);
});

test("a field wins over the bare name", async () => {
  expect(await renderNoting("{{log}} {{debug}}", { log: "oak", debug: false })).toEqual({
    output: "oak false",
    diagnostics: [],
  });
});

test("an unknown level is an error", async () => {
  expect((await errorOf("{{log 'a' level='loud'}}")).hint).toContain("warn");
});
