import type { Turn } from "../../context/turn.js";
import { OUR_CONTEXT } from "../../platforms/dialogflow-es/request.js";
import type { Fields } from "../../values/fields.js";
import type { Input } from "../../values/input.js";
import { intentsOf, mapInputs, nameOn } from "./parts.js";

const ES_SESSION = "projects/test/agent/sessions/test";
const CX_SESSION = "projects/test/locations/global/agents/test/sessions/test";

const parameterOf = ({ value, values }: Input) => (values.length > 1 ? values : value);
const isFilling = ({ request }: Turn) => request?.dialogState === "STARTED" || request?.dialogState === "IN_PROGRESS";

/** A device with no display is a phone. */
function payloadOf({ capabilities, user }: Turn): Fields {
  return { userId: user?.id, telephony: capabilities?.display === false ? { caller_id: "Anonymous" } : undefined };
}

export function buildEs(turn: Turn): Fields {
  const displayName = nameOn("dialogflow-es", intentsOf(turn)[0]);
  const parameters = mapInputs(turn, parameterOf);
  const spoken = Object.entries(mapInputs(turn, (input) => input.spoken));
  const originals = Object.fromEntries(spoken.map(([name, words]) => [`${name}.original`, words]));
  const outputContexts = [
    { name: `${ES_SESSION}/contexts/__system_counters__`, parameters: { ...parameters, ...originals } },
    turn.session && {
      name: ES_SESSION + OUR_CONTEXT,
      lifespanCount: 1,
      parameters: { cuecardSession: JSON.stringify(turn.session) },
    },
  ];
  return {
    responseId: "test",
    session: ES_SESSION,
    queryResult: {
      queryText: turn.request?.text,
      languageCode: turn.locale?.toLowerCase(),
      intent: { displayName, isFallback: displayName === "Default Fallback Intent" || undefined },
      parameters,
      allRequiredParamsPresent: !isFilling(turn) || undefined,
      outputContexts: outputContexts.filter(Boolean),
    },
    originalDetectIntentRequest: { payload: payloadOf(turn) },
  };
}

/** Of two names, the first is the webhook's tag and the second the intent. */
export function buildCx(turn: Turn): Fields {
  const [tag, intent = tag] = intentsOf(turn).map((name) => nameOn("dialogflow-cx", name));
  const parameters = mapInputs(turn, (input) => ({ originalValue: input.spoken, resolvedValue: parameterOf(input) }));
  const unfilled = { displayName: "unfilled", required: true, state: "EMPTY" };
  const { text } = turn.request ?? {};
  return {
    detectIntentResponseId: "test",
    fulfillmentInfo: { tag },
    intentInfo: { displayName: intent, parameters },
    pageInfo: { displayName: "Start Page", formInfo: isFilling(turn) ? { parameterInfo: [unfilled] } : undefined },
    // CX copies an intent's parameters into the session.
    sessionInfo: { session: CX_SESSION, parameters: { ...turn.session, ...mapInputs(turn, parameterOf) } },
    languageCode: turn.locale?.toLowerCase(),
    payload: payloadOf(turn),
    ...(turn.capabilities?.playAudio ? { transcript: text ?? "" } : { text }),
  };
}
