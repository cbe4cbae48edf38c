import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { sourceOf } from "../../../notebook/notebook.ts";
import { markdownElement } from "../../../notebook/prose.ts";
import { html } from "../../../output/dom.ts";
import { Adopted } from "../controls.tsx";
import type { CellProps } from "./cell-actions.ts";

/** A raw cell, or one of a type that is unknown here, is shown as it is written. */
export function RenderedText({
  cell,
  actions,
  onOpen,
}: Pick<CellProps, "cell" | "actions"> & { onOpen(): void }): JSX.Element {
  const shown = useMemo(() => {
    const source = sourceOf(cell);
    if (source.trim() === "") return html("p", "hint", "An empty text. Double-click to write in it.");
    const isMarkdown = cell.json.cell_type === "markdown";
    return isMarkdown ? markdownElement(source, actions.proseContext(cell)) : html("pre", "raw-text", source);
  }, [cell, actions]);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button beside the text does the same.
    <div onDblClick={onOpen}>
      <Adopted class="cell-text" elements={[shown]} />
    </div>
  );
}

interface TextEditorProps {
  name: string;
  source: string;
  onChange(source: string): void;
}

export function TextEditor({ name, source, onChange }: TextEditorProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.focus(), []);
  return (
    // The wrapper holds an unseen copy of the text, which gives the field its height.
    <div class="cell-source text-editor" data-text={source}>
      <textarea
        ref={field}
        aria-label={`Markdown of ${name}`}
        placeholder="Markdown"
        value={source}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </div>
  );
}
