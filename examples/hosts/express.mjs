// A skill on one route of an Express app: CUECARD_DIALOGFLOW_SECRET=… node express.mjs
import { loadSkill } from "cuecard/node";
import { createNodeHandler } from "cuecard/webhook";
import express from "express";

const skill = await loadSkill(new URL("../store-finder/", import.meta.url));
const app = express();

// Before express.json(): Alexa's signature is over the bytes as they were sent.
app.all("/webhook", createNodeHandler(skill));

app.use(express.json());
app.get("/", (_request, response) => response.json({ skill: skill.name }));

const server = app.listen(Number(process.env.PORT ?? 3000), process.env.HOST ?? "127.0.0.1", (error) => {
  if (error) throw error;
  const { address, port } = server.address();
  console.log(`Listening on http://${address}:${port}`);
});
