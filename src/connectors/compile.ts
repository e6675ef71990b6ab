import type { Compile } from "../compiler/compiler.js";
import { CuecardError, locateError } from "../diagnostics/diagnostic.js";
import { type Document, type Path, positionIn } from "../diagnostics/document.js";
import type { Connector } from "./connector.js";
import type { ConnectorDefinition } from "./format.js";

export type ConnectorFields = Exclude<ConnectorDefinition, (...args: never[]) => unknown>;

export interface ConnectorSource {
  name: string;
  fields: ConnectorFields;
  document: Document;
  path: Path;
}

export interface ConnectorTools {
  compile: Compile;
  readData: ((path: string) => Promise<unknown>) | undefined;
}

const KINDS = ["file", "run", "host"] as const;

export async function compileConnector(source: ConnectorSource, { readData }: ConnectorTools): Promise<Connector> {
  const { name, fields, document, path } = source;
  const at = positionIn(document, path, "key");
  const fault = (message: string, hint: string) => new CuecardError({ code: "bad-connector", message, hint, ...at });
  const kinds = KINDS.filter((kind) => fields[kind]);
  if (kinds.length > 1) throw fault(`The connector "${name}" has both ${kinds.join(" and ")}.`, "Keep one.");

  const base = { at, optional: fields.optional ?? false, needs: [] };
  if (fields.run) return { ...base, kind: "function", run: fields.run };
  if (fields.host) return { ...base, kind: "host" };
  if (!fields.file) {
    const hint = 'Give it "rest" or "file", export a function for it from skill.js, or write "host: true".';
    throw fault(`The connector "${name}" has no source.`, hint);
  }
  if (!readData) throw fault(`The connector "${name}" reads a file.`, "Load the skill from a folder, with loadSkill.");
  try {
    return { ...base, kind: "file", result: await readData(fields.file) };
  } catch (error) {
    throw locateError(error, positionIn(document, [...path, "file"]), "unreadable-file");
  }
}
