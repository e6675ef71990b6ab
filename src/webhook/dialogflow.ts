import type { Incoming } from "./http.js";
import { settingOf, type WebhookOptions } from "./options.js";
import { notSetUp, Refusal } from "./refusal.js";

/** Takes a time that depends only on the length of what the sender gave. */
function isSecret(given = "", secret: string): boolean {
  let difference = given.length ^ secret.length;
  for (let index = 0; index < given.length; index++) {
    difference |= given.charCodeAt(index) ^ secret.charCodeAt(index % secret.length);
  }
  return difference === 0;
}

function basicOf(username: string, password: string): string {
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;
}

/** Throws a `Refusal` unless the request has every credential that is set, and one is. */
export function checkDialogflow({ header, env }: Incoming, options: WebhookOptions): void {
  const given = options.dialogflow;
  const username = given?.username ?? settingOf("DIALOGFLOW_USERNAME", options, env);
  const password = given?.password ?? settingOf("DIALOGFLOW_PASSWORD", options, env);
  const secret = given?.secret ?? settingOf("DIALOGFLOW_SECRET", options, env);
  if (username || password ? !(username && password) : !secret) {
    throw notSetUp(
      "Dialogflow",
      "Set CUECARD_DIALOGFLOW_SECRET, or both CUECARD_DIALOGFLOW_USERNAME and CUECARD_DIALOGFLOW_PASSWORD.",
    );
  }
  const secretHeader = given?.header ?? settingOf("DIALOGFLOW_HEADER", options, env) ?? "x-cuecard-secret";
  const hasSecret = !secret || isSecret(header(secretHeader.toLowerCase()), String(secret));
  const authorization = header("authorization")?.replace(/^basic +/i, "Basic ");
  const hasPassword = !(username && password) || isSecret(authorization, basicOf(username, password));
  if (!(hasSecret && hasPassword)) throw new Refusal(401, "bad-credentials", "The credentials are missing or wrong.");
}
