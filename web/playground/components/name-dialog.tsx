import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Dialog } from "./controls.tsx";

export interface NameRequest {
  readonly title: string;
  readonly verb: string;
  readonly initial: string;
  /** Why the name will not do, if it will not. */
  problem(name: string): string | undefined;
  accept(name: string): void;
}

export function NameDialog({ request, onClose }: { request: NameRequest; onClose(): void }): JSX.Element {
  const name = useSignal(request.initial);
  const problem = request.problem(name.value.trim());
  const extension = request.initial.lastIndexOf(".");

  function submit(event: Event, close: () => void): void {
    event.preventDefault();
    if (problem) return;
    close();
    request.accept(name.value.trim());
  }

  return (
    <Dialog title={request.title} class="naming" onClose={onClose}>
      {(close) => (
        <form onSubmit={(event) => submit(event, close)}>
          <input
            aria-label="Name"
            aria-invalid={problem !== undefined}
            aria-describedby="naming-problem"
            autofocus
            autocapitalize="off"
            autocomplete="off"
            spellcheck={false}
            value={name.value}
            onFocus={({ currentTarget }) =>
              currentTarget.setSelectionRange(0, extension > 0 ? extension : name.value.length)
            }
            onInput={({ currentTarget }) => (name.value = currentTarget.value)}
          />
          <button type="submit" class="button primary" disabled={problem !== undefined}>
            {request.verb}
          </button>
          <p id="naming-problem" role="alert">
            {problem}
          </p>
        </form>
      )}
    </Dialog>
  );
}
