// AWS Lambda, with the handler setting `lambda.handler`. It takes Alexa's trigger, a function URL or API Gateway.
// Verification reads CUECARD_ALEXA_SKILL_ID and CUECARD_DIALOGFLOW_SECRET from the function's environment.
// `cuecard build` writes the same handler with a faster cold start.
import { loadSkill } from "cuecard/node";
import { createLambdaHandler } from "cuecard/webhook";

const skill = await loadSkill(new URL("../store-finder/", import.meta.url));

export const handler = createLambdaHandler(skill, {
  onRequest: (log) => console.log(JSON.stringify(log)),
});
