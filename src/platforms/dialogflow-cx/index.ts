import { isFields } from "../../values/fields.js";
import { DEADLINE_MS } from "../dialogflow/limits.js";
import { GOOGLE_SSML } from "../dialogflow/ssml.js";
import type { Platform } from "../platform.js";
import { readCx } from "./request.js";
import { writeCx } from "./response.js";

export const dialogflowCx: Platform = {
  name: "dialogflow-cx",
  deadline: DEADLINE_MS,
  ssml: GOOGLE_SSML,
  detects: (body) => isFields(body.sessionInfo) || isFields(body.fulfillmentInfo),
  read: readCx,
  write: writeCx,
};
