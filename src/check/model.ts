// The intents and slots that a platform knows: an Alexa interaction model, or a Dialogflow ES export.

import { posix, resolve } from "node:path";
import type { PlatformName } from "../context/turn.js";
import { CuecardError, locateError } from "../diagnostics/diagnostic.js";
import { positionIn } from "../diagnostics/document.js";
import { entriesOf, nameIn, statOf } from "../node/folder.js";
import { fieldsOf, listOf, textOf } from "../platforms/common/json.js";
import type { SkillSettings } from "../skill/format.js";
import type { SkillSource } from "../skill/source.js";
import { type Fields, fieldAt } from "../values/fields.js";

export interface ModelSlot {
  type: string;
  /** The platform asks for it before the skill hears of the intent. */
  required: boolean;
}

export interface ModelIntent {
  slots: Map<string, ModelSlot>;
  /** The platform sends it to the skill, and a card of its own is due. */
  needsCard: boolean;
}

export interface Model {
  platform: PlatformName;
  /** As `skill.yaml` names it. */
  path: string;
  intents: Map<string, ModelIntent>;
}

type Files = NonNullable<SkillSource["files"]>;

const WANTED = "Name the JSON file of an Alexa interaction model, or the folder of an unzipped Dialogflow ES export.";

export async function readModels(
  { files, settings }: SkillSource,
  paths: SkillSettings["model"],
  onFault: (fault: CuecardError) => void,
): Promise<Model[]> {
  const models: Model[] = [];
  for (const path of [paths ?? []].flat()) {
    try {
      if (files) models.push(await readModel(files, path));
    } catch (error) {
      // A file that is not there has no line to show.
      const fault =
        error instanceof CuecardError && error.line === undefined
          ? new CuecardError({ ...error, message: error.message, file: undefined })
          : error;
      onFault(locateError(fault, positionIn(settings, ["model"]), "bad-model"));
    }
  }
  return models;
}

async function readModel(files: Files, path: string): Promise<Model> {
  const refuse = (message: string, hint = WANTED) => new CuecardError({ code: "bad-model", message, hint });
  if (/\.zip$/i.test(path)) throw refuse(`"${path}" is a ZIP file.`, "Unzip the export, and name its folder.");
  const name = nameIn(files.root, path);
  const folder = posix.join(posix.basename(name) === "agent.json" ? posix.dirname(name) : name, "intents");
  if (statOf(resolve(files.root, folder))?.isDirectory()) {
    const names = entriesOf(files.root, folder).map((entry) => entry.path);
    const intentFiles = names.filter((file) => file.endsWith(".json") && !/_usersays_[\w-]+\.json$/.test(file));
    const written = await Promise.all(intentFiles.map((file) => files.readData(file)));
    return { platform: "dialogflow-es", path, intents: new Map(objectsIn(written).map(readEsIntent)) };
  }
  const isFolder = statOf(resolve(files.root, name))?.isDirectory();
  const file = fieldsOf(isFolder ? undefined : await files.readData(path));
  const model = fieldsOf(file.interactionModel ?? file);
  if (!Array.isArray(fieldAt(model, ["languageModel", "intents"]))) throw refuse(`"${path}" holds no intents.`);
  return { platform: "alexa", path, intents: readAlexaIntents(model) };
}

function objectsIn(list: unknown): Fields[] {
  return listOf(list).map(fieldsOf);
}

function readAlexaIntents({ languageModel, dialog }: Fields): Model["intents"] {
  const dialogs = new Map(objectsIn(fieldsOf(dialog).intents).map((intent) => [intent.name, intent]));
  return new Map(
    objectsIn(fieldsOf(languageModel).intents).map(({ name, slots }) => {
      const required = objectsIn(dialogs.get(name)?.slots).filter((slot) => slot.elicitationRequired === true);
      const read = objectsIn(slots).map((slot): [string, ModelSlot] => [
        String(slot.name),
        { type: textOf(slot.type) ?? "", required: required.some((other) => other.name === slot.name) },
      ]);
      // Amazon demands some of its own intents in every model, and Fallback may rightly take them.
      return [String(name), { slots: new Map(read), needsCard: !String(name).startsWith("AMAZON.") }];
    }),
  );
}

function readEsIntent({
  name,
  responses,
  webhookUsed,
  webhookForSlotFilling,
  fallbackIntent,
}: Fields): [string, ModelIntent] {
  const slots = objectsIn(responses)
    .flatMap((response) => objectsIn(response.parameters))
    .map(({ name, dataType, required, defaultValue }): [string, ModelSlot] => [
      String(name),
      {
        type: textOf(dataType) ?? "",
        required: (required === true && webhookForSlotFilling !== true) || !!defaultValue,
      },
    ]);
  return [String(name), { slots: new Map(slots), needsCard: webhookUsed === true && fallbackIntent !== true }];
}
