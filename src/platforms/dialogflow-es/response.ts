import type { Reply } from "../../card/reply.js";
import { defined, type Fields } from "../../values/fields.js";
import { fitBody } from "../common/fit-body.js";
import { jsonOf, mergeRaw, textOf } from "../common/json.js";
import { type CheckedScreen, checkImages } from "../common/urls.js";
import { MOST_BODY_BYTES, MOST_URL } from "../dialogflow/limits.js";
import { chatText, googleSpeech, warnOfUnsupported } from "../dialogflow/reply.js";
import { writeRichContent } from "../dialogflow/rich-content.js";
import { type Touch, touchesOf } from "../dialogflow/touches.js";
import type { Warn } from "../platform.js";
import { isPhoneCall, OUR_CONTEXT, sourceOf } from "./request.js";

type EsMessage = {
  platform?: string;
  text?: { text: string[] };
  image?: { imageUri: string; accessibilityText?: string };
  card?: { title?: string; subtitle?: string; imageUri?: string; buttons?: { text: string; postback: string }[] };
  quickReplies?: { title?: string; quickReplies: string[] };
  payload?: Record<string, unknown>;
  telephonySynthesizeSpeech?: { ssml: string };
};

export type EsResponse = {
  fulfillmentText?: string;
  fulfillmentMessages?: EsMessage[];
  outputContexts?: { name: string; lifespanCount: number; parameters: Record<string, unknown> }[];
  endInteraction?: boolean;
};

/** In turns. It outlasts those that the agent answers without the webhook. */
const LIFESPAN = 50;

/** Integrations that show Dialogflow's cards, and have no use for Messenger's payload. */
const CHAT_APPS = /^(?:facebook|slack|telegram|line|viber|kik|skype)/;

function writeCards(screen: CheckedScreen, touches: (Touch | undefined)[]): (EsMessage | undefined)[] {
  const { image, items = [], suggestions } = screen;
  // A card needs a title, and has one more text.
  const [title, ...rest] = [screen.title, screen.subtitle, screen.text].filter(Boolean);
  return [
    title
      ? { card: defined({ title, subtitle: rest.join("\n") || undefined, imageUri: image?.large }) }
      : image && { image: defined({ imageUri: image.large, accessibilityText: image.alt }) },
    ...items.map((item, index) => {
      const label = touches[index]?.[2];
      const buttons = label ? [{ text: label, postback: label }] : undefined;
      return { card: defined({ title: item.title || undefined, subtitle: item.text, imageUri: item.image, buttons }) };
    }),
    suggestions?.length ? { quickReplies: { quickReplies: suggestions } } : undefined,
  ];
}

function write(reply: Reply, body: Fields, warn: Warn): EsResponse {
  warnOfUnsupported(reply, false, warn);
  const isCall = isPhoneCall(body);
  const response: EsResponse = {};
  let touches: Touch[] = [];
  if (!reply.delegate) {
    let messages: (EsMessage | undefined)[] = [];
    const text = chatText(reply, warn);
    if (text) {
      response.fulfillmentText = text;
      messages.push({ text: { text: [text] } });
    }
    if (isCall) {
      // The phone gateway uses v2beta1, the only version that has these two fields.
      const ssml = googleSpeech(reply, warn);
      if (ssml) messages.push({ platform: "TELEPHONY", telephonySynthesizeSpeech: { ssml } });
      if (reply.endSession === true && !reply.elicit && !reply.confirm) response.endInteraction = true;
    } else if (reply.screen) {
      const screen = checkImages(reply.screen, MOST_URL, warn);
      const byItem = touchesOf(screen.items);
      touches = byItem.filter((touch) => !!touch);
      messages = messages.concat(writeCards(screen, byItem));
      if (!CHAT_APPS.test(sourceOf(body))) {
        messages.push(writeRichContent(screen, touches, (rawUrl) => ({ src: { rawUrl } })));
      }
    }
    if (messages.some(Boolean)) response.fulfillmentMessages = messages.filter((message) => !!message);
  }

  const session = textOf(body.session);
  if (session) {
    // As text, since Dialogflow merges each turn's parameters into a context and never drops a key.
    const parameters = { cuecardSession: jsonOf(reply.session), cuecardTouches: jsonOf(touches) };
    response.outputContexts = [{ name: session + OUR_CONTEXT, lifespanCount: LIFESPAN, parameters }];
  }
  return mergeRaw(response, reply.raw?.["dialogflow-es"]);
}

export function writeEs(whole: Reply, body: Fields, warnOnce: Warn): EsResponse {
  return fitBody(whole, MOST_BODY_BYTES, warnOnce, (reply, warn) => write(reply, body, warn));
}
