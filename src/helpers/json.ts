import { messageOf } from "../diagnostics/diagnostic.js";
import { defineHelper } from "../runtime/helper.js";
import { type Json, toJson } from "../values/json.js";
import { wrongValue } from "../values/wrong.js";

/** In `json` mode: inside a string it prints as its text, and outside one as the value, not encoded a second time. */
class JsonText {
  readonly #value: Json;

  constructor(value: Json) {
    this.#value = value;
  }

  toJSON(): Json {
    return this.#value;
  }

  toString(): string {
    return JSON.stringify(this.#value);
  }
}

export const jsonParse = defineHelper({
  summary: "The value that JSON text spells. A value that is already parsed passes through.",
  params: { text: "value" },
  examples: [
    { template: "{{#with (jsonParse row)}}{{name}}{{/with}}", data: { row: '{"name":"Oak"}' }, output: "Oak" },
  ],
  run({ text }) {
    if (text instanceof JsonText) return text.toJSON();
    if (typeof text !== "string") return text;
    try {
      // Blank text is missing, as an empty cell of a table is. trim also takes off a byte order mark.
      return JSON.parse(text.trim() || "null") ?? undefined;
    } catch (error) {
      throw wrongValue(text, "valid JSON", messageOf(error));
    }
  },
});

export const jsonStringify = defineHelper({
  summary: "A value as JSON text.",
  params: { value: "value" },
  examples: [{ template: "{{jsonStringify store}}", data: { store: { ids: [1, 2] } }, output: '{"ids":[1,2]}' }],
  run({ value }, call) {
    const json = toJson(value, call);
    if (json === undefined) return undefined;
    return call.mode === "json" ? new JsonText(json) : JSON.stringify(json);
  },
});
