import type { Reply } from "../../card/reply.js";
import type { Fields } from "../../values/fields.js";
import { fitBody } from "../common/fit-body.js";
import { fieldsOf, listOf, mergeRaw, textOf } from "../common/json.js";
import { leaveOut } from "../common/left-out.js";
import { localeOf } from "../common/read.js";
import { writeSpeech } from "../common/speech.js";
import { checkImages } from "../common/urls.js";
import type { Warn } from "../platform.js";
import { RENDER_DOCUMENT, writeApl } from "./apl.js";
import { writeCard } from "./card.js";
import { writeAudio, writeDialog, writeVideo } from "./directives.js";
import { MOST_BODY_BYTES, MOST_IMAGE_URL } from "./limits.js";
import { APL, interfacesOf, isSilent, typeOf } from "./request.js";
import { ALEXA_SSML } from "./ssml.js";
import type { AlexaResponse } from "./types.js";

type Answer = AlexaResponse["response"];

const directiveType = (directive: unknown) => textOf(fieldsOf(directive).type) ?? "";

/** Whether Alexa takes a directive in the answer to this request. */
function takesDirective(body: Fields, directive: string): boolean {
  const type = typeOf(body);
  if (/^(?:SessionEndedRequest|System\..*|AudioPlayer\.PlaybackStopped)$/.test(type)) return false;
  if (/^AudioPlayer\.Playback(?:Started|Finished)$/.test(type))
    return /^AudioPlayer\.(?:Stop|ClearQueue)$/.test(directive);
  const isPlayers = directive.startsWith("AudioPlayer.");
  if (/^(?:AudioPlayer|PlaybackController)\./.test(type)) return isPlayers;
  if (isPlayers) return !isSilent(body);
  return !directive.startsWith(`${APL}.`) || Boolean(interfacesOf(body)[APL]);
}

function answerEvent(reply: Reply, body: Fields, warn: Warn): Answer {
  const reason = `Alexa takes none in the answer to ${typeOf(body).slice(0, 80)}`;
  if (reply.speech.text) leaveOut("speech", reason, warn);
  for (const field of ["screen", "video", "elicit", "confirm", "delegate", "linkAccount", "permissions"] as const) {
    if (reply[field]) leaveOut(field, reason, warn);
  }
  if (!reply.audio) return {};
  const audio = takesDirective(body, "AudioPlayer.Play")
    ? writeAudio(reply, body, warn)
    : leaveOut("audio", reason, warn);
  return audio ? { directives: [audio] } : {};
}

function endWithoutDirective({
  elicit,
  confirm,
  delegate,
  endSession,
  video,
  screen,
  speech,
}: Reply): Reply["endSession"] {
  if (elicit || confirm) return false;
  // An open microphone after silence would leave the user guessing.
  if (delegate && !speech.text) return true;
  // A video that was left out is nothing to wait for.
  return endSession === "wait" && video && !screen ? true : endSession;
}

function answerUser(reply: Reply, body: Fields, warn: Warn): Answer {
  // A dialog, a video and a stream each take the whole response; the first wins.
  const dialog = writeDialog(reply, body, warn);
  const video = dialog ? undefined : writeVideo(reply, body, warn);
  const audio = dialog || video ? undefined : writeAudio(reply, body, warn);
  if (dialog && reply.video) leaveOut("video", "Alexa plays none within a dialog", warn);
  if ((dialog || video) && reply.audio) leaveOut("audio", "Alexa plays none beside a dialog or a video", warn);
  if ((video || audio) && reply.prompt) leaveOut("reprompt", "Alexa does not listen once media plays", warn);
  const ends = video ? "wait" : audio ? true : dialog ? false : endWithoutDirective(reply);

  const answer: Answer = {};
  if (dialog?.type !== "Dialog.Delegate") {
    const adapting = { dialect: ALEXA_SSML, locale: localeOf(fieldsOf(body.request).locale), audio: 0 };
    const speech = writeSpeech(reply, "speech", adapting, warn);
    if (speech) answer.outputSpeech = { type: "SSML", ssml: speech };
    const reprompt = ends === false && writeSpeech(reply, "reprompt", adapting, warn);
    if (reprompt) answer.reprompt = { outputSpeech: { type: "SSML", ssml: reprompt } };
  } else if (reply.speech.text) leaveOut("speech", "with `delegate`, Alexa says the dialog model's prompts", warn);

  const screen = reply.screen && checkImages(reply.screen, MOST_IMAGE_URL, warn);
  const card = writeCard(reply, screen, warn);
  if (card) answer.card = card;
  const showsApl = screen && !dialog && !video && !rawDirectives(reply).some(replacesApl);
  const directives = [dialog ?? video ?? audio, showsApl ? writeApl(screen, body) : undefined].filter((one) => !!one);
  if (directives.length > 0) answer.directives = directives;
  if (ends !== "wait") answer.shouldEndSession = ends;
  return answer;
}

function rawDirectives(reply: Reply): unknown[] {
  return listOf(fieldsOf(reply.raw?.alexa?.response).directives);
}

function replacesApl(directive: unknown): boolean {
  return directiveType(directive) === RENDER_DOCUMENT;
}

/** The card's `raw`, without what this request or device cannot take. */
function allowedRaw(reply: Reply, body: Fields, warn: Warn): Fields | undefined {
  const raw = reply.raw?.alexa;
  if (!raw) return undefined;
  const refuse = (part: string) => leaveOut("raw", `Alexa takes no ${part} for this request or device`, warn);
  const response = { ...fieldsOf(raw.response) };
  for (const part of isSilent(body) ? ["outputSpeech", "reprompt", "card", "shouldEndSession"] : []) {
    if (part in response) refuse(part);
    delete response[part];
  }
  const directives = rawDirectives(reply).filter(
    (directive) => takesDirective(body, directiveType(directive)) || refuse(directiveType(directive)),
  );
  if (directives.length > 0) response.directives = directives;
  else delete response.directives;
  return { ...raw, response };
}

export function writeAlexa(whole: Reply, body: Fields, warnOnce: Warn): AlexaResponse {
  const silent = isSilent(body);
  const hasSession = !silent || (body.session !== undefined && typeOf(body) !== "SessionEndedRequest");
  return fitBody(whole, MOST_BODY_BYTES, warnOnce, (reply, warn) => {
    const response = (silent ? answerEvent : answerUser)(reply, body, warn);
    const envelope: AlexaResponse = { version: "1.0", response };
    if (hasSession) envelope.sessionAttributes = reply.session;
    return mergeRaw(envelope, allowedRaw(reply, body, warn));
  });
}
