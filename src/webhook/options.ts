import { variableOf } from "../connectors/environment.js";
import type { PlatformName, Turn } from "../context/turn.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";

/**
 * Gives what to lay over a turn, such as `settings` or connector results. It runs after verification. `source` is
 * what the host handed in: the `Request`, Node's request, the Lambda event or the `HandlerInput`.
 */
export type AddToTurn<Source> = (
  turn: Turn,
  source: Source,
) => Partial<Turn> | undefined | Promise<Partial<Turn> | undefined>;

/** What became of one request. It holds no token and none of the user's words. */
export interface RequestLog {
  status: number;
  milliseconds: number;
  platform?: PlatformName;
  intent?: string;
  card?: string;
  /** Why it was refused, such as `bad-signature`, or the failure that the `Error` card covered. */
  code?: string;
}

/** The options of every host. Each verification setting defaults to the environment variable that it names. */
export interface WebhookOptions<Source = never> {
  /** `false` answers anyone. For development only. */
  verify?: boolean;
  alexa?: {
    /** `CUECARD_ALEXA_SKILL_ID`. Without one, Alexa is refused over HTTP. */
    skillId?: string | readonly string[];
    /** `CUECARD_ALEXA_ROOTS`: PEM certificates to trust in place of the default roots. */
    roots?: string;
  };
  /** Basic authentication, a secret header, or both. Without either, Dialogflow is refused. */
  dialogflow?: {
    /** `CUECARD_DIALOGFLOW_USERNAME`. */
    username?: string;
    /** `CUECARD_DIALOGFLOW_PASSWORD`. */
    password?: string;
    /** `CUECARD_DIALOGFLOW_SECRET`. */
    secret?: string;
    /** `CUECARD_DIALOGFLOW_HEADER`: the header that holds the secret. Default: `X-Cuecard-Secret`. */
    header?: string;
  };
  turn?: AddToTurn<Source>;
  /** Called once for each request. */
  onRequest?(log: RequestLog): void;
  /** Hears of the host's own faults: missing settings, and errors outside the skill. Default: `console.error`. */
  onDiagnostic?(diagnostic: Diagnostic): void;
  /** The variables to read these settings from. Default: a Worker's `env`, then `process.env`. */
  env?: Readonly<Record<string, unknown>>;
  /** Fetches Alexa's certificates. */
  fetch?: typeof fetch;
  /** The clock that timestamps and certificates are checked by, in epoch milliseconds. */
  now?(): number;
}

/** The variable `CUECARD_<name>`, unless it is empty. */
export function settingOf(name: string, options: WebhookOptions, hostEnv: unknown): string | undefined {
  return variableOf(`CUECARD_${name}`, options.env, hostEnv);
}
