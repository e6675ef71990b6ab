// biome-ignore-all lint/suspicious/noTemplateCurlyInString: APL writes its expressions so
import fc from "fast-check";
import { expect, test } from "vitest";
import { PROPERTY, readXml } from "../support/cases.js";
import { APL, alexa, answer, answering, wordsOf } from "./requests.js";

const PNG = "https://example.com/i.png";
const device = alexa({ interfaces: APL });
const rows = [{ name: "Rye", photo: PNG }];

/** The template of a response, with its bindings filled in from the data source. */
function templateOf({ response }) {
  const [{ document, datasources }] = response.directives;
  const fill = (value) =>
    /^\$\{payload\.(.*)\}$/
      .exec(value)?.[1]
      .split(".")
      .reduce((part, key) => part[key], datasources);
  return Object.fromEntries(
    Object.entries(document.mainTemplate.items[0]).map(([key, value]) => [key, fill(value) ?? value]),
  );
}

test.each([
  [
    { title: "A", subtitle: "B", background: PNG, suggestions: ["Rye", "Bun"] },
    {
      type: "AlexaHeadline",
      primaryText: "A",
      secondaryText: "B",
      footerHintText: "Rye · Bun",
      backgroundImageSource: PNG,
    },
  ],
  [
    { title: "A", text: "B\nC", image: PNG },
    { type: "AlexaDetail", headerTitle: "A", bodyText: "B<br>C", imageSource: PNG },
  ],
  [
    { title: "A", items: { from: "var.rows", title: "{{name}}", text: "Fresh" } },
    { type: "AlexaTextList", headerTitle: "A", listItems: [{ primaryText: "Rye", secondaryText: "Fresh" }] },
  ],
  [
    { items: { from: "var.rows", title: "{{name}}", image: "{{photo}}" } },
    { type: "AlexaImageList", listItems: [{ primaryText: "Rye", imageSource: PNG }] },
  ],
])("a screen picks its template (%#)", async (screen, template) => {
  expect(templateOf((await answer({ speech: "Hi.", screen }, device, { var: { rows } })).body)).toEqual(template);
});

test.each([
  ["2024.3", "2023.2"],
  ["1.10", "1.4"],
  ["1.4", "1.4"],
  ["1.3", undefined],
])("a device with APL %s gets %s", async (maxVersion, version) => {
  const interfaces = { "Alexa.Presentation.APL": { runtime: { maxVersion } } };
  const { response } = (await answer({ screen: { title: "A" } }, alexa({ interfaces }))).body;
  expect(response.directives?.[0].document.version).toBe(version);
  expect(response.card.title).toBe("A");
});

test("a raw document takes the place of ours", async () => {
  const own = { type: "Alexa.Presentation.APL.RenderDocument", token: "own" };
  const { body } = await answer(
    { screen: { title: "A" }, raw: { alexa: { response: { directives: [own] } } } },
    device,
  );
  expect(body.response.directives).toEqual([own]);
});

test("any data stays text, and a touch brings it back whole", async () => {
  const items = {
    from: "var.rows",
    title: "{{name}}",
    image: "{{photo}}",
    intent: "Pick",
    inputs: { row: "{{this}}" },
  };
  const respond = await answering([
    { speech: "Here.", screen: { items } },
    { intent: "Pick", speech: "{{request.intent}}", session: { got: "{{inputs.row.value}}" } },
  ]);
  const hostile = fc.string({ unit: fc.constantFrom(..."$#{}@<>&\"'\\;aé😀", "${1}", "&amp;"), minLength: 1 });
  const property = fc.asyncProperty(hostile, async (name) => {
    const row = { name, photo: `${PNG}?${name}` };
    const { body } = await respond(device, { var: { rows: [row] } });
    const [{ primaryText, imageSource, primaryAction }] = templateOf(body).listItems;
    const [{ type, arguments: sent }] = primaryAction;
    for (const text of [primaryText, imageSource, ...sent]) expect(text).not.toMatch(/[$#]\{|^@|<|&quot;|&apos;/);
    expect(readXml(`<text>${primaryText}</text>`).text).toBe(name);
    expect([type, body.response.shouldEndSession]).toEqual(["SendEvent", undefined]);

    const touched = (await respond(alexa({ type: "Alexa.Presentation.APL.UserEvent", arguments: sent }))).body;
    expect([wordsOf(touched), touched.sessionAttributes.got]).toEqual(["Pick", row]);
  });
  await fc.assert(property, PROPERTY);
});
