import { CONFLICT, type SkillFile } from "../../protocol.js";
import { call, faultOf } from "../api.js";
import { notify, notifyFault } from "./notice.js";
import { state, update, without } from "./store.js";

export const fileAt = (path: string | undefined) => state.files.find((file) => file.path === path);
export const textOf = (path: string) => state.drafts[path] ?? fileAt(path)?.text ?? "";

let queue: Promise<unknown> = Promise.resolve();

/** One at a time, or a reload could take our own save for someone else's change. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

export function edit(path: string, text: string): void {
  if (text === textOf(path)) return;
  const unchanged = text === fileAt(path)?.text && !(path in state.conflicts);
  update({ drafts: unchanged ? without(state.drafts, path) : { ...state.drafts, [path]: text } });
}

/** Takes in what is on disk, except under a draft. */
async function readDisk(): Promise<void> {
  const { name, files: onDisk } = await call("files", {});
  const files = new Map(onDisk.map((file) => [file.path, file]));
  const drafts = { ...state.drafts };
  const conflicts: Record<string, SkillFile | null> = {};
  for (const base of state.files.filter(({ path }) => path in drafts)) {
    const disk = files.get(base.path);
    if (disk?.text === drafts[base.path]) delete drafts[base.path];
    else if (disk?.version !== base.version) {
      conflicts[base.path] = disk ?? null;
      files.set(base.path, base);
    }
  }
  update({ skillName: name, files: [...files.values()], drafts, conflicts });
}

export const reloadFiles = () => inTurn(readDisk);

/** Makes a file the base of its draft, which is dropped if nothing sets it apart. */
function adopt(file: SkillFile): void {
  const { path } = file;
  update({
    files: fileAt(path) ? state.files.map((old) => (old.path === path ? file : old)) : [...state.files, file],
    drafts: state.drafts[path] === file.text ? without(state.drafts, path) : state.drafts,
    conflicts: without(state.conflicts, path),
  });
}

function forget(path: string): void {
  update({
    files: state.files.filter((file) => file.path !== path),
    drafts: without(state.drafts, path),
    conflicts: without(state.conflicts, path),
  });
}

/** Says whether the file is now saved. `over` is the disk's side of a conflict, which the user chose to replace. */
export function save(path: string, over?: SkillFile | null): Promise<boolean> {
  return inTurn(async () => {
    if (!(path in state.drafts)) return true;
    try {
      const version = (over === undefined ? fileAt(path) : over)?.version;
      adopt(await call("save", { path, text: textOf(path), version }));
      notify(`Saved ${path}`);
      return true;
    } catch (error) {
      if (faultOf(error).code === CONFLICT) {
        await readDisk().catch(notifyFault);
        if (path in state.conflicts) update({ dialog: { kind: "conflict", path } });
      } else notifyFault(error);
      return !(path in state.drafts);
    }
  });
}

export async function saveAll(): Promise<boolean> {
  for (const path of Object.keys(state.drafts)) if (!(await save(path))) return false;
  return true;
}

export function takeDiskVersion(path: string): void {
  const disk = state.conflicts[path];
  if (disk === undefined) return;
  if (disk === null) forget(path);
  else {
    update({ drafts: without(state.drafts, path) });
    adopt(disk);
  }
}

export function createFile(path: string, text: string): Promise<void> {
  return inTurn(async () => adopt(await call("save", { path, text })));
}

/** A draft moves with its file, and keeps the version that it began from. */
export function renameFile(path: string, to: string): Promise<void> {
  return inTurn(async () => {
    await call("rename", { path, to });
    const draft = state.drafts[path];
    update({
      files: state.files.map((file) => (file.path === path ? { ...file, path: to } : file)),
      drafts: draft === undefined ? state.drafts : { ...without(state.drafts, path), [to]: draft },
      openPath: state.openPath === path ? to : state.openPath,
    });
    await readDisk();
  });
}

export function deleteFile({ path, version }: SkillFile): Promise<void> {
  return inTurn(async () => {
    await call("remove", { path, version });
    forget(path);
    notify(`Deleted ${path}`);
  });
}
