import { readBytes } from "../connectors/read-bytes.js";
import type { Skill } from "../skill/skill.js";
import { createHttpHandler, MOST_BODY_BYTES } from "./http.js";
import type { WebhookOptions } from "./options.js";

/**
 * Serves a skill as a standard fetch handler, for Workers, Deno, Bun and frameworks that take one. Its second argument
 * is a Worker's `env`.
 *
 * @example
 * export default { fetch: createWebhook(skill, { alexa: { skillId } }) };
 */
export function createWebhook(
  skill: Skill,
  options: WebhookOptions<Request> = {},
): (request: Request, env?: unknown) => Promise<Response> {
  const handle = createHttpHandler(skill, options);
  return async (request, env) => {
    const { body, ...init } = await handle({
      method: request.method,
      header: (name) => request.headers.get(name) ?? undefined,
      read: () => readBytes(request, MOST_BODY_BYTES),
      source: request,
      env,
    });
    return new Response(body, init);
  };
}
