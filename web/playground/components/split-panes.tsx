import type { ReadonlySignal, Signal } from "@preact/signals";
import type { ComponentChildren, JSX, TargetedPointerEvent } from "preact";

interface Props {
  /** The first pane's, in percent. */
  share: Signal<number>;
  stacked: ReadonlySignal<boolean>;
  /** Whether the second pane, when it is below the first, shows only its bar. */
  folded: Signal<boolean>;
  first: ComponentChildren;
  second: ComponentChildren;
}

const MIN_SHARE = 15;
const MAX_SHARE = 85;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
  Home: -100,
  End: 100,
};

export function SplitPanes({ share, stacked, folded, first, second }: Props): JSX.Element {
  function resize(percent: number): void {
    folded.value = false;
    share.value = Math.min(MAX_SHARE, Math.max(MIN_SHARE, percent));
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void {
    const area = currentTarget.parentElement?.getBoundingClientRect();
    if (!area || !currentTarget.hasPointerCapture(pointerId)) return;
    resize(100 * (stacked.value ? (clientY - area.top) / area.height : (clientX - area.left) / area.width));
  }

  return (
    <main
      class={stacked.value ? `panes stacked${folded.value ? " folded" : ""}` : "panes"}
      style={{ "--share": `${share.value}%` }}
    >
      {first}
      <hr
        class="splitter"
        tabIndex={0}
        aria-label="Size of the editor"
        aria-orientation={stacked.value ? "horizontal" : "vertical"}
        aria-valuemin={MIN_SHARE}
        aria-valuemax={MAX_SHARE}
        aria-valuenow={Math.round(share.value)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={drag}
        onKeyDown={({ key }) => key in KEY_STEPS && resize(share.value + KEY_STEPS[key])}
      />
      {second}
    </main>
  );
}
