import type { Geolocation, Turn } from "../../context/turn.js";
import { APL } from "../../platforms/alexa/request.js";
import type { Fields } from "../../values/fields.js";
import type { Input } from "../../values/input.js";
import { intentsOf, mapInputs, nameOn } from "./parts.js";

const SKILL_ID = "amzn1.ask.skill.test";
const REQUEST_TYPE =
  /^(?:Launch|SessionEnded|SessionResumed)Request$|^(?:Alexa\w*|AudioPlayer|PlaybackController|System|Connections)\./;

const asText = (value: unknown) => (typeof value === "object" ? JSON.stringify(value) : String(value));

/** Alexa sends the words as said, and beside them the entity that they matched. */
function writeValue({ value, spoken, id, matched }: Partial<Input>, slot: string): Fields {
  const name = asText(value);
  const isMatch = matched ?? (id !== undefined || (spoken ?? name) !== name || undefined);
  if (isMatch === undefined) return { value: name };
  const resolution = {
    authority: `amzn1.er-authority.echo-sdk.${SKILL_ID}.${slot}`,
    status: { code: isMatch ? "ER_SUCCESS_MATCH" : "ER_SUCCESS_NO_MATCH" },
    values: isMatch ? [{ value: { name, id } }] : undefined,
  };
  return { value: (isMatch && spoken) || name, resolutions: { resolutionsPerAuthority: [resolution] } };
}

function writeSlot(input: Input, name: string): Fields {
  const first = writeValue(input, name);
  const slot = { name, confirmationStatus: input.confirmation ?? "NONE", source: "USER" };
  if (input.values.length === 1) return { ...slot, ...first, slotValue: { type: "Simple", ...first } };
  const values = [first, ...input.values.slice(1).map((value) => writeValue({ value }, name))];
  return { ...slot, slotValue: { type: "List", values: values.map((value) => ({ type: "Simple", ...value })) } };
}

function writeGeolocation(at: Geolocation, timestamp: string): Fields {
  const part = (fields: Fields) => (Object.values(fields).some((value) => value !== undefined) ? fields : undefined);
  return {
    timestamp,
    coordinate: part({
      latitudeInDegrees: at.latitude,
      longitudeInDegrees: at.longitude,
      accuracyInMeters: at.coordinateAccuracy,
    }),
    altitude: part({ altitudeInMeters: at.altitude, accuracyInMeters: at.altitudeAccuracy }),
    heading: part({ directionInDegrees: at.heading, accuracyInDegrees: at.headingAccuracy }),
    speed: part({ speedInMetersPerSecond: at.speed, accuracyInMetersPerSecond: at.speedAccuracy }),
  };
}

export function buildAlexa(turn: Turn): Fields {
  const { capabilities = {}, geolocation, request = {}, session = {} } = turn;
  const name = nameOn("alexa", intentsOf(turn)[0]);
  const timestamp = (new Date(turn.now ?? Date.now()).toJSON() ?? "").replace(/\.\d+Z$/, "Z");
  const application = { applicationId: SKILL_ID };
  const user = {
    userId: turn.user?.id ?? "amzn1.ask.account.test",
    accessToken: turn.user?.accessToken ?? (turn.user?.linked ? "test-token" : undefined),
  };
  const supportedInterfaces = {
    [APL]: capabilities.display ? { runtime: { maxVersion: "2024.3" } } : undefined,
    Geolocation: (capabilities.geolocation ?? geolocation) ? {} : undefined,
    AudioPlayer: capabilities.playAudio ? {} : undefined,
    VideoApp: capabilities.playVideo ? {} : undefined,
  };
  const intent = { name, confirmationStatus: request.confirmation ?? "NONE", slots: mapInputs(turn, writeSlot) };
  const asked = REQUEST_TYPE.test(name)
    ? {
        type: name,
        arguments: request.arguments,
        reason: name === "SessionEndedRequest" ? "USER_INITIATED" : undefined,
      }
    : { type: "IntentRequest", dialogState: request.dialogState, intent };
  const isNew = Object.keys(session).length === 0;
  return {
    version: "1.0",
    session: { new: isNew, sessionId: "amzn1.echo-api.session.test", application, user, attributes: session },
    context: {
      System: { application, user, device: { deviceId: "amzn1.ask.device.test", supportedInterfaces } },
      Geolocation: geolocation && writeGeolocation(geolocation, timestamp),
    },
    request: { ...asked, requestId: "amzn1.echo-api.request.test", timestamp, locale: turn.locale },
  };
}
