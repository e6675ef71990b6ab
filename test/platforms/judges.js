import { createRequire } from "node:module";
import { fromProto3JSON, toProto3JSON } from "proto3-json-serializer";
import protobuf from "protobufjs";
import ssmlCheck from "ssml-check-core";
import { expect } from "vitest";
import { readXml } from "../support/cases.js";

const require = createRequire(import.meta.url);

/** `platform` is "amazon" or "google". */
export async function expectValidSsml(ssml, platform, locale = "en-US") {
  readXml(ssml);
  expect(await ssmlCheck.check(ssml, { platform, locale }), ssml).toBeUndefined();
}

const PROTOS = {
  v2: ["dialogflow", "v2"],
  v2beta1: ["dialogflow", "v2beta1"],
  cx: ["dialogflow-cx", "cx.v3"],
};
const roots = {};

/** The message after a trip through Google's binary format, in which what Google does not know is lost. */
export function throughProto(json, version, message = "WebhookResponse") {
  const [name, namespace] = PROTOS[version];
  roots[name] ??= protobuf.Root.fromJSON(require(`@google-cloud/${name}/build/protos/protos.json`));
  const type = roots[name].lookupType(`google.cloud.dialogflow.${namespace}.${message}`);
  const parsed = fromProto3JSON(type, json);
  expect(type.verify(parsed)).toBeNull();
  return toProto3JSON(type.decode(type.encode(parsed).finish()));
}

export function expectToSurvive(json, version, message) {
  const sent = JSON.parse(JSON.stringify(json));
  expect(throughProto(sent, version, message)).toEqual(sent);
}
