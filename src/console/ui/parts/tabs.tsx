import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface TabsProps<Name extends string> {
  label: string;
  class: string;
  panels: Record<Name, () => ComponentChildren>;
  badges?: Partial<Record<Name, ComponentChildren>>;
  current: Name;
  onChoose(name: Name): void;
  /** Stands below the panel. */
  children?: ComponentChildren;
}

export function Tabs<Name extends string>(props: TabsProps<Name>) {
  const { label, panels, badges, current, onChoose } = props;
  const id = useId();
  const names = Object.keys(panels) as Name[];
  const Panel: () => ComponentChildren = panels[current];

  function onKeyDown(event: KeyboardEvent): void {
    const index = names.indexOf(current);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const name = names.at(target % names.length) as Name;
    onChoose(name);
    document.getElementById(id + name)?.focus();
  }

  return (
    <section class={`tabs ${props.class}`} aria-label={label}>
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={id + name}
            aria-selected={name === current}
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
            {badges?.[name]}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div role="tabpanel" aria-labelledby={id + current} tabIndex={0} key={current}>
        <Panel />
      </div>
      {props.children}
    </section>
  );
}
