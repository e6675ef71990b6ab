import { CuecardError, render } from "cuecard";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";

export const ssml = { mode: "ssml" };
export const html = { mode: "html" };
export const json = { mode: "json" };
export const url = { mode: "url" };

export const PROPERTY = { seed: 20270309, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };

/** The output of a template, and the diagnostics that it gave. */
export async function renderNoting(template, data, options) {
  const diagnostics = [];
  const output = await render(template, data, { ...options, onDiagnostic: (note) => diagnostics.push(note) });
  return { output, diagnostics };
}

/** The error that a template gives. */
export async function errorOf(template, data, options) {
  const error = await render(template, data, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CuecardError);
  return error;
}

/** An expected output that comes with warnings of these codes. */
export const warns = (output, ...codes) => ({ output, codes });

/** An expected error with this code, and these other fields. A pattern is matched. */
export const fails = (code, fields = {}) => ({ error: { code, ...fields } });

const matcher = (wanted) => (wanted instanceof RegExp ? expect.stringMatching(wanted) : wanted);

/** A test for each `[template, expected, data, options]`. A plain expected output must come with no warning. */
export function testCases(cases, sharedData = {}, sharedOptions = {}) {
  for (const [template, expected, data = sharedData, ownOptions] of cases) {
    const options = { ...sharedOptions, ...ownOptions };
    test(`${options.mode ?? "text"}: ${JSON.stringify(template).slice(0, 120)}`, async () => {
      if (expected.error) {
        const fields = Object.entries(expected.error).map(([name, wanted]) => [name, matcher(wanted)]);
        const error = await errorOf(template, data, options);
        expect({ ...error, message: error.message }).toMatchObject(Object.fromEntries(fields));
      } else {
        const { output, diagnostics } = await renderNoting(template, data, options);
        expect(output).toEqual(matcher(expected.output ?? expected));
        expect(diagnostics.map(({ code }) => code)).toEqual(expected.codes ?? []);
      }
    });
  }
}

/** The elements and the text of a document, by a strict XML parser, which throws unless it is well formed. */
export function readXml(xml) {
  const parser = new SaxesParser();
  const document = { elements: [], text: "" };
  parser.on("opentag", ({ name, attributes }) => document.elements.push({ name, ...attributes }));
  parser.on("text", (text) => {
    document.text += text;
  });
  parser.write(xml).close();
  return document;
}
