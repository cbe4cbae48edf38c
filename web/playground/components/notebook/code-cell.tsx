import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { createLightEditor } from "../../../light-editor/light-editor.ts";
import { outputsOf, sourceOf } from "../../../notebook/notebook.ts";
import { storedOutputElement } from "../../../notebook/stored-outputs.ts";
import { html } from "../../../output/dom.ts";
import { Adopted } from "../controls.tsx";
import { InputLine } from "../input-line.tsx";
import type { CellFocus, CellProps } from "./cell-actions.ts";

export function CodeEditor({ playground, cell, actions, focus }: CellProps & { focus?: CellFocus }): JSX.Element {
  const { key } = cell;
  const source = sourceOf(cell);
  const editor = useMemo(
    () => createLightEditor({ text: source, label: "Code", onChange: (text) => actions.edit(key, text) }),
    [key, actions],
  );
  const marks = useComputed(() => actions.marks.value.get(key)).value;
  editor.element.className = playground.preferences.wrapLines.value ? "cell-editor wrapped" : "cell-editor";

  useLayoutEffect(() => {
    if (editor.text !== source) editor.setText(source);
  }, [source]);
  useLayoutEffect(() => editor.setMarks(marks ?? []), [marks]);
  useLayoutEffect(() => focus?.caret && editor.reveal(focus.caret.line, focus.caret.column), [focus]);
  return <Adopted class="cell-source" elements={[editor.element]} />;
}

export function CellOutput({ playground, cell, name, actions, isBusy }: CellProps & { isBusy: boolean }): JSX.Element {
  const { notebooks, running } = playground;
  const live = useComputed(() => notebooks.liveOutputs.value.get(cell.key)).value;
  const obstacles = useComputed(() => notebooks.obstacles.value.get(cell.key)).value;
  const outputs = useMemo(() => {
    if (live) return live.element;
    const context = actions.proseContext(cell);
    const stored = html("div", "output", ...outputsOf(cell).map((output) => storedOutputElement(output, context)));
    return Object.assign(stored, { role: "log", ariaLabel: `Output of ${name}`, tabIndex: 0 });
  }, [live, cell.json.outputs, name]);
  const answer = isBusy ? running.answerInput.value : undefined;

  return (
    <>
      {obstacles && <Adopted class="output cell-obstacles" elements={obstacles} />}
      <Adopted class="cell-output" elements={[outputs]} />
      {answer && <InputLine onAnswer={answer} heir={outputs} />}
    </>
  );
}
