import { type FSWatcher, watch } from "node:fs";
import { posix, resolve } from "node:path";
import { entriesOf, findRoot, statOf } from "./folder.js";
import { CODE_EXTENSIONS, DOCUMENT_EXTENSIONS, isIgnored, PARTIAL_EXTENSIONS } from "./names.js";
import { extensionOf } from "./read.js";

const QUIET_MS = 50;
const WATCHED = [...DOCUMENT_EXTENSIONS, ...PARTIAL_EXTENSIONS, ...CODE_EXTENSIONS, ".csv", ".tsv", ".geojson", ".txt"];

/**
 * Calls `onChange` with the paths that changed, once a burst of changes is over. It gives the function that stops it.
 * Each folder has a watcher of its own: Node 20's recursive one walks `node_modules` and loses a file that is replaced.
 */
export function watchSkill(folder: string | URL, onChange: (paths: string[]) => void): () => void {
  const root = findRoot(folder);
  const watchers = new Map<string, { watcher: FSWatcher; id: string }>();
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function note(path: string): void {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const paths = [...changed].sort();
      changed.clear();
      onChange(paths);
    }, QUIET_MS);
  }

  function onEvent(parent: string, name: string | null): void {
    if (name === null) note(parent);
    if (name === null || isIgnored(name)) return;
    const path = posix.join(parent, name);
    const wasFolder = watchers.has(path);
    if (wasFolder) remove(path);
    // A folder that was made or moved here may hold files already.
    const files = add(path);
    if (wasFolder) note(path);
    for (const file of [path, ...files]) if (WATCHED.includes(extensionOf(file))) note(file);
  }

  function add(parent: string): string[] {
    const found = statOf(resolve(root, parent));
    if (!found?.isDirectory()) return [];
    const id = `${found.dev}:${found.ino}`;
    // A link may lead back up.
    if ([...watchers].some(([path, other]) => other.id === id && isInside(parent, path))) return [];
    try {
      const watcher = watch(resolve(root, parent), (_, name) => onEvent(parent, name));
      watcher.on("error", () => remove(parent));
      watchers.set(parent, { watcher, id });
      return entriesOf(root, parent).flatMap(({ path, isFolder }) => (isFolder ? add(path) : [path]));
    } catch (error) {
      // A folder inside may be gone again, or closed to us.
      if (parent === "") throw error;
      return [];
    }
  }

  function remove(parent: string): void {
    for (const [path, { watcher }] of watchers) {
      if (!isInside(path, parent)) continue;
      watcher.close();
      watchers.delete(path);
    }
  }

  add("");
  return () => {
    clearTimeout(timer);
    remove("");
  };
}

function isInside(path: string, parent: string): boolean {
  return parent === "" || path === parent || path.startsWith(`${parent}/`);
}
