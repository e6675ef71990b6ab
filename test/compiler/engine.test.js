import { CuecardError, compile, createEngine, formatDiagnostic, render } from "cuecard";
import Handlebars from "handlebars";
import { describe, expect, test } from "vitest";
import { errorOf, fails, renderNoting, testCases } from "../support/cases.js";

describe("compile", () => {
  test("gives a synchronous function, whose options last for one render", async () => {
    const say = await compile("{{showList teas}} {{dateFormat (now) 'H'}}", { now: "2027-03-09T12:00:00Z" });
    const data = { teas: ["a", "b"] };
    expect(say(data, { locale: "de", timeZone: "Europe/Berlin" })).toBe("a und b 13");
    expect(say(data, { now: new Date("2027-03-09T05:00:00Z") })).toBe("a and b 5");
    expect(say(data)).toBe("a and b 12");
  });

  test("a failed render leaves nothing behind for the next", async () => {
    const half = await compile("{{> p}}", { partials: { p: "{{divide 1 n}}" }, limits: { partialDepth: 1 } });
    expect(() => half({ n: 0 })).toThrow(CuecardError);
    expect(half({ n: 2 })).toBe("0.5");
  });

  test("data may be absent, or any value", async () => {
    const show = await compile("[{{this}}{{a.b}}]");
    expect([show(), show(null), show("x"), show([1, 2])]).toEqual(["[]", "[]", "[x]", "[1,2]"]);
  });

  test("the global Handlebars is neither read nor changed", async () => {
    Handlebars.registerHelper("outsider", () => "x");
    expect((await errorOf("{{outsider 1}}")).code).toBe("unknown-helper");
    expect(Handlebars.helpers).not.toHaveProperty("showList");
  });
});

describe("options", () => {
  const refused = (options, fields) => [`{{! ${Object.keys(options)} }}`, fails("bad-option", fields), {}, options];
  testCases([
    refused({ timezone: "UTC" }, { hint: /"timeZone"/ }),
    refused({ mode: "xml" }, { hint: /"html"|ssml/ }),
    refused({ locale: "not a locale" }),
    refused({ now: "soon" }),
    refused({ limits: { step: 1 } }, { hint: /"steps"/ }),
    refused({ limits: { steps: -1 } }),
    refused({ helpers: { a: "b" } }),
    refused({ partials: { a: 1 } }),
  ]);

  test("a template must be text", () => expect(render(undefined)).rejects.toMatchObject({ code: "bad-template" }));
});

describe("createEngine", () => {
  test("keeps its options, and lays a call's over them", async () => {
    const engine = createEngine({ mode: "html", locale: "de", partials: { p: "{{showList xs}}" } });
    const data = { xs: ["<", "b"] };
    expect(await engine.render("{{> p}}", data)).toBe("&lt; und b");
    expect(await engine.render("{{> p}}", data, { mode: "text", locale: "fr" })).toBe("< et b");
    expect(await engine.render("{{> p}}", data, { partials: { p: "other" } })).toBe("other");
    expect((await engine.compile("{{> p}}"))(data)).toBe("&lt; und b");
  });

  test("registering affects later templates of that engine only", async () => {
    const engine = createEngine();
    await expect(engine.render("{{> p}}")).rejects.toMatchObject({ code: "unknown-partial" });
    engine.registerPartial("p", "{{uppercase 'a'}}");
    const before = await engine.compile("{{> p}}");
    engine.registerHelper("uppercase", () => "mine");
    expect([before(), await engine.render("{{> p}}")]).toEqual(["A", "mine"]);
    expect(await createEngine().render("{{uppercase 'a'}}")).toBe("A");
  });

  test("a cached template follows each call's settings", async () => {
    const engine = createEngine();
    expect(await engine.render("{{x}}")).toBe("");
    await expect(engine.render("{{x}}", {}, { strict: true })).rejects.toMatchObject({ code: "missing-value" });
    await expect(engine.render("{{x}}", {}, { strict: true, file: "b" })).rejects.toMatchObject({ file: "b" });
  });
});

describe("diagnostics", () => {
  test("a warning is plain data, given once however often a loop meets it", async () => {
    const { diagnostics } = await renderNoting("a\n{{#each xs}}{{nope}}{{/each}}", { xs: [1, 2] }, { file: "a.hbs" });
    expect(JSON.parse(JSON.stringify(diagnostics))).toMatchObject([
      {
        code: "missing-value",
        severity: "warning",
        message: "{{nope}} has no value.",
        file: "a.hbs",
        line: 2,
        column: 13,
      },
    ]);
  });

  test("formatDiagnostic shows the place, the excerpt and the fix", async () => {
    expect(formatDiagnostic(await errorOf("Hi {{upercase a}}", {}, { file: "a.hbs" })).split("\n")).toEqual([
      'a.hbs:1:4: error: There is no helper "upercase". [unknown-helper]',
      "  | Hi {{upercase a}}",
      "  |    ^",
      '  Did you mean "uppercase"?',
    ]);
  });
});
