import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  onAnswer(line: string | undefined): void;
  /** Takes the focus when the line goes. Not the editor: a line that was typed ahead would land in the code. */
  heir: HTMLElement;
}

export function InputLine({ onAnswer, heir }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const form = field.current?.form;
    field.current?.focus();
    return () => {
      if (form?.contains(document.activeElement)) heir.focus({ preventScroll: true });
    };
  }, [heir]);

  function submit(event: Event): void {
    event.preventDefault();
    if (!field.current) return;
    onAnswer(field.current.value);
    field.current.value = "";
  }

  return (
    <form class="panel-footer input-line" onSubmit={submit}>
      <input
        ref={field}
        aria-label="Line of input"
        placeholder="Type a line and press Enter"
        autocapitalize="off"
        autocomplete="off"
      />
      <button type="button" class="button" onClick={() => onAnswer(undefined)}>
        End input
      </button>
    </form>
  );
}
