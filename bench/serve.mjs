// A server for the load test, in a process of its own: node --expose-gc serve.mjs <echo | a build's URL>.
import { createServer } from "node:http";
import { createNodeHandler } from "cuecard/webhook";
import { stores } from "./reference.mjs";

function echo(request, response) {
  const chunks = [];
  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => response.setHeader("content-type", "application/json").end(Buffer.concat(chunks)));
}

async function webhook(build) {
  const { skill } = await import(build);
  const turn = ({ inputs }) => ({
    connectors: { stores: stores.map((store) => ({ ...store, name: `${store.name} ${inputs.name.value}` })) },
  });
  return createNodeHandler(skill, { verify: false, turn });
}

const [kind] = process.argv.slice(2);
const server = createServer(kind === "echo" ? echo : await webhook(kind));
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
process.on("disconnect", () => process.exit());
