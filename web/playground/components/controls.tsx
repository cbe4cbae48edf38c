/** The small controls that several panes share. */

import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton, type IconName } from "./icon.tsx";

interface SwitchProps {
  label: string;
  hint?: string;
  /** A tooltip, where there is no room for a hint. */
  title?: string;
  state: { value: boolean };
}

export function Switch({ label, hint, title, state }: SwitchProps): JSX.Element {
  return (
    <label class="switch" title={title}>
      <input
        type="checkbox"
        role="switch"
        checked={state.value}
        aria-checked={state.value}
        onChange={({ currentTarget }) => (state.value = currentTarget.checked)}
      />
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  options: Readonly<Record<Value, string>>;
  state: Signal<Value>;
}

export function Segmented<Value extends string>({ label, options, state }: SegmentedProps<Value>): JSX.Element {
  const group = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as Value[]).map((value) => (
        <label key={value} class="segment">
          <input
            class="segment-pill"
            type="radio"
            name={group}
            checked={state.value === value}
            onChange={() => (state.value = value)}
          />
          <span class="segment-name">{options[value]}</span>
        </label>
      ))}
    </div>
  );
}

interface TabsProps<Name extends string> {
  label: string;
  names: readonly Name[];
  selected: Name;
  /** The id of the element that shows the selected tab. */
  panelId: string;
  onSelect(name: Name): void;
  onDoubleClick?(name: Name): void;
  children(name: Name): ComponentChildren;
}

export function Tabs<Name extends string>(props: TabsProps<Name>): JSX.Element {
  const { label, names, selected, panelId, onSelect, onDoubleClick, children } = props;
  const list = useRef<HTMLDivElement>(null);
  const index = names.indexOf(selected);

  useLayoutEffect(() => {
    list.current?.children[index]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [index]);

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = (wanted + names.length) % names.length;
    onSelect(names[next]);
    list.current?.querySelectorAll("button")[next].focus();
  }

  return (
    <div ref={list} class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          aria-controls={panelId}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
          onDblClick={() => onDoubleClick?.(name)}
        >
          {children(name)}
        </button>
      ))}
    </div>
  );
}

/** A button that opens a small panel under itself. Pressing a `.menu-item` in the panel closes it. */
export function Popover({
  icon,
  label,
  children,
}: {
  icon: IconName;
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);

  function place(): void {
    const anchor = panel.current?.previousElementSibling?.getBoundingClientRect();
    panel.current?.style.setProperty("--anchor-bottom", `${anchor?.bottom}px`);
    panel.current?.style.setProperty("--anchor-right", `${anchor?.right}px`);
  }

  function closeAfterChoice({ target }: Event): void {
    if (target instanceof Element && target.closest(".menu-item")) panel.current?.hidePopover();
  }

  return (
    <>
      <IconButton icon={icon} label={label} popovertarget={id} />
      <div ref={panel} id={id} class="popover" popover="auto" onBeforeToggle={place} onClickCapture={closeAfterChoice}>
        {children}
      </div>
    </>
  );
}

interface DialogProps {
  title: string;
  class: string;
  onClose(): void;
  /** Given the function that closes the dialog and hands the focus back. */
  children(close: () => void): ComponentChildren;
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, class: className, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = (): void => dialog.current?.close();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // WebKit lacks `closedby`. A selection that is dragged out of the dialog ends in a click on it too.
  const wasPressedOutside = useRef(false);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape closes a modal dialog by itself.
    <dialog
      ref={dialog}
      class={`dialog ${className}`}
      aria-label={title}
      onClose={onClose}
      onPointerDown={(event) => (wasPressedOutside.current = isOnBackdrop(event))}
      onClick={(event) => wasPressedOutside.current && isOnBackdrop(event) && close()}
    >
      <header>
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </header>
      {children(close)}
    </dialog>
  );
}

/** The backdrop's events go to its dialog. */
function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
  if (!(target instanceof HTMLDialogElement)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** Shows elements that were made outside Preact. */
export function Adopted({ elements, class: className }: { elements: readonly Node[]; class: string }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const shown = host.current?.childNodes;
    const isSame = shown?.length === elements.length && elements.every((element, index) => element === shown[index]);
    if (!isSame) host.current?.replaceChildren(...elements);
  }, [elements]);
  return <div ref={host} class={className} />;
}

export function Placeholder({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="placeholder">{children}</div>;
}
