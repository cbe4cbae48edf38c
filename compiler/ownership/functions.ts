/** Takes each function through `check`, `flow` and `ownership` on first use, and keeps the results. */

import { Memo } from "../check/session/memo.ts";
import { bodyOf, findingsReachedFrom } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { findCaptures } from "../flow/captures.ts";
import type { FlowFunction } from "../flow/flow.ts";
import { lowerBody } from "../flow/lower.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import { changesMadeBy } from "./changes.ts";
import { GrowingLists } from "./growing-lists.ts";
import type { Callees } from "./loans.ts";
import { Loans } from "./loans.ts";
import { resolveOwnership } from "./ownership.ts";

export class Functions implements Callees {
  readonly #lowered = new WeakMap<FunctionDecl, FlowFunction>();
  readonly #captures = new WeakMap<FunctionDecl, readonly Variable[]>();
  readonly #loans = new Memo<FunctionDecl, Loans | undefined>();
  readonly #changes = new GrowingLists<FunctionDecl, Loan>();
  readonly #owned = new WeakSet<FlowFunction>();

  constructor(readonly session: Session) {}

  #flowOf(decl: FunctionDecl): FlowFunction | undefined {
    const body = this.#lowered.has(decl) ? undefined : bodyOf(this.session, decl);
    if (body) this.#lowered.set(decl, lowerBody(this.session, body));
    return this.#lowered.get(decl);
  }

  /** Undefined while the closure, or one that it uses, is still being checked. */
  capturesOf(closure: FunctionDecl): readonly Variable[] | undefined {
    const found = this.#captures.get(closure) ?? findCaptures(closure, (decl) => this.#flowOf(decl));
    if (found) this.#captures.set(closure, found);
    return found;
  }

  loansOf(decl: FunctionDecl): Loans | undefined {
    const flow = this.#flowOf(decl);
    return (
      flow &&
      this.#loans.get(
        decl,
        () => new Loans(this, flow),
        () => undefined,
      )
    );
  }

  changesOf(decl: FunctionDecl): readonly Loan[] | undefined {
    const loans = this.loansOf(decl);
    return loans && this.#changes.get(decl, () => changesMadeBy(this, loans));
  }

  /** Undefined while the function is still being checked. */
  owned(decl: FunctionDecl): FlowFunction | undefined {
    const loans = this.loansOf(decl);
    if (loans && !this.#owned.has(loans.flow)) {
      this.#owned.add(loans.flow);
      resolveOwnership(this, loans);
    }
    return loans?.flow;
  }

  basisOf(decl: FunctionDecl): readonly FunctionDecl[] | "everything" {
    const flow = this.#lowered.get(decl);
    const rests = (each: FlowFunction | undefined): boolean =>
      !!each && (each.restsOnCallees === true || each.findings.closures.some((c) => rests(this.#lowered.get(c))));
    return rests(flow) ? findingsReachedFrom(this.session, [decl]).flatMap(({ callees }) => [...callees]) : [];
  }

  forget(decl: FunctionDecl): void {
    this.session.answers.bodies.forget(decl);
    this.#lowered.delete(decl);
    this.#captures.delete(decl);
    this.#loans.forget(decl);
    this.#changes.forget(decl);
  }

  /** The functions and all that are nested in them. */
  allOwned(roots: readonly FunctionDecl[]): FlowFunction[] {
    return roots.flatMap((decl) => {
      const flow = this.owned(decl);
      return flow ? [flow, ...this.allOwned(flow.findings.closures)] : [];
    });
  }
}
