import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { CuecardError, messageOf } from "../diagnostics/diagnostic.js";
import { field, own } from "../values/fields.js";

// Longer than a load balancer's usual minute, so that it is never the one to find a connection closed.
const KEEP_ALIVE = 65_000;
const REQUEST_TIMEOUT = 30_000;
// No platform waits longer for an answer.
const SHUTDOWN_GRACE = 10_000;

const LISTEN_HINTS: Record<string, string> = {
  EADDRINUSE: "Stop what is using the port, or choose another with --port.",
  EACCES: "Choose a port above 1023 with --port.",
};

export interface RunningServer {
  url: string;
  /** Takes no more connections, and resolves when the requests in progress are answered. */
  close(): Promise<void>;
}

/** Gives the server's URL. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const hint = own(LISTEN_HINTS, String(field(cause, "code"))) ?? "--host takes an address of this machine.";
    throw new CuecardError(
      { code: "cannot-listen", message: `The server cannot start: ${messageOf(cause)}`, hint },
      { cause },
    );
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

/** Serves a webhook on every path, and `GET /health`. */
export async function startServer(webhook: RequestListener, host: string, port: number): Promise<RunningServer> {
  let inProgress = 0;
  const closeIfDone = () => !server.listening && inProgress === 0 && server.closeAllConnections();
  const onAnswered = () => {
    inProgress--;
    closeIfDone();
  };
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE, requestTimeout: REQUEST_TIMEOUT },
    (request, response) => {
      // A connection that stayed in use would keep the server from closing.
      if (!server.listening) response.setHeader("connection", "close");
      inProgress++;
      response.on("close", onAnswered);
      if ((request.method === "GET" || request.method === "HEAD") && /^\/health\/?(?:\?|$)/.test(request.url ?? "")) {
        response.setHeader("content-type", "application/json").end('{"status":"ok"}');
      } else webhook(request, response);
    },
  );

  return {
    url: await listen(server, host, port),
    async close() {
      const closed = once(server.close(), "close");
      const timer = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE);
      closeIfDone();
      await closed;
      clearTimeout(timer);
    },
  };
}
