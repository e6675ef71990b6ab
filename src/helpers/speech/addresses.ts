import { defineHelper } from "../../runtime/helper.js";
import { Rich } from "../../values/rich.js";
import { wordFor } from "./signs.js";

function sayAddress(address: string, shown: string, locale: string): Rich {
  const words = address.replace(/[-.@_+/:?=&#%~*']/g, (sign) => ` ${wordFor(sign, locale)} `);
  return new Rich({ text: words.replace(/\s+/g, " ").trim(), shown });
}

export const sayEmail = defineHelper({
  summary: "An e-mail address, heard with its signs in words and shown as written.",
  params: { address: "text" },
  examples: [
    { template: "{{sayEmail 'jo.lee@example.com'}}", output: "jo dot lee at example dot com" },
    {
      template: "{{sayEmail 'jo@example.com'}}",
      options: { mode: "ssml" },
      output: '<speak><sub alias="jo at example dot com">jo@example.com</sub></speak>',
    },
  ],
  run: ({ address }, { locale }) => sayAddress(address, address.trim(), locale),
});

export const sayUrl = defineHelper({
  summary: "A web address, heard without `https://` and with its signs in words, and shown as written.",
  params: { url: "text" },
  examples: [{ template: "{{sayUrl 'https://example.com/help-me/'}}", output: "example dot com slash help dash me" }],
  run({ url }, { locale }) {
    const shown = url.trim();
    return sayAddress(shown.replace(/^(?:https?:)?\/\/|\/$/gi, ""), shown, locale);
  },
});
