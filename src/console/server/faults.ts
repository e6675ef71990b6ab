import { layersOf } from "../../card/compiled.js";
import { namesToTry } from "../../context/intents.js";
import type { Turn } from "../../context/turn.js";
import { CuecardError } from "../../diagnostics/diagnostic.js";
import { stemOf } from "../../node/names.js";
import { DATA_FILE } from "../protocol.js";
import { kindOf } from "./own-files.js";
import type { DraftSkill } from "./workbench.js";

/**
 * Throws the fault that would make a turn's reply misleading, since faulty parts are left out. A fault in another
 * intent's card is no reason to stop.
 */
export function requireSound({ compiled, faults }: DraftSkill, turn: Partial<Turn>, editing?: string): void {
  if (!turn.intent?.length) {
    const hint = 'Add a line such as "intent: Launch".';
    throw new CuecardError({ code: "bad-turn", message: "The data names no intent.", hint, file: DATA_FILE });
  }
  const names = namesToTry(turn.intent, turn.platform);
  const broken = compiled.cards.find(
    (card) => card.broken && layersOf(card).some(({ fields }) => fields.intent?.some((name) => names.includes(name))),
  );
  const fault =
    faults.find(({ file }) => file === editing && editing) ??
    faults.find(
      ({ file = "" }) => file === broken?.at.file || (kindOf(file) === "card" && names.includes(stemOf(file))),
    ) ??
    faults.find(({ file = "" }) => kindOf(file) !== "card" && (broken || kindOf(file) !== "partial"));
  if (fault) throw fault;
}
