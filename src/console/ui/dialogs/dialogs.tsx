import { fileAt } from "../state/files.js";
import { state } from "../state/store.js";
import { ConflictDialog } from "./conflict.js";
import { CreateDialog, DeleteDialog, RenameDialog } from "./file-dialogs.js";
import { SaveTestDialog } from "./save-test.js";

export function Dialogs() {
  const { dialog } = state;
  switch (dialog?.kind) {
    case "create":
      return <CreateDialog kind={dialog.fileKind} />;
    case "rename":
      return <RenameDialog path={dialog.path} />;
    case "delete":
      return <DeleteDialog path={dialog.path} file={fileAt(dialog.path)} />;
    case "conflict":
      return <ConflictDialog key={state.conflicts[dialog.path]?.version} path={dialog.path} />;
    case "save-test":
      return <SaveTestDialog />;
    default:
      return null;
  }
}
