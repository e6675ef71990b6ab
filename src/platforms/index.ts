import { CuecardError } from "../diagnostics/diagnostic.js";
import { isFields } from "../values/fields.js";
import { alexa } from "./alexa/index.js";
import { dialogflowCx } from "./dialogflow-cx/index.js";
import { dialogflowEs } from "./dialogflow-es/index.js";
import type { Platform } from "./platform.js";

export const PLATFORMS: readonly Platform[] = [alexa, dialogflowEs, dialogflowCx];

/** The platform that sent a request. Verifying and answering both go by this, so they cannot disagree. */
export function platformOf(body: unknown): Platform {
  const platform = isFields(body) && PLATFORMS.find((candidate) => candidate.detects(body));
  if (platform) return platform;
  throw new CuecardError({
    code: "unknown-request",
    message: "This is not a request from Alexa, Dialogflow ES or Dialogflow CX.",
    hint: typeof body === "string" ? "Parse the JSON first." : undefined,
  });
}
