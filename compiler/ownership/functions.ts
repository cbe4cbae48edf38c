/** Takes each function through `check`, `flow` and `ownership` on first use, and keeps the results. */

import { allMethods } from "../check/resolve/members.ts";
import { Memo, once } from "../check/session/memo.ts";
import { bodyOf, findingsReachedFrom } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { hasDefaultBody } from "../check/types/methods.ts";
import { findCaptures } from "../flow/captures.ts";
import { type FlowFunction, nodesOf } from "../flow/flow.ts";
import { lowerBody } from "../flow/lower.ts";
import { type Entity, type FunctionDecl, outermost } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import type { Callees, Hold, Summary } from "./callees.ts";
import { changesMadeBy } from "./changes.ts";
import { GrowingLists } from "./growing-lists.ts";
import { holdsMadeBy } from "./holds.ts";
import { CALL, dispatchesMadeBy, dispatchOf, functionsHandedOnBy, globalContainers } from "./indirect-calls.ts";
import { Loans } from "./loans.ts";
import { resolveOwnership } from "./ownership.ts";
import { StandIns } from "./stand-ins.ts";

class Effects {
  readonly changes = new GrowingLists<FunctionDecl, Loan>();
  readonly holds = new GrowingLists<FunctionDecl, Hold>();
}

export class Functions implements Callees {
  readonly standIns: StandIns;
  readonly #lowered = new WeakMap<FunctionDecl, FlowFunction>();
  readonly #captures = new WeakMap<FunctionDecl, readonly Variable[]>();
  readonly #loans = new Memo<FunctionDecl, Loans | undefined>();
  /** Indirect calls are looked into only in a project with global containers, which an edit may add. */
  readonly #effects = { plain: new Effects(), withGlobals: new Effects() };
  readonly #dispatches = new GrowingLists<FunctionDecl, string>();
  readonly #owned = new WeakSet<FlowFunction>();
  /** By the function that asked, or that holds the closure which did. */
  readonly #asked = new WeakMap<FunctionDecl, Set<FunctionDecl> | "everything">();
  /** Set while a whole project is being taken through. */
  #usedAsValues: (() => readonly FunctionDecl[]) | undefined;

  constructor(readonly session: Session) {
    this.standIns = new StandIns(session);
  }

  summaryOf(decl: FunctionDecl, asker: FlowFunction): Summary {
    const { session } = this;
    this.#note(asker, decl);
    const effects = (): Effects =>
      this.#effects[!decl.span.file.isLibrary && globalContainers(session).length > 0 ? "withGlobals" : "plain"];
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
      outerVariablesChanged: (): Set<Variable> => {
        const reached = findingsReachedFrom(session, [decl]);
        for (const { callees } of reached) for (const callee of callees) this.#note(asker, callee);
        return new Set(reached.flatMap(({ changes }) => [...changes]));
      },
      changes: () => listed(effects().changes, changesMadeBy),
      dispatches: () => listed(this.#dispatches, ({ flow }) => dispatchesMadeBy(this, flow)) ?? [],
      holds: () => listed(effects().holds, holdsMadeBy) ?? [],
    };
  }

  suppliersOf(dispatch: string, asker: FlowFunction): readonly FunctionDecl[] {
    const { session } = this;
    this.#asked.set(outermost(asker.decl), "everything");
    if (dispatch === CALL) return this.#usedAsValues?.() ?? this.#handedOnFrom([asker.decl]);
    return projectEntities(session)
      .flatMap((entity) => (entity.kind === "struct" || entity.kind === "trait" ? allMethods(session, entity) : []))
      .filter((method) => dispatchOf(method) === dispatch);
  }

  #note(asker: FlowFunction, about: FunctionDecl): void {
    if (about.span.file.isLibrary) return;
    const asked = this.#asked.get(outermost(asker.decl)) ?? new Set();
    if (asked !== "everything") this.#asked.set(outermost(asker.decl), asked.add(about));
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

  /** The functions whose bodies decided what is known of this one. */
  basisOf(decl: FunctionDecl): readonly FunctionDecl[] | "everything" {
    const asked = this.#asked.get(decl) ?? [];
    return asked === "everything" ? asked : [...asked];
  }

  forget(decl: FunctionDecl): void {
    this.session.answers.bodies.forget(decl);
    this.#lowered.delete(decl);
    this.#captures.delete(decl);
    this.#loans.forget(decl);
    this.#asked.delete(decl);
    const lists = Object.values(this.#effects).flatMap(({ changes, holds }) => [changes, holds]);
    for (const each of [...lists, this.#dispatches]) each.forget(decl);
  }

  /** The functions of a project, and all that are nested in them. */
  allOwned(roots: readonly FunctionDecl[]): FlowFunction[] {
    const withNested = (decl: FunctionDecl): FlowFunction[] => {
      const flow = this.owned(decl);
      return flow ? [flow, ...flow.findings.closures.flatMap(withNested)] : [];
    };
    this.#usedAsValues = once(() => this.#handedOnFrom(roots), []);
    try {
      return roots.flatMap(withNested);
    } finally {
      this.#usedAsValues = undefined;
    }
  }
}

function projectEntities({ project }: Session): Entity[] {
  return [...project.modules.values()].flatMap(
    (module) => module?.scopes.flatMap(({ names }) => [...names.values()]) ?? [],
  );
}
