import { faultOf } from "../api.js";
import { state, update } from "./store.js";

const SHOWN_MS = 2500;

export function notify(text: string): void {
  const notice = { text };
  update({ notice });
  setTimeout(() => state.notice === notice && update({ notice: undefined }), SHOWN_MS);
}

/** Stays until it is dismissed. */
export function notifyFault(error: unknown): void {
  const { message, hint = "" } = faultOf(error);
  update({ notice: { text: `${message} ${hint}`, failed: true } });
}
