import { useLayoutEffect, useState } from "preact/hooks";

const LEAST = 15;
const MOST = 65;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 2, ArrowUp: 2, ArrowRight: -2, ArrowDown: -2 };

interface SplitterProps {
  label: string;
  orientation: "vertical" | "horizontal";
  /** The CSS variable for the size of the pane after it, as a share of the window. */
  variable: string;
  initial: number;
}

export function Splitter({ label, orientation, variable, initial }: SplitterProps) {
  const vertical = orientation === "vertical";
  const [share, setShare] = useState(() => Number(localStorage.getItem(variable)) || initial);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty(variable, `${share}${vertical ? "vw" : "vh"}`);
  }, [share]);

  function resize(wanted: number): void {
    const next = Math.min(MOST, Math.max(LEAST, wanted));
    setShare(next);
    localStorage.setItem(variable, String(next));
  }

  return (
    <hr
      class={`splitter ${orientation}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(share)}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onKeyDown={({ key }) => resize(share + (KEY_STEPS[key] ?? 0))}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        resize(100 - 100 * (vertical ? clientX / innerWidth : clientY / innerHeight));
      }}
    />
  );
}
