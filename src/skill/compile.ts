import * as v from "valibot";
import { compileCards } from "../card/compile.js";
import type { CompiledCard } from "../card/compiled.js";
import { type Compile, createCompiler } from "../compiler/compiler.js";
import { checkExtensions } from "../compiler/engine.js";
import type { OnBranch } from "../compiler/rewrite.js";
import { type ConnectorFields, type ConnectorSource, checkNeeds, compileConnector } from "../connectors/compile.js";
import type { Connector } from "../connectors/connector.js";
import { codeConnectorFormat } from "../connectors/format.js";
import { type CuecardError, locateError, type Position } from "../diagnostics/diagnostic.js";
import { type Document, type Path, positionIn } from "../diagnostics/document.js";
import { tableOf, validate } from "../diagnostics/validate.js";
import type { CustomHelper } from "../runtime/helper.js";
import type { Limits } from "../runtime/limits.js";
import { readSettings } from "../runtime/settings.js";
import { isFields, own, setOwn } from "../values/fields.js";
import type { CompiledSkill } from "./compiled.js";
import { SETTINGS_FIELDS, type SkillSettings, settingsFormat } from "./format.js";
import { readMessages } from "./messages.js";
import type { SkillSource } from "./source.js";

export interface CompileSkillOptions {
  /** Hears of every fault, and compiling goes on without the faulty part. Without it, the first is thrown. */
  onFault?: (fault: CuecardError) => void;
  /** Compiles for coverage. It hears of each card, override, variant and block, and of a partial's once per mode. */
  onBranch?: OnBranch;
}

type OnFault = (fault: CuecardError) => void;

export async function compileSkill(source: SkillSource, options: CompileSkillOptions = {}): Promise<CompiledSkill> {
  const { onBranch, onFault = raise } = options;
  const attempt = async <Result>(at: Position, action: () => Result): Promise<Awaited<Result> | undefined> => {
    try {
      return await action();
    } catch (error) {
      return void onFault(locateError(error, at, "unreadable-file"));
    }
  };

  const written = readSkillSettings(source.settings, onFault);
  const zipPath = written.zipAreas ?? undefined;
  const readZipAreas = () => (zipPath && source.files ? source.files.readText(zipPath) : zipPath);
  const settings = readSettings({
    locale: written.locale ?? undefined,
    timeZone: written.timeZone ?? undefined,
    strict: written.strict ?? undefined,
    limits: (written.limits ?? undefined) as Partial<Limits> | undefined,
    imageSizes: written.imageSizes ?? undefined,
    mathDecimals: written.mathDecimals ?? undefined,
    messages: readMessages(source.messages, onFault),
    zipAreas: await attempt(positionIn(source.settings, ["zipAreas"]), readZipAreas),
  });

  const givenHelpers = (source.code.helpers ?? {}) as Record<string, CustomHelper>;
  const helpers = await attempt({ file: source.code.file }, () => {
    checkExtensions({ helpers: givenHelpers });
    return givenHelpers;
  });
  const compile = createCompiler({
    settings,
    helpers: helpers ?? {},
    partials: source.partials,
    onBranch,
    onFault: options.onFault,
  });

  const cards: CompiledCard[] = [];
  for (const { name, document } of source.cards) {
    const cover = (path: Path, label: string) => onBranch?.(positionIn(document, path, "key"), label);
    const compiled = await attempt({ file: document.file }, () =>
      compileCards(name, { document, compile, onFault, cover }),
    );
    for (const card of compiled ?? []) cards.push(card);
  }

  return {
    name: written.name ?? undefined,
    settings,
    var: written.var ?? {},
    cards,
    connectors: await compileConnectors(source, written, compile, onFault),
    deadline: written.deadline ?? undefined,
    deviceTimeZone: written.deviceTimeZone ?? false,
  };
}

function raise(fault: CuecardError): never {
  throw fault;
}

/** The fields of `skill.yaml` that are sound. */
export function readSkillSettings(document: Document, onFault: OnFault): SkillSettings {
  const written = document.value ?? {};
  const faults = validate(settingsFormat, document, [], written);
  faults.forEach(onFault);
  if (faults.length === 0) return written;
  const isSound = ([name, value]: [string, unknown]) =>
    v.is(own<v.GenericSchema>(SETTINGS_FIELDS, name) ?? v.never(), value);
  return isFields(written) ? Object.fromEntries(Object.entries(written).filter(isSound)) : {};
}

/** A connector may have its function in code, and its other fields in `skill.yaml`. */
async function compileConnectors(source: SkillSource, written: SkillSettings, compile: Compile, onFault: OnFault) {
  const sources = new Map<string, ConnectorSource>();
  const add = (document: Document, table: object) => {
    for (const [name, definition] of Object.entries(table)) {
      const fields: ConnectorFields = typeof definition === "function" ? { run: definition } : definition;
      const before = sources.get(name);
      sources.set(name, { name, document, path: ["connectors", name], fields: { ...before?.fields, ...fields } });
    }
  };
  const { file = "", connectors: inCode = {} } = source.code;
  const code: Document = { file, value: { connectors: inCode } };
  const faults = validate(tableOf(codeConnectorFormat), code, ["connectors"], inCode);
  faults.forEach(onFault);
  if (faults.length === 0) add(code, inCode as object);
  add(source.settings, written.connectors ?? {});

  const connectors: Record<string, Connector> = {};
  for (const [name, connector] of sources) {
    try {
      const compiled = await compileConnector(connector, { compile, readData: source.files?.readData });
      // Code has no lines that we know of, but its file is one that the author can open.
      if (file && connector.document === code) compiled.at = { file };
      checkNeeds(name, compiled, connectors);
      setOwn(connectors, name, compiled);
    } catch (error) {
      const at = positionIn(connector.document, connector.path, "key");
      onFault(locateError(error, at, "bad-connector"));
      setOwn(connectors, name, { kind: "host", at, optional: false, needs: [] });
    }
  }
  return connectors;
}
