import type { Reply, Video } from "../../card/reply.js";
import { defined, type Fields } from "../../values/fields.js";
import { fieldsOf, textOf } from "../common/json.js";
import { leaveOut } from "../common/left-out.js";
import { cutFault } from "../common/speech.js";
import { httpsUrl } from "../common/urls.js";
import type { Warn } from "../platform.js";
import { MOST_MEDIA_URL, MOST_TOKEN } from "./limits.js";
import { capabilitiesOf, typeOf } from "./request.js";
import type { AlexaDirective } from "./types.js";

/** The directive for `elicit`, `confirm` or `delegate`, the first that the card has. */
export function writeDialog(reply: Reply, body: Fields, warn: Warn): AlexaDirective | undefined {
  const { elicit, confirm, delegate } = reply;
  const field = elicit ? "elicit" : confirm ? "confirm" : delegate && "delegate";
  if (!field) return undefined;
  if (typeOf(body) !== "IntentRequest") return leaveOut(field, "Alexa has a dialog only within a spoken intent", warn);
  const request = fieldsOf(body.request);
  if (field === "delegate") {
    if (request.dialogState !== "COMPLETED") return { type: "Dialog.Delegate" };
    return leaveOut(field, "the dialog is complete", warn, "Add `when: request.dialogState '!=' 'COMPLETED'`.");
  }
  if (!reply.speech.text) return leaveOut(field, "Alexa needs a question to ask", warn, "Add a `prompt`.");
  const slot = elicit || confirm;
  if (typeof slot !== "string") return { type: "Dialog.ConfirmIntent" };
  const slots = Object.keys(fieldsOf(fieldsOf(request.intent).slots));
  if (slots.length > 0 && !slots.includes(slot)) {
    const hint = `Its slots are ${slots.slice(0, 20).join(", ")}.`;
    warn({ code: "unknown-slot", message: `The request's intent has no slot "${slot}".`, hint }, field);
  }
  return elicit
    ? { type: "Dialog.ElicitSlot", slotToElicit: slot }
    : { type: "Dialog.ConfirmSlot", slotToConfirm: slot };
}

function playableUrl(reply: Reply, field: "audio" | "video", body: Fields, warn: Warn): string | undefined {
  const capability = field === "audio" ? "playAudio" : "playVideo";
  if (capabilitiesOf(body)[capability]) return httpsUrl(reply[field]?.url, MOST_MEDIA_URL, field, warn);
  const hint = `Turn on the skill's ${field} interface, and choose the card with \`when: capabilities.${capability}\`.`;
  return leaveOut(field, "the device cannot play it", warn, hint);
}

function metadataOf({ title, subtitle }: Video) {
  return title || subtitle ? defined({ title, subtitle }) : undefined;
}

export function writeVideo(reply: Reply, body: Fields, warn: Warn): AlexaDirective | undefined {
  const { video } = reply;
  const source = video && playableUrl(reply, "video", body, warn);
  return source ? { type: "VideoApp.Launch", videoItem: defined({ source, metadata: metadataOf(video) }) } : undefined;
}

export function writeAudio(reply: Reply, body: Fields, warn: Warn): AlexaDirective | undefined {
  const { audio } = reply;
  const url = audio && playableUrl(reply, "audio", body, warn);
  if (!url) return undefined;
  if ((audio.token?.length ?? 0) > MOST_TOKEN) warn(cutFault("The audio's token", `${MOST_TOKEN} characters`), "audio");
  // Near the end of a stream the next one is queued, so that it does not cut the end off.
  const playing = typeOf(body) === "AudioPlayer.PlaybackNearlyFinished";
  const expectedPreviousToken = playing ? textOf(fieldsOf(body.request).token) : undefined;
  const stream = defined({
    url,
    token: (audio.token || url).slice(0, MOST_TOKEN),
    offsetInMilliseconds: Math.max(Math.round(audio.offset || 0), 0),
    expectedPreviousToken,
  });
  return {
    type: "AudioPlayer.Play",
    playBehavior: expectedPreviousToken ? "ENQUEUE" : "REPLACE_ALL",
    audioItem: defined({ stream, metadata: metadataOf(audio) }),
  };
}
