import type { SkillFile } from "../../protocol.js";
import { NEW_FILES } from "../new-files.js";
import { Empty } from "../parts/empty.js";
import { Icon, IconButton } from "../parts/icon.js";
import { shortcut } from "../parts/words.js";
import { fileAt, save } from "../state/files.js";
import { state, update } from "../state/store.js";
import { FileEditor } from "./file-editor.js";

export function EditorPane() {
  const file = fileAt(state.openPath);
  const newCard = { label: "New card", run: () => update({ dialog: { kind: "create", fileKind: "card" } }) };
  return (
    <section class="editor-pane" aria-label="Editor">
      {file && <FileBar file={file} />}
      {file && file.path in state.conflicts && <ConflictBanner path={file.path} />}
      {file?.refusal && <Empty title="This file cannot be edited here">{file.refusal}</Empty>}
      {file && !file.refusal && <FileEditor key={file.path} file={file} />}
      {!file && (
        <Empty
          title={state.files.some(({ kind }) => kind === "card") ? "No file is open" : "No cards yet"}
          action={newCard}
        >
          A card holds what the skill says and shows for one intent.
        </Empty>
      )}
    </section>
  );
}

function FileBar({ file: { path, kind, refusal } }: { file: SkillFile }) {
  const unsaved = path in state.drafts;
  const nameStart = path.lastIndexOf("/") + 1;
  return (
    <header class="file-bar">
      <h2>
        <span class="folder">{path.slice(0, nameStart)}</span>
        {path.slice(nameStart)}
      </h2>
      {(NEW_FILES[kind] || kind === "test") && !refusal && (
        <>
          <IconButton icon="pencil" label="Rename" onClick={() => update({ dialog: { kind: "rename", path } })} />
          <IconButton icon="bin" label="Delete" onClick={() => update({ dialog: { kind: "delete", path } })} />
        </>
      )}
      <span class="spacer" />
      <span class="key-hint">Esc, then Tab leaves the editor</span>
      <button
        type="button"
        class={`button ${unsaved ? "primary" : "quiet"}`}
        title={shortcut("S")}
        aria-disabled={!unsaved}
        onClick={() => save(path)}
      >
        {unsaved ? "Save" : "Saved"}
      </button>
    </header>
  );
}

function ConflictBanner({ path }: { path: string }) {
  return (
    <div class="banner" role="alert">
      <Icon name="warning" />
      <p>This file {state.conflicts[path] ? "changed" : "was deleted"} on disk while you were editing it.</p>
      <button type="button" class="button" onClick={() => update({ dialog: { kind: "conflict", path } })}>
        Compare
      </button>
    </div>
  );
}
