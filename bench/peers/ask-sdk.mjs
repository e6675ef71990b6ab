import Alexa from "ask-sdk-core";
import i18next from "i18next";
import { PROMPT, stores, WORDS } from "../reference.mjs";
import { capitalize, joinList } from "./plain.mjs";

const translation = {
  found_one: "Hello {{name}}. I found {{count}} store: {{- list}}.",
  found_other: "Hello {{name}}. I found {{count}} stores: {{- list}}.",
  near: "{{name}} nearby",
  far: "{{name}} in {{miles}} miles",
  prompt: PROMPT,
};

/** The reference card as an ASK SDK skill. i18next starts once, not for each request as in Amazon's samples. */
export async function askSkill() {
  const i18n = await i18next.createInstance({ resources: { en: { translation } }, showSupportNotice: false });
  await i18n.init();
  return Alexa.SkillBuilders.custom()
    .addRequestHandlers({
      canHandle: ({ requestEnvelope }) => Alexa.getIntentName(requestEnvelope) === "Stores",
      handle({ requestEnvelope, responseBuilder }) {
        const t = i18n.getFixedT(Alexa.getLocale(requestEnvelope));
        const list = joinList(stores.map((store) => t(store.miles < 1 ? "near" : "far", store)));
        const name = capitalize(Alexa.getSlotValue(requestEnvelope, "name"));
        const prompt = t("prompt");
        const found = t("found", { name, count: stores.length, list });
        return responseBuilder.speak(`${found} ${prompt}`).reprompt(prompt).getResponse();
      },
    })
    .create();
}

/** The SDK's own share of a turn: the words are made already. */
export function fixedAskSkill() {
  return Alexa.SkillBuilders.custom()
    .addRequestHandlers({
      canHandle: () => true,
      handle: ({ responseBuilder }) => responseBuilder.speak(`${WORDS} ${PROMPT}`).reprompt(PROMPT).getResponse(),
    })
    .create();
}
