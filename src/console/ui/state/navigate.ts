import type { CardEntry, Scenario } from "../../protocol.js";
import { fileAt } from "./files.js";
import { state, update } from "./store.js";

export const isSameCard = (a: CardEntry | undefined, b: CardEntry | undefined) =>
  a !== undefined && a.file === b?.file && a.index === b.index;

/** The card that a line of a file belongs to. */
export function cardAt(file: string | undefined, line = 1): CardEntry | undefined {
  const cards = state.overview.cards.filter((card) => card.file === file);
  return cards.findLast((card) => card.line <= line) ?? cards[0];
}

export const currentScenario = () => state.overview.scenarios.find(({ id }) => id === state.scenarioId);

function intentLine(card = cardAt(state.openPath, state.cursorLine) ?? state.rendering?.card): string {
  const intent = card?.intents[0] ?? "Launch";
  return `intent: ${/^\w[\w. -]*$/.test(intent) ? intent : JSON.stringify(intent)}\n`;
}

export function chooseScenario({ id, yaml, hasIntent, conditions }: Scenario): void {
  update({ scenarioId: id, data: { yaml: (hasIntent ? "" : intentLine()) + yaml, conditions }, dataEdited: false });
}

export function chooseBlankData(card?: CardEntry): void {
  const inputs = card?.inputs.map((name) => `  ${name}:\n`).join("");
  const yaml = intentLine(card) + (inputs ? `inputs:\n${inputs}` : "");
  update({ scenarioId: undefined, data: { yaml, conditions: { capabilities: { display: true } } }, dataEdited: false });
}

export function scenarioReaching(card: CardEntry): Scenario | undefined {
  return state.overview.scenarios.find((scenario) => isSameCard(scenario.card, card));
}

export function scenarioOfIntent(intent: string): Scenario | undefined {
  return state.overview.scenarios.find((scenario) => scenario.card?.intents.includes(intent));
}

/** Chooses the data most likely to make a card answer. */
export function chooseDataFor(card: CardEntry): void {
  const [intent = card.name] = card.intents;
  const scenario = scenarioReaching(card) ?? scenarioOfIntent(intent);
  if (scenario) chooseScenario(scenario);
  else chooseBlankData(card);
}

/** Opens a file. The data follows to the card there, unless the user has edited it. */
export function openFile(path: string, { line, column }: { line?: number; column?: number } = {}, focus = false): void {
  if (!fileAt(path)) return;
  const card = cardAt(path, line);
  update({ openPath: path, jump: line === undefined ? undefined : { line, column, focus } });
  history.replaceState(null, "", `#${encodeURI(path)}`);
  if (!card || state.dataEdited || isSameCard(card, state.rendering?.card)) return;
  if (state.rendering?.card?.file !== path) update({ rendering: undefined, previewFault: undefined });
  chooseDataFor(card);
}

/** The preview goes with it, unless the data is the user's own. */
export function closeFile(): void {
  const data = state.dataEdited ? state.data : { ...state.data, yaml: "" };
  update({ openPath: undefined, data, scenarioId: undefined, rendering: undefined, previewFault: undefined });
}
