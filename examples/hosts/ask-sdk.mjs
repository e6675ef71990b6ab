// An existing ask-sdk-core skill that has moved some of its intents to cards. Lambda handler: `ask-sdk.handler`.
import { getIntentName, getRequestType, SkillBuilders } from "ask-sdk-core";
import { loadSkill } from "cuecard/node";
import { createAskHandler } from "cuecard/webhook";

const cards = await loadSkill(new URL("../store-finder/", import.meta.url));

// Not moved yet. It reads the session value that the FindStore card keeps.
const ReserveBasketHandler = {
  canHandle: ({ requestEnvelope }) =>
    getRequestType(requestEnvelope) === "IntentRequest" && getIntentName(requestEnvelope) === "ReserveBasket",
  handle({ attributesManager, responseBuilder }) {
    const attributes = attributesManager.getSessionAttributes();
    if (!attributes.store)
      return responseBuilder.speak("Find a store first.").reprompt("Which ZIP code?").getResponse();
    attributes.basketAt = attributes.store;
    return responseBuilder.speak("Your basket is reserved. Anything else?").reprompt("Anything else?").getResponse();
  },
};

const OtherRequestHandler = {
  canHandle: () => true,
  handle: ({ responseBuilder }) => responseBuilder.getResponse(),
};

const skill = SkillBuilders.custom()
  .addRequestHandlers(createAskHandler(cards), ReserveBasketHandler, OtherRequestHandler)
  .withSkillId(process.env.ALEXA_SKILL_ID)
  .create();

export const handler = (event, context) => skill.invoke(event, context);
