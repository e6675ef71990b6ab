import type { Reply } from "../../card/reply.js";
import type { Warn } from "../platform.js";

/** Tells the author that a field of the card is not in the response. */
export function leaveOut(field: keyof Reply, reason: string, warn: Warn, hint?: string): undefined {
  warn({ code: "left-out", message: `The card's ${field} was left out: ${reason}.`, hint }, field);
}
