import { type CuecardPreview, createPreviewClass } from "./element.js";

export type { CuecardPreview, PreviewDevice } from "./element.js";

declare global {
  interface HTMLElementTagNameMap {
    "cuecard-preview": CuecardPreview;
  }
}

// A server that renders pages imports this too, and has no elements.
if (typeof customElements !== "undefined" && !customElements.get("cuecard-preview")) {
  customElements.define("cuecard-preview", createPreviewClass());
}
