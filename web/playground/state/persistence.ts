/** Whether the browser has promised to keep the drafts. Without that it may clear them, unasked. */
import { type ReadonlySignal, signal } from "@preact/signals";

export interface Persistence {
  readonly isGranted: ReadonlySignal<boolean>;
  /** Asks only the first time, as Firefox puts the question to the visitor. */
  request(): void;
}

export function createPersistence(): Persistence {
  // Insecure pages and some ports of WebKit have none.
  const storage: Partial<StorageManager> | undefined = navigator.storage;
  const isGranted = signal(false);
  let hasAsked = false;
  const note = (answer: Promise<boolean> | undefined): void =>
    void answer?.then((granted) => (isGranted.value ||= granted)).catch(() => {});

  note(storage?.persisted?.());
  return {
    isGranted,
    request(): void {
      if (!hasAsked) note(storage?.persist?.());
      hasAsked = true;
    },
  };
}
