import type { Reply } from "../card/reply.js";
import { DEVICE_STYLES } from "./device-styles.js";
import { createDevice, type Device } from "./devices.js";

/** A wide display, a round one, or a chat window. */
export type PreviewDevice = "wide" | "round" | "chat";

/**
 * `<cuecard-preview>` shows a reply as a device would. It fills the width that it is given.
 *
 * @example
 * import "cuecard/preview";
 * document.querySelector("cuecard-preview").reply = await skill.reply({ intent: "Launch" });
 */
export interface CuecardPreview extends HTMLElement {
  /** What `skill.reply` gave, or the same parsed from JSON. */
  reply: Reply | undefined;
  /** Also an attribute. Default: `wide`. */
  device: PreviewDevice;
}

/** A function, because `HTMLElement` exists only in a browser. */
export function createPreviewClass(): CustomElementConstructor {
  return class extends HTMLElement implements CuecardPreview {
    static observedAttributes = ["device"];
    readonly #root = this.attachShadow({ mode: "open" });
    #reply: Reply | undefined;
    #shown: Device | undefined;

    constructor() {
      super();
      const styles = new CSSStyleSheet();
      styles.replaceSync(DEVICE_STYLES);
      this.#root.adoptedStyleSheets = [styles];
    }

    get reply() {
      return this.#reply;
    }

    set reply(reply) {
      this.#reply = reply;
      this.#shown?.show(reply);
    }

    get device(): PreviewDevice {
      const name = this.getAttribute("device");
      return name === "round" || name === "chat" ? name : "wide";
    }

    set device(name) {
      this.setAttribute("device", name);
    }

    connectedCallback() {
      // A property set before the element was defined hides its setter.
      for (const name of ["reply", "device"] as const) {
        if (!Object.hasOwn(this, name)) continue;
        const value = this[name];
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      this.#build();
    }

    disconnectedCallback() {
      this.#shown?.stop();
      this.#shown = undefined;
    }

    attributeChangedCallback(_name: string, before: string | null, after: string | null) {
      if (this.#shown && before !== after) this.#build();
    }

    #build() {
      this.#shown?.stop();
      this.#shown = createDevice(this.device);
      this.#root.replaceChildren(this.#shown.element);
      this.#shown.show(this.#reply);
    }
  };
}
