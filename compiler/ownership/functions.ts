/** Takes each function through `check`, `flow` and `ownership` on first use, and keeps the results. */

import { allMethods } from "../check/resolve/members.ts";
import { Memo } from "../check/session/memo.ts";
import { bodyOf, findingsReachedFrom } from "../check/session/queries.ts";
import type { ProjectState, Session } from "../check/session/session.ts";
import { hasDefaultBody } from "../check/types/methods.ts";
import { findCaptures } from "../flow/captures.ts";
import { type FlowFunction, nodesOf } from "../flow/flow.ts";
import { lowerBody } from "../flow/lower.ts";
import { type FunctionDecl, outermost } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import type { Callees, Hold, Summary } from "./callees.ts";
import { changesMadeBy } from "./changes.ts";
import { GrowingLists } from "./growing-lists.ts";
import { holdsMadeBy } from "./holds.ts";
import { dispatchesMadeBy, functionsHandedOnBy, projectEntities } from "./indirect-calls.ts";
import { Loans } from "./loans.ts";
import { resolveOwnership } from "./ownership.ts";
import { StandIns } from "./stand-ins.ts";

export class Functions implements Callees {
  readonly standIns: StandIns;
  readonly #lowered = new WeakMap<FunctionDecl, FlowFunction>();
  readonly #captures = new WeakMap<FunctionDecl, readonly Variable[]>();
  readonly #loans = new Memo<FunctionDecl, Loans | undefined>();
  readonly #changes = new GrowingLists<FunctionDecl, Loan>();
  readonly #dispatches = new GrowingLists<FunctionDecl, string>();
  readonly #holds = new GrowingLists<FunctionDecl, Hold>();
  readonly #owned = new WeakSet<FlowFunction>();
  readonly #roots = new WeakMap<ProjectState, readonly FunctionDecl[]>();
  readonly #usedAsValues = new Memo<ProjectState, readonly FunctionDecl[]>();

  constructor(readonly session: Session) {
    this.standIns = new StandIns(session);
  }

  summaryOf(decl: FunctionDecl, asker: FlowFunction): Summary {
    asker.restsOnCallees ||= !decl.span.file.isLibrary && outermost(decl) !== outermost(asker.decl);
    const listed = <Item>(
      lists: GrowingLists<FunctionDecl, Item>,
      find: (loans: Loans) => Item[],
    ): readonly Item[] | undefined => {
      const loans = this.#loansOf(decl);
      return loans && lists.get(decl, () => find(loans));
    };
    return {
      captures: () => this.capturesOf(decl) ?? [],
      loans: () => this.#loansOf(decl),
      outerVariablesChanged: () =>
        new Set(findingsReachedFrom(this.session, [decl]).flatMap(({ changes }) => [...changes])),
      changes: () => listed(this.#changes, changesMadeBy),
      dispatches: () => listed(this.#dispatches, ({ flow }) => dispatchesMadeBy(this, flow)) ?? [],
      holds: () => listed(this.#holds, holdsMadeBy) ?? [],
    };
  }

  functionsUsedAsValues(asker: FlowFunction): readonly FunctionDecl[] {
    const { project } = this.session;
    asker.restsOnCallees = true;
    const roots = this.#roots.get(project);
    // While the project is still being checked, only what runs at compile time asks.
    if (!roots) return this.#handedOnFrom([asker.decl]);
    return this.#usedAsValues.get(project, () => this.#handedOnFrom([...roots, ...skippedFunctions(this.session)]));
  }

  #handedOnFrom(roots: readonly FunctionDecl[]): FunctionDecl[] {
    const reached = new Set(roots);
    const found = new Set<FunctionDecl>();
    for (const decl of reached) {
      const flow = decl.span.file.isLibrary ? undefined : this.#flowOf(decl);
      if (!flow) continue;
      for (const next of [...flow.findings.callees, ...flow.findings.closures]) reached.add(next);
      for (const value of flow.blocks.flatMap(nodesOf).flatMap(functionsHandedOnBy)) found.add(value);
    }
    return [...found];
  }

  #flowOf(decl: FunctionDecl): FlowFunction | undefined {
    const known = this.#lowered.get(decl);
    if (known || (decl.parent?.kind === "trait" && !hasDefaultBody(this.session, decl))) return known;
    const body = bodyOf(this.session, decl);
    if (body) this.#lowered.set(decl, lowerBody(this.session, body));
    return this.#lowered.get(decl);
  }

  /** Undefined while the closure, or one that it uses, is still being checked. */
  capturesOf(closure: FunctionDecl): readonly Variable[] | undefined {
    const found = this.#captures.get(closure) ?? findCaptures(closure, (decl) => this.#flowOf(decl));
    if (found) this.#captures.set(closure, found);
    return found;
  }

  #loansOf(decl: FunctionDecl): Loans | undefined {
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

  /** Undefined while the function is still being checked. */
  owned(decl: FunctionDecl): FlowFunction | undefined {
    const loans = this.#loansOf(decl);
    if (loans && !this.#owned.has(loans.flow)) {
      this.#owned.add(loans.flow);
      resolveOwnership(loans);
    }
    return loans?.flow;
  }

  /** The functions and all that are nested in them. */
  allOwned(roots: readonly FunctionDecl[]): FlowFunction[] {
    if (!this.#roots.has(this.session.project)) this.#roots.set(this.session.project, roots);
    return roots.flatMap((decl) => {
      const flow = this.owned(decl);
      return flow ? [flow, ...this.allOwned(flow.findings.closures)] : [];
    });
  }
}

function skippedFunctions(session: Session): FunctionDecl[] {
  return projectEntities(session)
    .flatMap((entity) =>
      entity.kind === "overloads" ? entity.functions : entity.kind === "struct" ? allMethods(session, entity) : [],
    )
    .filter(({ syntax }) => syntax && session.project.skippedBodies.has(syntax));
}
