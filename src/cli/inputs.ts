import { resolve } from "node:path";
import type { Document } from "../diagnostics/document.js";
import { nameIn } from "../node/folder.js";
import { parseDocument, readTextFile, readTextStream } from "../node/read.js";
import type { Flag } from "./command.js";

/** The flags that make a render repeat exactly. */
export const RENDER_FLAGS = {
  locale: { value: "tag", summary: "The locale, such as de-DE" },
  "time-zone": { value: "zone", summary: "The time zone, such as America/Denver" },
  now: { value: "time", summary: "Fix the clock, as in 2027-03-09T12:00:00Z" },
  seed: { value: "seed", summary: "Fix every random choice" },
  strict: { summary: "Make warnings errors" },
} as const satisfies Record<string, Flag>;

/** Reads a file named on the command line, or standard input for `-`. Messages name it from `folder`. */
export async function readInput(path: string, folder = "."): Promise<{ text: string; file: string }> {
  const file = nameIn(resolve(folder), resolve(path === "-" ? "stdin" : path));
  return { file, text: path === "-" ? await readTextStream(process.stdin, file) : readTextFile(path, file) };
}

export async function readInputDocument(path: string, folder?: string): Promise<Document> {
  const { text, file } = await readInput(path, folder);
  return parseDocument(text, file);
}
