import { text } from "node:stream/consumers";
import { createSkill } from "cuecard";
import { listen } from "../webhook/support.js";

/**
 * A skill whose connector `api` asks a local server, and whose reply keeps the result in `session.result`.
 * `seen` lists what the server was sent.
 */
export async function skillWithApi(rest, answer = () => [], { env, optional, connectors, ...definition } = {}) {
  const seen = [];
  const origin = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const sent = { method, url, headers, body: await text(request) };
    seen.push(sent);
    const value = await answer(response, sent);
    if (Array.isArray(value) || value?.constructor === Object) response.end(JSON.stringify(value));
  });
  const diagnostics = [];
  const skill = await createSkill({
    connectors: { api: { rest: { url: "{{env.API}}/rows", ...rest }, optional }, ...connectors },
    cards: [
      {
        intent: "Ask",
        speech: "Fine.{{#if connectors.api.error}} Partly.{{/if}}",
        session: { result: "{{connectors.api}}" },
      },
      { intent: "Error", speech: "That went wrong." },
    ],
    env: { API: origin, ...env },
    onDiagnostic: (diagnostic) => diagnostics.push(diagnostic),
    ...definition,
  });
  const ask = async (turn) => (await skill.reply({ intent: "Ask", ...turn })).session.result;
  return { skill, ask, seen, diagnostics, origin };
}
