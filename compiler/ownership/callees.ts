/** All that the analysis of one function may ask about the others. */

import type { Session } from "../check/session/session.ts";
import type { Call, FlowFunction, FlowNode } from "../flow/flow.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import type { Variable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import type { Loans } from "./loans.ts";
import type { StandIns } from "./stand-ins.ts";

export interface Callees {
  readonly session: Session;
  readonly standIns: StandIns;
  summaryOf(decl: FunctionDecl, asker: FlowFunction): Summary;
  /** All of the project's functions that could answer a dispatch. For `CALL`, those that some body uses as a value. */
  suppliersOf(dispatch: string, asker: FlowFunction): readonly FunctionDecl[];
}

/** Each part is found on first use. It is undefined, or empty, while the function is still being checked. */
export interface Summary {
  captures(): readonly Variable[];
  loans(): Loans | undefined;
  /** The variables of other functions that it, or a function that it leads to by name, changes by name. */
  outerVariablesChanged(): ReadonlySet<Variable>;
  /** The parts of its arguments and of outer variables that it may change. */
  changes(): readonly Loan[] | undefined;
  /** The names of the methods that it leaves its callers to supply; see `indirect-calls.ts`. */
  dispatches(): readonly string[];
  holds(): readonly Hold[];
}

/** A function keeps the address of an element across something that is harmless unless its caller makes it otherwise. */
export interface Hold {
  /** It lies in an argument, a global or a capture. */
  readonly element: Loan;
  /** A change under another name, or a node that runs code which the caller supplies. */
  readonly across: Loan | FlowNode;
  readonly heldAt: Span;
  readonly changedAt: Span;
  /** Whether the function looks at the container again after a change, so a copy cannot stand in for it. */
  readonly seesChange: () => boolean;
  /** What is held is all of a value, which is used while it is empty under its other name. */
  readonly isVacancy?: boolean;
}

/** Undefined unless it is known which body will run. */
export function calleeDeclOf({ callee }: Call): FunctionDecl | undefined {
  const term = callee.kind === "constant" ? callee.term : undefined;
  return term?.kind === "function" && term.head.parent?.kind !== "trait" ? term.head : undefined;
}
