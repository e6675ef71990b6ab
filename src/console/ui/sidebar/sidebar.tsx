import type { ComponentChildren } from "preact";
import type { FileKind } from "../../protocol.js";
import { NEW_FILES } from "../new-files.js";
import { IconButton } from "../parts/icon.js";
import { state, update } from "../state/store.js";
import { CardList } from "./card-list.js";
import { FileRow } from "./row.js";

const SECTIONS: [FileKind, string][] = [
  ["partial", "Partials"],
  ["messages", "Messages"],
  ["test", "Tests"],
  ["settings", "Settings"],
];

const ARROWS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function moveFocus(event: KeyboardEvent): void {
  const step = ARROWS[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
}

export function Sidebar() {
  return (
    <nav class="sidebar" aria-label="Files of the skill" onKeyDown={moveFocus}>
      <Section kind="card" title="Cards">
        <CardList />
      </Section>
      {SECTIONS.map(([kind, title]) => {
        const paths = state.files.filter((file) => file.kind === kind).map(({ path }) => path);
        if (paths.length === 0 && !NEW_FILES[kind]) return null;
        return (
          <Section key={kind} kind={kind} title={title}>
            {paths.sort().map((path) => (
              <li key={path}>
                <FileRow path={path} />
              </li>
            ))}
            {paths.length === 0 && <li class="none">None yet</li>}
          </Section>
        );
      })}
    </nav>
  );
}

function Section({ kind, title, children }: { kind: FileKind; title: string; children: ComponentChildren }) {
  const noun = NEW_FILES[kind]?.noun;
  const create = () => update({ dialog: { kind: "create", fileKind: kind } });
  return (
    <section>
      <header>
        <h2>{title}</h2>
        {noun && <IconButton icon="plus" label={`New ${noun}`} onClick={create} />}
      </header>
      <ul>{children}</ul>
    </section>
  );
}
