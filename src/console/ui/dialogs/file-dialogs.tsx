import { useState } from "preact/hooks";
import type { FileKind, SkillFile } from "../../protocol.js";
import { NEW_FILES } from "../new-files.js";
import { Modal } from "../parts/modal.js";
import { stemOf } from "../parts/words.js";
import { createFile, deleteFile, fileAt, renameFile } from "../state/files.js";
import { closeFile, openFile } from "../state/navigate.js";
import { refreshOverview } from "../state/refresh.js";
import { state, update } from "../state/store.js";
import { NameField } from "./name-field.js";

async function openAfresh(path: string): Promise<void> {
  await refreshOverview();
  // The editor cannot take the focus from an open dialog.
  update({ dialog: undefined, rendering: undefined, dataEdited: false });
  openFile(path, { line: 1 }, true);
}

export function CreateDialog({ kind }: { kind: FileKind }) {
  const [name, setName] = useState("");
  const form = NEW_FILES[kind];
  if (!form) return null;
  const path = form.path(name.trim() || form.example);
  const run = () => createFile(path, form.text).then(() => openAfresh(path));
  return (
    <Modal title={`New ${form.noun}`} actions={[{ label: "Create", run }]}>
      <NameField label={form.nameLabel} value={name} placeholder={form.example} path={path} onInput={setName} />
    </Modal>
  );
}

export function RenameDialog({ path }: { path: string }) {
  const [name, setName] = useState(stemOf(path));
  const to = `${path.slice(0, path.indexOf("/"))}/${name.trim()}${path.slice(path.lastIndexOf("."))}`;
  async function run(): Promise<void> {
    if (to === path) return;
    await renameFile(path, to);
    await openAfresh(to);
  }
  return (
    <Modal title={`Rename ${path}`} actions={[{ label: "Rename", run }]}>
      <NameField label="Name" value={name} path={to} onInput={setName} />
      <p>{NEW_FILES[fileAt(path)?.kind ?? "settings"]?.renameNote}</p>
    </Modal>
  );
}

export function DeleteDialog({ path, file }: { path: string; file: SkillFile | undefined }) {
  // The version that the user saw when asked.
  const [seen] = useState(file);
  const cards = state.overview.cards.filter((card) => card.file === path);
  const intents = [...new Set(cards.flatMap((card) => card.intents))].join(", ");
  async function run(): Promise<void> {
    if (seen) await deleteFile(seen);
    closeFile();
  }
  return (
    <Modal title={`Delete ${path}?`} actions={[{ label: "Delete", danger: true, run }]}>
      <p>The file is removed from the disk{path in state.drafts && ", and your unsaved text with it"}.</p>
      <p>{cards.length > 1 && `It holds ${cards.length} cards, for ${intents}.`}</p>
    </Modal>
  );
}
