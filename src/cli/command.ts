import { CuecardError } from "../diagnostics/diagnostic.js";
import type { Terminal } from "./terminal.js";

export interface Flag {
  summary: string;
  /** What help calls its value, such as `file`. A flag without one is a switch. */
  value?: string;
  short?: string;
  /** It may be given several times. */
  multiple?: true;
  choices?: readonly string[];
  /** Its value is a number in this range. */
  range?: readonly [least: number, most: number];
}

export interface Argument {
  name: string;
  summary: string;
  /** Without one, the argument is required. */
  default?: string;
}

type ValueOf<Of extends Flag> = Of extends { multiple: true }
  ? string[]
  : Of extends { range: unknown }
    ? number
    : Of extends { choices: readonly (infer Choice)[] }
      ? Choice
      : Of extends { value: string }
        ? string
        : boolean;

export type FlagValues<Flags extends Record<string, Flag>> = { [Name in keyof Flags]?: ValueOf<Flags[Name]> };

export interface Command<Flags extends Record<string, Flag> = Record<string, Flag>> {
  argument: Argument;
  flags: Flags;
  /** Whole command lines, for help. */
  examples?: string[];
  /** Gives the exit code. A `CuecardError` that it throws is printed and exits with 1, or with 2 from `wrongCall`. */
  run(argument: string, flags: FlagValues<Flags>, terminal: Terminal): Promise<number>;
}

export function defineCommand<const Flags extends Record<string, Flag>>(command: Command<Flags>): Command<Flags> {
  return command;
}

/** With this argument, the terminal prints the skill's files by their path from the working folder. */
export const SKILL_ARGUMENT: Argument = { name: "skill", summary: "The skill's folder", default: "." };

export const WRONG_CALL = "wrong-call";

export function wrongCall(message: string, hint?: string): CuecardError {
  return new CuecardError({ code: WRONG_CALL, message, hint });
}
