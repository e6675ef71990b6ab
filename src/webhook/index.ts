export { createAskHandler } from "./ask-sdk.js";
export { createWebhook } from "./fetch.js";
export { createLambdaHandler } from "./lambda.js";
export { createNodeHandler } from "./node-http.js";
export type { RequestLog, WebhookOptions } from "./options.js";
