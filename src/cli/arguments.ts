import { parseArgs } from "node:util";
import { didYouMean, suggestOneOf } from "../diagnostics/suggest.js";
import { own } from "../values/fields.js";
import { toNumber } from "../values/numbers.js";
import { type Command, type Flag, wrongCall } from "./command.js";

/** A command's argument and flags from the words after its name, or `undefined` if they ask for help. */
export function readArguments(name: string, { argument, flags }: Command, args: string[]) {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, short }]) => [
      flag,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return undefined;

  const seeHelp = `See "cuecard ${name} --help".`;
  const values: Record<string, unknown> = {};
  for (const { name: key, rawName, value, inlineValue } of given) {
    const flag = own(flags, key);
    if (!flag) {
      const known = Object.keys(flags).map((other) => `--${other}`);
      throw wrongCall(`"cuecard ${name}" has no option ${rawName}.`, didYouMean(rawName, known) ?? seeHelp);
    }
    if (key in values && flag.value && !flag.multiple) throw wrongCall(`${rawName} is given twice.`);
    const read = readValue(rawName, flag, !inlineValue && value?.startsWith("--") ? undefined : value);
    values[key] = flag.multiple ? [...((values[key] ?? []) as unknown[]), read] : read;
  }

  const [first = argument.default, extra] = positionals;
  if (first === undefined) throw wrongCall(`"cuecard ${name}" needs <${argument.name}>.`, seeHelp);
  if (extra !== undefined) throw wrongCall(`"cuecard ${name}" takes one argument, but "${extra}" follows.`, seeHelp);
  return { argument: first, flags: values as Parameters<Command["run"]>[1] };
}

function readValue(name: string, { value: wanted, choices, range }: Flag, value: string | undefined): unknown {
  if (!wanted) {
    if (value !== undefined) throw wrongCall(`${name} takes no value.`);
    return true;
  }
  if (value === undefined) throw wrongCall(`${name} needs a value.`, `Write ${name} <${wanted}>.`);
  if (choices && !choices.includes(value)) {
    throw wrongCall(`${name} cannot be "${value}".`, suggestOneOf(value, choices));
  }
  if (!range) return value;
  const number = toNumber(value);
  if (number !== undefined && number >= range[0] && number <= range[1]) return number;
  throw wrongCall(`${name} takes a number from ${range[0]} to ${range[1]}, not "${value}".`);
}
