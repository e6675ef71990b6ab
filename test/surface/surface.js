import { readFileSync } from "node:fs";
import { cuecard, inProject } from "../support/folder.js";

const read = (path) => readFileSync(inProject(path), "utf8");
const output = (...args) => cuecard(inProject(""), args).stdout;
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

/** `[entry, name, the declarations that it comes from]` for each value and type. */
export function exported() {
  const entries = Object.entries(JSON.parse(read("package.json")).exports).filter(([, files]) => files.types);
  return entries.flatMap(([entry, { types }]) =>
    Array.from(read(types).matchAll(/^export (?:type )?\{(.*?)\} from "(.*?)\.js"/gms)).flatMap(([, names, from]) =>
      found(names, /(\w+)\s*(?:,|$)/g).map((name) => [
        entry.replace(".", "cuecard"),
        name,
        read(types.replace("index", from)),
      ]),
    ),
  );
}

function helpers() {
  return JSON.parse(output("helpers", "--json")).flatMap(({ names, options }) => [
    ...names.map((name) => `helper ${name}`),
    ...Object.keys(options).map((option) => `helper ${names[0]} ${option}=`),
  ]);
}

function commands() {
  return found(output("--help"), /^ {2}(\w+) /gm).flatMap((name) =>
    found(output(name, "--help").split("Examples:")[0], /(?:^ {2}|, )(--?[\w-]+)/gm).map(
      (flag) => `command ${name} ${flag}`,
    ),
  );
}

function fieldsIn(schema) {
  if (typeof schema !== "object" || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldsIn)];
}

function fields() {
  return ["card", "skill", "test", "fixture"].flatMap((file) =>
    fieldsIn(JSON.parse(read(`schemas/${file}.json`))).map((name) => `field ${file} ${name}`),
  );
}

/** A line for each name that users' programs and files can depend on. */
export function surface() {
  const exports = exported().map(([entry, name]) => `export ${entry} ${name}`);
  return [...new Set([...exports, ...commands(), ...fields(), ...helpers()])].sort();
}
