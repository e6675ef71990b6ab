import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../parts/icon.js";

interface TreeRowProps {
  name: string;
  detail: string;
  /** Without it, a click on the row folds and unfolds. */
  insert?: { title: string; run(): void };
  onPoint?(): void;
  startsOpen?: boolean;
  /** Called only while the row is unfolded. */
  branches?(): ComponentChildren;
}

export function TreeRow({ name, detail, insert, onPoint, startsOpen = false, branches }: TreeRowProps) {
  const [open, setOpen] = useState(startsOpen);
  const toggle = () => setOpen(!open);
  return (
    <li>
      <div class="tree-row">
        {branches && (
          <button type="button" class="twisty" aria-expanded={open} aria-label={`Inside ${name}`} onClick={toggle}>
            <Icon name="chevron" />
          </button>
        )}
        <button
          type="button"
          class="leaf"
          title={insert?.title}
          onClick={insert?.run ?? toggle}
          onFocus={onPoint}
          onPointerEnter={onPoint}
        >
          <code>{name}</code> <span>{detail}</span>
        </button>
      </div>
      {open && branches && <ul>{branches()}</ul>}
    </li>
  );
}
