import type { Command, Flag } from "./command.js";
import { COMMANDS } from "./commands.js";

const HELP_ROW: Row = ["-h, --help", "Show this help"];

type Row = [term: string, meaning: string];

function section(title: string, rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join("\n");
}

function flagRow([name, { short, value, summary, choices, multiple }]: [string, Flag]): Row {
  const term = `${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`;
  return [term, `${summary}${choices ? `: ${choices.join(", ")}` : ""}${multiple ? " (may be repeated)" : ""}`];
}

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]): Row => [name, summary]);
  return [
    "Usage: cuecard <command> [options]",
    section("Commands", commands),
    section("Options", [HELP_ROW, ["-v, --version", "Show the version"]]),
    'Run "cuecard <command> --help" for a command\'s options.',
  ].join("\n\n");
}

export function commandHelp(name: string, { argument, flags, examples }: Command): string {
  const term = argument.default === undefined ? `<${argument.name}>` : `[${argument.name}]`;
  return [
    `Usage: cuecard ${name} ${term} [options]`,
    `${COMMANDS[name]?.summary}.`,
    section("Argument", [[term, `${argument.summary}${argument.default ? ` (default: ${argument.default})` : ""}`]]),
    section("Options", [...Object.entries(flags).map(flagRow), HELP_ROW]),
    ...(examples ? [["Examples:", ...examples].join("\n  ")] : []),
  ].join("\n\n");
}
