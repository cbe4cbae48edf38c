/** IR or Wasm text, linked to the source in both directions. Only the rows in view are in the document. */

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Listing } from "../../../../compiler/api.ts";
import { tintOf } from "../../line-tints.ts";
import type { PageProps } from "../../playground.ts";
import { type Notation, tokensOf } from "./listings.ts";

const LINE_HEIGHT = 1.55;
const SPARE_ROWS = 20;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -20,
  PageDown: 20,
  Home: -Infinity,
  End: Infinity,
};

type Source = Listing[number]["source"];

export function ListingView({
  listing,
  label,
  notation,
  playground,
}: PageProps & { listing: Listing; label: string; notation: Notation }): JSX.Element {
  const { workspace, files, preferences, notebooks } = playground;
  const id = useId();
  const rowHeight = Math.round(preferences.fontSize.value * LINE_HEIGHT);
  const scroller = useRef<HTMLDivElement>(null);
  const scrollTop = useSignal(0);
  const active = useSignal(0);
  const cursor = workspace.cursor.value;
  const linked = workspace.spotlight.value ?? cursor;
  const widest = useMemo(() => listing.reduce((width, { text }) => Math.max(width, text.length), 0), [listing]);

  function activate(index: number): void {
    active.value = index;
    const view = scroller.current;
    const top = index * rowHeight;
    if (view && (top < view.scrollTop || top + rowHeight > view.scrollTop + view.clientHeight)) {
      view.scrollTop = top - view.clientHeight / 3;
    }
  }

  function pointOut(index: number): void {
    activate(index);
    const { source } = listing[index];
    if (source) workspace.show(source.path);
    workspace.spotlight.value = source;
  }

  function goToSource(): void {
    const source = listing[active.value]?.source;
    if (source) files.navigate({ ...source, column: 1 });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (event.key === "Enter") goToSource();
    else if (step !== undefined) pointOut(Math.max(0, Math.min(listing.length - 1, active.value + step)));
    else return;
    event.preventDefault();
  }

  useLayoutEffect(() => {
    workspace.spotlight.value = undefined;
  }, [listing, cursor]);
  // It follows the editor's cursor, and the row that is pointed out in the listing beside it.
  useLayoutEffect(() => {
    if (scroller.current?.matches(":focus") || isSameLine(listing[active.peek()]?.source, linked)) return;
    const first = listing.findIndex(({ source }) => isSameLine(source, linked));
    if (first >= 0) activate(first);
  }, [listing, linked]);
  useEffect(() => () => (workspace.spotlight.value = undefined), [workspace]);

  const first = Math.max(0, Math.floor(scrollTop.value / rowHeight) - SPARE_ROWS);
  const rows = listing.slice(first, first + Math.ceil(innerHeight / rowHeight) + 2 * SPARE_ROWS);
  const isActiveShown = active.value >= first && active.value < first + rows.length;
  return (
    <div
      ref={scroller}
      class="panel-content listing"
      style={{ "--row-height": `${rowHeight}px`, "--rows": listing.length, "--columns": widest }}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={isActiveShown ? `${id}-${active.value}` : undefined}
      onScroll={({ currentTarget }) => (scrollTop.value = currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
      onDblClick={goToSource}
    >
      {rows.map(({ text, source }, offset) => {
        const index = first + offset;
        return (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and takes the keys.
          <div
            key={index}
            id={`${id}-${index}`}
            class={source && `${tintOf(source.line)}${isSameLine(source, linked) ? " linked" : ""}`}
            style={{ top: `${index * rowHeight}px` }}
            role="option"
            aria-label={text === "" ? "Blank" : undefined}
            aria-selected={index === active.value}
            aria-posinset={index + 1}
            aria-setsize={listing.length}
            onClick={() => pointOut(index)}
          >
            <span class="source-line">{source && notebooks.placeForReader({ ...source, column: 1 }).line}</span>
            {tokensOf(text, notation).map(({ text, kind }) =>
              kind ? <span class={`token-${kind}`}>{text}</span> : text,
            )}
          </div>
        );
      })}
    </div>
  );
}

function isSameLine(a: Source, b: Source): boolean {
  return a !== undefined && a.path === b?.path && a.line === b.line;
}
