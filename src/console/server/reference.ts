import { existsSync, readFileSync } from "node:fs";
import { loadReference } from "../../helpers/reference.js";
import type { Output, Schema } from "../protocol.js";

function readSchema(name: string): Schema | undefined {
  const url = new URL(`../../../schemas/${name}.json`, import.meta.url);
  return existsSync(url) ? JSON.parse(readFileSync(url, "utf8")) : undefined;
}

export async function reference(): Promise<Output<"reference">> {
  const schemas = { card: readSchema("card"), settings: readSchema("skill"), test: readSchema("test") };
  return { helpers: await loadReference(), schemas };
}
