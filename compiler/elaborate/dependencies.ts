/** What each piece of a project's elaboration has used, so that an edit undoes only what it reaches. */

import { startOf } from "../source/locate.ts";
import type { Span } from "../source/source-file.ts";

/** An instance, or the key of a function that the elaborator writes itself. */
export type Work = object | string;

/** All compile-time computation counts as one piece of work, since types may rest on its results. */
const COMPILE_TIME: Work = {};

export class Dependencies {
  readonly #used = new Map<Work, Set<Work>>();
  /** The lines that each work mentions, as they were then. */
  readonly #lines = new Map<Work, [Span, number][]>();
  #current: Work | undefined;

  during<Result>(work: Work, action: () => Result): Result {
    const outer = this.#current;
    this.#current = work;
    try {
      return action();
    } finally {
      this.#current = outer;
    }
  }

  atCompileTime<Result>(action: () => Result): Result {
    return this.during(COMPILE_TIME, action);
  }

  use(work: Work): void {
    if (!this.#current) return;
    const used = this.#used.get(this.#current);
    if (used) used.add(work);
    else this.#used.set(this.#current, new Set([work]));
  }

  useLineOf(span: Span): void {
    if (!this.#current) return;
    const lines = this.#lines.get(this.#current) ?? [];
    lines.push([span, startOf(span).line]);
    this.#lines.set(this.#current, lines);
  }

  /**
   * Forgets the changed work and all that used it, and gives those. Undefined if a compile-time result may have
   * changed, by this or by a line that has moved.
   */
  undo(changed: readonly Work[]): ReadonlySet<Work> | undefined {
    const users = new Map<Work, Work[]>();
    for (const [user, used] of changed.length > 0 ? this.#used : [])
      for (const work of used) if (!users.get(work)?.push(user)) users.set(work, [user]);
    const undone = closure(changed, (work) => users.get(work));
    const hasMoved = (work: Work): boolean =>
      this.#lines.get(work)?.some(([span, line]) => startOf(span).line !== line) ?? false;
    if (undone.has(COMPILE_TIME) || [...closure([COMPILE_TIME], (work) => this.#used.get(work))].some(hasMoved))
      return undefined;
    for (const work of undone) for (const table of [this.#used, this.#lines]) table.delete(work);
    return undone;
  }
}

function closure(roots: readonly Work[], next: (work: Work) => Iterable<Work> | undefined): Set<Work> {
  const reached = new Set(roots);
  for (const work of reached) for (const other of next(work) ?? []) reached.add(other);
  return reached;
}
