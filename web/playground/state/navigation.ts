/** Keeps the address in step with the open work, and the open work in step with Back, Forward and followed links. */

import { recall, remember } from "../../web-storage.ts";
import { EXAMPLES } from "../examples.ts";
import { draftInHistory, fragmentOf, UNNAMED_LINK, workInAddress, writeAddress } from "./address.ts";
import type { Autosave } from "./autosave.ts";
import type { Draft } from "./draft-store.ts";
import type { Notices } from "./notices.ts";
import type { Work, Workspace } from "./workspace.ts";

export type Drafts = Pick<Autosave, "find" | "list">;

/** Safari throws at a page that changes its address ten times a second. */
const ADDRESS_PAUSE_MS = 400;
const DRAFT_WHEN_LEFT = "draft-when-left";

/** If the address changes while a reload is under way, Chromium loads the old address and drops the entry's state. */
export function mendHistoryAfterReload(): void {
  const [arrival] = performance.getEntriesByType("navigation");
  const lineage = recall("sessionStorage", DRAFT_WHEN_LEFT);
  const isReload = arrival instanceof PerformanceNavigationTiming && arrival.type === "reload";
  if (isReload && typeof lineage === "string") writeAddress("replaceState", location.hash, lineage);
}

/**
 * What the present entry of the history stands for. Its draft comes before its address, which may be some keystrokes
 * behind. A link to just what a draft holds, such as a bookmark, opens that draft and so makes no second one.
 */
export function workInHistory(drafts: Drafts, notices: Notices): Work | undefined | Promise<Work | undefined> {
  const lineage = draftInHistory();
  if (lineage !== undefined) return drafts.find(lineage).then((draft) => draft ?? workInAddress(notices));
  const linked = workInAddress(notices);
  if (!linked || linked.title === UNNAMED_LINK || EXAMPLES.some((example) => example === linked)) return linked;
  const fragment = location.hash;
  const isSame = (draft: Draft): boolean => draft.title === linked.title && fragmentOf(draft) === fragment;
  return drafts.list().then((all) => all.find(isSame) ?? linked);
}

export class Navigation {
  readonly #workspace: Workspace;
  readonly #autosave: Autosave;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Set while the entry of the history is another than that of the open work. */
  #journey: object | undefined;

  constructor(workspace: Workspace, autosave: Autosave, notices: Notices) {
    this.#workspace = workspace;
    this.#autosave = autosave;
    workspace.work.subscribe((work) => {
      clearTimeout(this.#timer);
      if (work !== workspace.opened.peek()) this.#timer = setTimeout(() => this.#showWork(), ADDRESS_PAUSE_MS);
    });
    addEventListener("popstate", () => this.#arrive(notices));
    addEventListener("pagehide", () => remember("sessionStorage", DRAFT_WHEN_LEFT, autosave.lineage ?? null));
    if (autosave.lineage !== undefined) this.#showWork();
  }

  /** Opens the work at a new entry of the history. `keep` stores it although it is unchanged. */
  open(work: Work | Draft, { keep = false }: { keep?: boolean } = {}): void {
    this.#autosave.flush();
    if (this.#workspace.work.peek() !== this.#workspace.opened.peek()) this.#showWork();
    this.#journey = {};
    this.#autosave.open(work);
    if (keep) this.#autosave.keep();
    this.#journey = undefined;
    this.#showWork("pushState");
  }

  /** At once, so that Back and reloading find the draft however soon they come. */
  noteDraft(): void {
    if (!this.#journey) writeAddress("replaceState", location.hash, this.#autosave.lineage);
  }

  #showWork(how: "pushState" | "replaceState" = "replaceState"): void {
    clearTimeout(this.#timer);
    if (!this.#journey) writeAddress(how, fragmentOf(this.#workspace.work.peek()), this.#autosave.lineage);
  }

  async #arrive(notices: Notices): Promise<void> {
    const journey = {};
    this.#journey = journey;
    const found = workInHistory(this.#autosave, notices);
    // Most links open before the next event can reach the work that they replace.
    const work = found instanceof Promise ? await found : found;
    if (this.#journey !== journey) return;
    // Only a first visit leaves an entry with neither a draft nor a fragment.
    const wanted = work ?? (location.hash === "" && draftInHistory() === undefined ? EXAMPLES[0] : undefined);
    if (wanted) this.#autosave.open(wanted);
    this.#journey = undefined;
    if (wanted && this.#autosave.lineage !== undefined) this.#showWork();
  }
}
