// npm run bench [-- warm cold growth server]. Prints Markdown tables.
import { cpus } from "node:os";

const PARTS = ["warm", "cold", "growth", "server"];
const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no part "${unknown}". Use: ${PARTS.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}\n`);
for (const part of asked.length > 0 ? asked : PARTS) await (await import(`./${part}.mjs`)).run();
