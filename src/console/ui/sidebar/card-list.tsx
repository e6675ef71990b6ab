import type { CardEntry } from "../../protocol.js";
import { cardAt, openFile } from "../state/navigate.js";
import { problemsIn } from "../state/problems.js";
import { state } from "../state/store.js";
import { FileRow, Row } from "./row.js";

const problemsOf = (card: CardEntry) => problemsIn(card.file).filter(({ line }) => cardAt(card.file, line) === card);
const openCard = (card: CardEntry) => openFile(card.file, card);

/** The cards by intent. A file in which no card can be read stands under its own name. */
export function CardList() {
  const cards = state.overview.cards.filter(({ file }) => state.files.some(({ path }) => path === file));
  const intents = [...new Set(cards.flatMap((card) => card.intents))].sort((a, b) => a.localeCompare(b));
  const unread = state.files.filter(({ kind, path }) => kind === "card" && !cards.some(({ file }) => file === path));
  return (
    <>
      {intents.map((intent) => (
        <Intent key={intent} intent={intent} cards={cards.filter((card) => card.intents.includes(intent))} />
      ))}
      {unread.map(({ path }) => (
        <li key={path}>
          <FileRow path={path} />
        </li>
      ))}
      {intents.length + unread.length === 0 && <li class="none">None yet</li>}
    </>
  );
}

function Intent({ intent, cards }: { intent: string; cards: CardEntry[] }) {
  const atCursor = cardAt(state.openPath, state.cursorLine);
  const main = cards.find((card) => card.when === undefined) ?? (cards[0] as CardEntry);
  const unfolded = cards.length > 1 && cards.some(({ file }) => file === state.openPath);
  return (
    <li>
      <Row
        label={intent}
        title={main.file}
        current={!unfolded && main === atCursor}
        unsaved={cards.some(({ file }) => file in state.drafts)}
        problems={unfolded ? [] : cards.flatMap(problemsOf)}
        onOpen={() => openCard(main)}
      />
      {unfolded && (
        <ul>
          {cards.map((card, index) => (
            <li key={index}>
              <Row
                label={card.name === intent ? (card.when ?? "otherwise") : card.name}
                title={card.when === undefined ? card.file : `when ${card.when}`}
                current={card === atCursor}
                problems={problemsOf(card)}
                onOpen={() => openCard(card)}
              />
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}
