import { readFile } from "node:fs/promises";
import { own } from "../../values/fields.js";

const TYPES: Record<string, string> = {
  "index.html": "text/html",
  "app.js": "text/javascript",
  "styles.css": "text/css",
  "reference.json": "application/json",
  "icon.svg": "image/svg+xml",
  "LICENSES.txt": "text/plain",
};

/** A file of the built page. */
export async function readAsset(pathname: string): Promise<{ type: string; body: Buffer } | undefined> {
  const name = pathname.slice(1) || "index.html";
  const type = own(TYPES, name);
  return type ? { type, body: await readFile(new URL(`../ui/${name}`, import.meta.url)) } : undefined;
}
