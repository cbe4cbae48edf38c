import { useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isCode, sourceOf } from "../../../notebook/notebook.ts";
import { IconButton, type IconName } from "../icon.tsx";
import { type CellProps, START } from "./cell-actions.ts";
import { CellOutput, CodeEditor } from "./code-cell.tsx";
import { RenderedText, TextEditor } from "./text-cell.tsx";

export function CellView(props: CellProps): JSX.Element {
  const { playground, cell, name, actions } = props;
  const { key } = cell;
  const section = useRef<HTMLDivElement>(null);
  const focus = useComputed(() => (actions.focus.value?.key === key ? actions.focus.value : undefined)).value;
  const isBusy = useComputed(() => playground.notebooks.busyCell.value === key).value;
  const isTextOpen = useSignal(false);

  useLayoutEffect(() => {
    if (focus?.caret) isTextOpen.value = true;
    if (focus?.isPassing) focusGutter();
  }, [focus]);

  function focusGutter(): void {
    section.current?.querySelector("button")?.focus();
  }

  function select(): void {
    if (!focus) actions.focus.value = { key };
  }

  function openText(): void {
    actions.focus.value = { key, caret: START };
  }

  /** Runs code, and renders text. */
  function complete(): void {
    if (isCode(cell)) actions.run(key);
    else {
      isTextOpen.value = false;
      focusGutter();
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.key !== "Enter" || event.shiftKey === isCommand || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    complete();
    if (event.shiftKey) actions.advance(key);
  }

  function gutterButton(): JSX.Element {
    if (isBusy) return <IconButton icon="stop" label={`Interrupt ${name}`} onClick={() => playground.running.stop()} />;
    if (isCode(cell)) return <IconButton icon="run" label={`Run ${name}`} onClick={complete} />;
    if (isTextOpen.value) return <IconButton icon="done" label={`Show ${name}`} onClick={complete} />;
    return <IconButton icon="edit" label={`Edit ${name}`} onClick={openText} />;
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for a form, and a region for each cell would be too many.
    <div
      ref={section}
      role="group"
      aria-label={name}
      class={`cell ${isCode(cell) ? "code" : "text"}${focus ? " selected" : ""}${isBusy ? " busy" : ""}`}
      onFocusIn={select}
      onPointerUp={select}
      onKeyDownCapture={onKeyDown}
    >
      <div class="cell-gutter">
        {gutterButton()}
        {isCode(cell) && <small aria-hidden="true">{name.replace(/\D+/, "")}</small>}
      </div>
      <div class="cell-body">
        {isCode(cell) ? (
          <>
            <CodeEditor {...props} focus={focus} />
            <CellOutput {...props} isBusy={isBusy} />
          </>
        ) : isTextOpen.value ? (
          <TextEditor name={name} source={sourceOf(cell)} onChange={(source) => actions.edit(key, source)} />
        ) : (
          <RenderedText cell={cell} actions={actions} onOpen={openText} />
        )}
      </div>
      {focus && <CellTools cell={cell} actions={actions} />}
    </div>
  );
}

function CellTools({ cell, actions }: Pick<CellProps, "cell" | "actions">): JSX.Element {
  const { key } = cell;
  const tool = (icon: IconName, label: string, perform: () => void): JSX.Element => (
    <IconButton icon={icon} label={label} onClick={perform} />
  );

  /** An element that is moved loses the focus. */
  function move(step: 1 | -1): void {
    const pressed = document.activeElement;
    actions.move(key, step);
    requestAnimationFrame(() => pressed instanceof HTMLElement && pressed.focus());
  }

  return (
    <div class="cell-tools">
      <button type="button" class="button quiet" aria-label="Add code below" onClick={() => actions.add("code", key)}>
        + Code
      </button>
      <button
        type="button"
        class="button quiet"
        aria-label="Add text below"
        onClick={() => actions.add("markdown", key)}
      >
        + Text
      </button>
      {tool("up", "Move up", () => move(-1))}
      {tool("down", "Move down", () => move(1))}
      {tool("swap", isCode(cell) ? "Turn into text" : "Turn into code", () => actions.switchType(key))}
      {tool("remove", "Delete cell", () => actions.remove(key))}
    </div>
  );
}
