import { type Context, withEnds } from "../context/context.js";
import type { Turn } from "../context/turn.js";
import { CuecardError, messageOf } from "../diagnostics/diagnostic.js";
import type { Run } from "../runtime/run.js";
import { own } from "../values/fields.js";
import type { Connector, ConnectorContext, ConnectorHost } from "./connector.js";
import { variableOf } from "./environment.js";

/** A skill's connectors, ready for turns. */
export interface ConnectorSet {
  byName: Readonly<Record<string, Connector>>;
  host: ConnectorHost;
  /** The variables that a Worker gets with each request. */
  workerEnv?: unknown;
  /** The prototype of a turn's results, which refuses a read of those that are not there yet. */
  notRun: object;
}

export function createConnectorSet(byName: ConnectorSet["byName"], host: ConnectorHost): ConnectorSet | undefined {
  const names = Object.keys(byName);
  if (names.length === 0) return undefined;
  const notRun = {};
  for (const name of names) {
    const get = () => {
      throw new CuecardError({
        code: "connector-not-run",
        message: `The connector "${name}" was not run, because no template of this card names it.`,
        hint: `Add "uses: [${name}]" to the card.`,
      });
    };
    Object.defineProperty(notRun, name, { get });
  }
  return { byName, host, notRun };
}

/** What one request's connectors share, with those of its `Error` card too. */
export interface Fetching {
  /** When they must be done, as `Date.now` gives it. */
  endsAt: number;
  /** The calls that are over, by connector. */
  finished?: Map<string, Promise<unknown>>;
}

export function startPool(set: ConnectorSet, turn: Turn, context: Context, run: Run, fetching: Fetching): Pool {
  Object.setPrototypeOf(context.connectors, set.notRun);
  return new Pool(set, turn, context, run, fetching);
}

/** Runs the connectors of one turn, each at most once, and puts their results in its context. */
class Pool {
  readonly #set: ConnectorSet;
  readonly #turn: Turn;
  readonly #context: Context;
  readonly #run: Run;
  readonly #fetching: Fetching;
  #started: Map<string, Promise<void> | undefined> | undefined;
  #controller: AbortController | undefined;
  #deadline: Promise<never> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running = 0;
  #closed = false;

  constructor(set: ConnectorSet, turn: Turn, context: Context, run: Run, fetching: Fetching) {
    this.#set = set;
    this.#turn = turn;
    this.#context = context;
    this.#run = run;
    this.#fetching = fetching;
  }

  /** A promise only if there is something to wait for. */
  need(names: readonly string[]): Promise<unknown> | undefined {
    let pending: Promise<void>[] | undefined;
    for (const name of names) {
      const connector = own(this.#set.byName, name);
      if (!connector || Object.hasOwn(this.#context.connectors, name)) continue;
      this.#started ??= new Map();
      if (!this.#started.has(name)) this.#started.set(name, this.#start(name, connector));
      const result = this.#started.get(name);
      if (result) pending = [...(pending ?? []), result];
    }
    return pending && Promise.all(pending);
  }

  /** Stops what is still running. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    if (this.#running > 0) this.#abort();
  }

  #abort(): void {
    this.#controller ??= new AbortController();
    this.#controller.abort();
  }

  #start(name: string, connector: Connector): Promise<void> | undefined {
    if (connector.kind !== "file") return this.#finish(name, connector);
    this.#keep(name, withEnds(connector.result));
    return undefined;
  }

  async #finish(name: string, connector: Connector): Promise<void> {
    if (connector.needs.length > 0) await this.need(connector.needs);
    if (this.#closed) return;
    this.#running++;
    this.#fetching.finished ??= new Map();
    const { finished } = this.#fetching;
    const call = finished.get(name) ?? this.#callInTime(connector);
    try {
      this.#keep(name, withEnds(await call));
      finished.set(name, call);
    } catch (cause) {
      // Stopped because another failed, which is the one to report.
      if (this.#closed) return;
      finished.set(name, call);
      const ours = cause instanceof CuecardError ? cause : undefined;
      const reason = messageOf(cause);
      const token = this.#turn.user?.accessToken;
      const error = token ? reason.replaceAll(token, "[access token]") : reason;
      const code = ours?.code ?? "connector-failed";
      const fault = { code, message: `The connector "${name}" failed: ${error}`, hint: ours?.hint };
      const { file, line, column, excerpt } = ours?.line ? ours : connector.at;
      if (!connector.optional) throw new CuecardError({ ...fault, file, line, column, excerpt }, { cause });
      this.#run.warn(fault, { file, line, column, excerpt });
      this.#keep(name, Object.defineProperty([], "error", { value: error || code }));
    } finally {
      this.#running--;
    }
  }

  async #callInTime(connector: Connector): Promise<unknown> {
    const result = this.#call(connector);
    return isPromise(result) ? Promise.race([result, this.#timeUp()]) : result;
  }

  #call(connector: Connector): unknown {
    if (connector.kind === "rest") {
      const { host, workerEnv } = this.#set;
      const variable = (name: string) => variableOf(name, host.env, workerEnv);
      const turn = { context: this.#context, run: this.#run, accessToken: this.#turn.user?.accessToken, variable };
      return connector.send(connector.rest, turn, host, this.#signal());
    }
    if (connector.kind !== "function") throw new Error("the program that calls the skill passed no result for it.");
    const { user, request } = this.#context;
    const context: ConnectorContext = {
      ...this.#context,
      user: { ...user, accessToken: this.#turn.user?.accessToken },
      request: { ...request, raw: this.#turn.request?.raw },
    };
    // A signal is slow to make, and most functions take none.
    const signal = () => this.#signal();
    return connector.run(context, {
      get signal() {
        return signal();
      },
    });
  }

  #signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  #timeUp(): Promise<never> {
    this.#deadline ??= new Promise((_, reject) => {
      this.#timer = setTimeout(() => {
        const hint = 'Make it faster, or mark it "optional".';
        reject(new CuecardError({ code: "connector-timeout", message: "it did not answer in time.", hint }));
        this.#abort();
      }, this.#fetching.endsAt - Date.now());
    });
    return this.#deadline;
  }

  #keep(name: string, value: unknown): void {
    Object.defineProperty(this.#context.connectors, name, { value, enumerable: true, configurable: true });
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
