import { suggestOneOf } from "../../diagnostics/suggest.js";
import { escapeHtml } from "../../markup/escape.js";
import { defineHelper } from "../../runtime/helper.js";
import { splitInAnyCase } from "../../values/any-case.js";
import { Rich } from "../../values/rich.js";
import { wrongValue } from "../../values/wrong.js";

const MESSAGE_TYPES = ["info", "success", "warning", "error"];

export const breaklines = defineHelper({
  names: ["breaklines", "multiline"],
  summary: "Keeps the lines of a text apart in HTML, with a `<br>` for each line break.",
  params: { text: "text" },
  examples: [
    {
      template: "{{breaklines address}}",
      data: { address: "Oak & Elm\nReno" },
      options: { mode: "html" },
      output: "Oak &amp; Elm<br>Reno",
    },
  ],
  run: ({ text }) => new Rich({ text, html: escapeHtml(text).replace(/\r\n?|\n/g, "<br>") }),
});

export const highlightKeyword = defineHelper({
  summary: "Puts each occurrence of a keyword in `<strong>`, whatever its case.",
  params: { text: "text", keyword: "text?" },
  examples: [
    {
      template: "{{highlightKeyword name 'tea'}}",
      data: { name: "Tea & teapots" },
      options: { mode: "html" },
      output: "<strong>Tea</strong> &amp; <strong>tea</strong>pots",
    },
  ],
  run({ text, keyword = "" }) {
    const wanted = keyword.trim();
    if (wanted === "") return text;
    const pieces = splitInAnyCase(text, wanted).map(escapeHtml);
    const html = pieces.map((piece, index) => (index % 2 === 1 ? `<strong>${piece}</strong>` : piece)).join("");
    return new Rich({ text, html });
  },
});

export const displayMessage = defineHelper({
  summary: "A notice for a style sheet to dress. Its `type` is `info` (the default), `success`, `warning` or `error`.",
  params: { text: "text", type: "text?" },
  examples: [
    {
      template: "{{displayMessage 'Sold out.' 'warning'}}",
      options: { mode: "html" },
      output: '<div class="message message-warning" role="alert">Sold out.</div>',
    },
  ],
  run({ text, type }) {
    const kind = type?.trim().toLowerCase() || "info";
    if (!MESSAGE_TYPES.includes(kind)) throw wrongValue(type, "a type of message", suggestOneOf(kind, MESSAGE_TYPES));
    if (text === "") return "";
    const role = kind === "warning" || kind === "error" ? "alert" : "status";
    return new Rich({ text, html: `<div class="message message-${kind}" role="${role}">${escapeHtml(text)}</div>` });
  },
});
