import { escapeHtml, isUnsafeUrl, URL_ATTRIBUTES } from "../../markup/escape.js";
import { defineHelper, type HelperCall } from "../../runtime/helper.js";
import { isFields } from "../../values/fields.js";
import { SafeString } from "../../values/rich.js";
import { toPlain, toText } from "../../values/text.js";
import { describe, wrongValue } from "../../values/wrong.js";

const ATTRIBUTE_NAME = /^[a-z][\w:.-]*$/i;
const RUNS_CODE = /^(?:on|srcdoc$|http-equiv$)/;

function attribute(name: string, value: unknown, call: HelperCall): string[] {
  const spelt = typeof value === "boolean" && /^(?:aria|data)-/.test(name);
  const words = Array.isArray(value) ? value.flatMap((item) => toText(item, call) ?? []).join(" ") : undefined;
  const text = words ?? toText(value, call);
  if (text === undefined || (value === false && !spelt)) return [];
  const lower = name.toLowerCase();
  if (!ATTRIBUTE_NAME.test(name) || RUNS_CODE.test(lower) || (URL_ATTRIBUTES.test(lower) && isUnsafeUrl(text))) {
    call.warn({
      code: "unsafe-attribute",
      message: `The attribute ${describe(name)} is not safe, so it was left out.`,
    });
    return [];
  }
  return [value === true && !spelt ? name : `${name}="${escapeHtml(text)}"`];
}

export const objectToAttributes = defineHelper({
  names: ["objectToAttributes", "objectToAtrributes"],
  summary:
    "An object's fields as the attributes of a tag. Event handlers and script URLs are left out, with a warning.",
  params: { object: "value" },
  examples: [
    {
      template: "<a {{objectToAttributes link}}>Menu</a>",
      data: { link: { href: "/menu", class: ["big", "red"], data: { id: 7 }, hidden: false } },
      options: { mode: "html" },
      output: '<a href="/menu" class="big red" data-id="7">Menu</a>',
    },
  ],
  run({ object }, call) {
    if (!isFields(object)) throw wrongValue(object, "an object");
    const written = Object.entries(object).flatMap(([name, given]) => {
      const value = toPlain(given, call);
      if ((name !== "data" && name !== "aria") || !isFields(value)) return attribute(name, value, call);
      return Object.entries(value).flatMap(([key, inner]) => attribute(`${name}-${key}`, inner, call));
    });
    const markup = written.join(" ");
    return call.mode === "html" || call.mode === "ssml" ? new SafeString(markup) : markup;
  },
});
