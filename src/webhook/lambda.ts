import type { PlatformResponse } from "../platforms/platform.js";
import type { Skill } from "../skill/skill.js";
import { field, fieldAt } from "../values/fields.js";
import { fromBase64 } from "./alexa/der.js";
import { checkSkillId } from "./alexa/verify.js";
import { logged, platformFor, takeTurn } from "./exchange.js";
import { createHttpHandler, type Incoming } from "./http.js";
import type { WebhookOptions } from "./options.js";
import { notSetUp } from "./refusal.js";

// AWS writes these around what the sender wrote, so a sender cannot leave them out.
const HTTP_FIELDS = ["requestContext", "httpMethod", "headers", "body"];

function incomingOf(event: unknown): Incoming {
  const headers = Object.entries(field(event, "headers") ?? {});
  const body = String(field(event, "body") ?? "");
  return {
    method: String(field(event, "httpMethod") ?? fieldAt(event, ["requestContext", "http", "method"])),
    header: (name) => headers.find(([key]) => key.toLowerCase() === name)?.[1]?.toString(),
    read: () => (field(event, "isBase64Encoded") ? fromBase64(body) : new TextEncoder().encode(body)),
    source: event,
  };
}

/**
 * Serves a skill on AWS Lambda: to Alexa's direct trigger, a function URL or an API Gateway proxy integration. A direct
 * event that is refused rejects with a `CuecardError`.
 *
 * @example
 * export const handler = createLambdaHandler(skill);
 */
export function createLambdaHandler(
  skill: Skill,
  options: WebhookOptions<unknown> = {},
): (event: unknown) => Promise<PlatformResponse> {
  const handle = createHttpHandler(skill, options);
  return async (event) => {
    if (HTTP_FIELDS.some((name) => field(event, name) !== undefined)) {
      const { status, ...rest } = await handle(incomingOf(event));
      return { statusCode: status, ...rest, isBase64Encoded: false };
    }
    return logged(options, (log) => {
      log.platform = platformFor(event).name;
      if (options.verify !== false) {
        if (log.platform !== "alexa") throw notSetUp("Dialogflow", "Use a function URL or a proxy integration.");
        checkSkillId(event, options);
      }
      return takeTurn(skill, event, options.turn, { source: event }, log);
    });
  };
}
