import { defined, type Fields } from "../../values/fields.js";
import type { CheckedScreen } from "../common/urls.js";
import type { Touch } from "./touches.js";

/** The screen as a message for Dialogflow Messenger. ES and CX differ in how they give an item's image. */
export function writeRichContent(screen: CheckedScreen, touches: Touch[], imageOf: (rawUrl: string) => Fields) {
  const { title, subtitle, text, image, items = [], suggestions = [] } = screen;
  const main = [
    image && defined({ type: "image", rawUrl: image.large, accessibilityText: image.alt }),
    (title || subtitle) && defined({ type: "info", title: title || subtitle, subtitle: title ? subtitle : undefined }),
    text && { type: "description", text: text.split(/[\r\n]+/) },
  ];
  const list = items.flatMap((item, index) => [
    index > 0 && { type: "divider" },
    defined({ type: "info", title: item.title, subtitle: item.text, image: item.image && imageOf(item.image) }),
  ]);
  const labels = new Set([...touches.map(([, , label]) => label), ...suggestions]);
  const chips = labels.size > 0 && { type: "chips", options: Array.from(labels, (label) => ({ text: label })) };
  const richContent = [main, list, [chips]].map((card) => card.filter(Boolean)).filter((card) => card.length > 0);
  return richContent.length > 0 ? { payload: { richContent } } : undefined;
}
