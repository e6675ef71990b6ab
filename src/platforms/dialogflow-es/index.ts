import { isFields } from "../../values/fields.js";
import { DEADLINE_MS } from "../dialogflow/limits.js";
import { GOOGLE_SSML } from "../dialogflow/ssml.js";
import type { Platform } from "../platform.js";
import { readEs } from "./request.js";
import { writeEs } from "./response.js";

export const dialogflowEs: Platform = {
  name: "dialogflow-es",
  deadline: DEADLINE_MS,
  ssml: GOOGLE_SSML,
  detects: (body) => isFields(body.queryResult),
  read: readEs,
  write: writeEs,
};
