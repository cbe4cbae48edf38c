import { type ReadonlySignal, signal } from "@preact/signals";

export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  readonly topic: string;
  /** A problem stays until it is dismissed. News goes by itself. */
  readonly tone: "problem" | "news";
  readonly message: string;
  readonly action?: { readonly label: string; perform(): void };
}

export interface Notices {
  readonly all: ReadonlySignal<readonly Notice[]>;
  post(notice: Notice): void;
  dismiss(topic: string): void;
}

const NEWS_LIFETIME_MS = 12_000;

export function createNotices(): Notices {
  const all = signal<readonly Notice[]>([]);
  const remove = (isOver: (notice: Notice) => boolean): void => {
    if (all.peek().some(isOver)) all.value = all.peek().filter((notice) => !isOver(notice));
  };
  return {
    all,
    post(notice): void {
      all.value = [...all.peek().filter(({ topic }) => topic !== notice.topic), notice];
      if (notice.tone === "news") setTimeout(() => remove((other) => other === notice), NEWS_LIFETIME_MS);
    },
    dismiss: (topic) => remove((notice) => notice.topic === topic),
  };
}
