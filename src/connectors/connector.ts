import type { Context } from "../context/context.js";
import type { Position } from "../diagnostics/diagnostic.js";
import type { Rest } from "./rest/request.js";
import type { sendRest } from "./rest/send.js";

/** What a connector sees: a template's context, with the two things that a card may not. */
export interface ConnectorContext extends Context {
  user: Context["user"] & { accessToken: string | undefined };
  request: Context["request"] & { raw: unknown };
}

/** Fetches data for a turn. `signal` aborts when the turn can wait no longer. */
export type ConnectorFunction = (context: ConnectorContext, tools: { signal: AbortSignal }) => unknown;

/** What connectors take from the world around the skill. */
export interface ConnectorHost {
  /** Secrets and origins for `rest` connectors. Default: a Worker's `env`, then `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Stands in for the global `fetch`. */
  fetch?: typeof fetch;
}

interface ConnectorBase {
  at: Position;
  /** On a failure it gives an empty list with `error` set. */
  optional: boolean;
  /** The connectors whose results it reads. */
  needs: string[];
}

interface RestConnector {
  kind: "rest";
  rest: Rest;
  /** Always `sendRest`. Only a connector refers to it, so that a build without one leaves it out. */
  send: typeof sendRest;
}

/** A compiled connector. `host` is one whose result the caller passes in. */
export type Connector = ConnectorBase &
  ({ kind: "function"; run: ConnectorFunction } | { kind: "file"; result: unknown } | { kind: "host" } | RestConnector);
