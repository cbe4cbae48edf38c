/** Lists, for each variable whose lifetime matters, what each point of a function does to it. */

import type { Session } from "../check/session/session.ts";
import { isStatic } from "../check/session/session.ts";
import { hasDestructor, isTrivial } from "../check/types/lifecycle.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import type { FlowNode } from "../flow/flow.ts";
import {
  callOf,
  type FlowBlock,
  fieldPath,
  inputsOf,
  isFollowed,
  isPlaceInput,
  isShared,
  nodesOf,
  type Place,
  targetOf,
} from "../flow/flow.ts";
import { mayRunOutsideCode } from "../flow/outside-code.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { ORIGIN } from "../model/intern.ts";
import type { Loan } from "../model/origins.ts";
import { ANYWHERE, INTERIOR, loansIn, originsIn, UNTRACKED } from "../model/origins.ts";
import { isInvalid, NONE_TYPE } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isGlobalTo, isMutable } from "../model/variables.ts";
import { type Span, startsWithin } from "../source/source-file.ts";
import { endsUnnoticed } from "./indirect-calls.ts";
import type { Loans } from "./loans.ts";
import { scopesOfVariables } from "./scopes.ts";

export type AccessKind =
  | "read"
  /** Keeps the value alive if there is one, and is no error if there is none. */
  | "keep"
  | "write"
  | "take"
  /** Leaves the place empty without using what was there. */
  | "clear"
  /** A closure reads it, though perhaps only on the paths that have set it. */
  | "mayRead"
  /** A closure may initialize it. */
  | "mayWrite"
  /** The caller will use it. */
  | "exit"
  /** A destructor that ownership put in takes the whole that this is part of. */
  | "destroy";

export interface Access {
  readonly kind: AccessKind;
  readonly block: FlowBlock;
  /** The index of the instruction. The terminator's follows the last; a block's start is -1. */
  readonly position: number;
  readonly fields: readonly number[];
  readonly span: Span;
}

/** Plain bits need no following, unless they may be read before they are set. */
function isTracked(session: Session, variable: Variable, fn: FunctionDecl): boolean {
  if (variable.role === "read" || variable.role === "refer" || variable.role === "view" || isInvalid(variable.type))
    return false;
  return (
    !isTrivial(session, variable.type) ||
    (variable.startsEmpty && variable.owner === fn && !isStatic(session, variable))
  );
}

function pointsAnywhere({ type, origin: lies = UNTRACKED }: Pick<Variable, "type" | "origin">): boolean {
  return (type.flags & ORIGIN) !== 0 || lies !== UNTRACKED
    ? [...originsIn(type), lies].some(({ args }) => args.includes(ANYWHERE))
    : false;
}

/** Notes accesses at one point of the function after another. */
class AccessLog {
  readonly byVariable = new Map<Variable, Access[]>();
  position = -1;
  #loansMade: readonly Loan[] | undefined;
  #scopes: ReadonlyMap<Variable, Span | undefined> | undefined;

  constructor(
    readonly session: Session,
    readonly fn: FunctionDecl,
    readonly loans: Loans,
    public block: FlowBlock,
  ) {}

  whole(kind: AccessKind, variable: Variable, span: Span): void {
    if (isTracked(this.session, variable, this.fn)) this.#add(variable, kind, [], span);
  }

  touch(kind: AccessKind, place: Place): void {
    const { session, fn } = this;
    if (!isFollowed(place, fn) || !isTracked(session, place.variable, fn)) return;
    const { fields, isExact } = fieldPath(place);
    const isOnlyRead = (!isExact && kind !== "keep") || (kind === "take" && isTrivial(session, place.type));
    this.#add(place.variable, isOnlyRead ? "read" : kind, fields, place.span);
  }

  /** The one rule of liveness: to use a variable is to keep alive all that it points into. */
  keepOwners(variable: Variable, span: Span): void {
    const { session, fn, loans } = this;
    const known = loans.allOf(variable);
    for (const { variable: owner, path } of pointsAnywhere(variable) ? [...known, ...this.#everyLoan()] : known) {
      const interior = path.indexOf(INTERIOR);
      if (!isGlobalTo(owner, fn) && isTracked(session, owner, fn))
        this.#add(owner, "keep", interior < 0 ? path : path.slice(0, interior), span);
    }
  }

  /** To use a pointer of any origin is also to keep alive every variable in scope, but for one that is being set. */
  keepAllInScope(span: Span, target: Variable | undefined): void {
    this.#scopes ??= scopesOfVariables(this.loans);
    for (const [variable, scope] of this.#scopes)
      if (variable !== target && (!scope || startsWithin(span, scope))) this.whole("keep", variable, span);
  }

  #everyLoan(): readonly Loan[] {
    this.#loansMade ??= this.loans.flow.blocks.flatMap(nodesOf).flatMap((node) => {
      const { type = NONE_TYPE } = targetOf(node) ?? {};
      // A call that gives such a pointer may have made it from any of its arguments.
      const sources = pointsAnywhere({ type, origin: undefined })
        ? (callOf(node)?.args.filter(isPlaceInput) ?? [])
        : [];
      const lent = sources.filter(({ kind }) => kind !== "take").flatMap(({ place }) => this.loans.whereIs(place));
      return [...loansIn(type), ...lent];
    });
    return this.#loansMade;
  }

  #add(variable: Variable, kind: AccessKind, fields: readonly number[], span: Span): void {
    const access: Access = { kind, block: this.block, position: this.position, fields, span };
    const list = this.byVariable.get(variable);
    if (list) list.push(access);
    else this.byVariable.set(variable, [access]);
  }
}

/** Each variable's accesses are grouped by block, and in order within one. */
export function collectAccesses(loans: Loans): Map<Variable, Access[]> {
  const { session } = loans.callees;
  const { flow } = loans;
  const fn = flow.decl;
  const log = new AccessLog(session, fn, loans, flow.blocks[0]);
  const outliving = outlivingVariables(loans);
  for (const variable of [...flow.args, ...[...outliving].filter(({ owner }) => owner !== fn)])
    log.whole("write", variable, variable.span);

  const visit = (node: FlowNode): void => {
    const { span } = node;
    const inputs = inputsOf(node).filter(isPlaceInput);
    const target = targetOf(node);
    for (const { place } of inputs) log.keepOwners(place.variable, place.span);
    if (target) log.keepOwners(target.variable, target.span);
    if (
      inputs.some(({ place }) => pointsAnywhere(place.variable)) ||
      (target?.pointee && pointsAnywhere(target.variable))
    )
      log.keepAllInScope(span, target?.variable);
    for (const variable of outliving) {
      if (variable !== target?.variable && mayReachUnseen(loans, node, inputs, variable))
        log.whole("keep", variable, span);
    }
    for (const closure of closuresUsedBy(node)) {
      for (const variable of loans.summaryOf(closure).captures()) {
        log.keepOwners(variable, span);
        if (!isStatic(session, variable)) log.whole(captureAccess(loans, closure, variable), variable, span);
      }
    }
    for (const { kind, place } of inputs) if (kind === "take") log.touch("take", place);
    for (const { kind, place } of inputs) if (kind !== "take") log.touch("read", place);
    // A call that raises leaves its target spoiled. That is harmless only if nothing will destroy it.
    if (target)
      log.touch(node.kind !== "invoke" ? "write" : hasDestructor(session, target.type) ? "clear" : "keep", target);
    if (node.kind === "declare") log.touch("clear", node.place);
    if (node.kind !== "return" && node.kind !== "raise") return;
    for (const variable of outliving)
      log.whole(variable.isTopLevel && variable.owner === fn ? "keep" : "exit", variable, span);
    if (flow.namedResult && node.kind === "return") log.whole("exit", flow.namedResult, span);
  };
  for (const block of flow.blocks) {
    log.block = block;
    for (log.position = 0; log.position <= block.instructions.length; log.position++)
      visit(block.instructions[log.position] ?? block.terminator);
  }
  return log.byVariable;
}

/** Those that last beyond the function. */
function outlivingVariables({ callees, flow }: Loans): Set<Variable> {
  const fn = flow.decl;
  const captured = fn.parent?.kind === "function" ? callees.summaryOf(fn, flow).captures() : [];
  const targets = fn.syntax ? [] : flow.blocks.flatMap(nodesOf).flatMap((node) => targetOf(node)?.variable ?? []);
  const topLevel = targets.filter((variable) => variable.isTopLevel && variable.owner === fn);
  const all = [...flow.args.filter((arg) => arg.role === "mutate"), ...captured, ...topLevel];
  return new Set(all.filter((variable) => isTracked(callees.session, variable, fn)));
}

/** One value may arrive under two names, and a callee may use a global, so neither may be destroyed early. */
function mayReachUnseen(
  loans: Loans,
  node: FlowNode,
  inputs: readonly { place: Place }[],
  variable: Variable,
): boolean {
  const { session } = loans.callees;
  const fn = loans.flow.decl;
  if (!isShared(session, variable, fn)) return false;
  const call = callOf(node);
  if (call && (variable.role !== "mutate" || mayRunOutsideCode(session, call, variable))) return true;
  const mayBeSame = (other: Variable): boolean =>
    other !== variable && isShared(session, other, fn) && !isTrivial(session, other.type);
  const leadsThere = (used: Variable): boolean =>
    mayBeSame(used) || loans.allOf(used).some((loan) => mayBeSame(loan.variable));
  const target = targetOf(node)?.variable;
  return (
    (target !== undefined && mayBeSame(target) && endsUnnoticed(session, variable.type)) ||
    inputs.some(({ place }) => leadsThere(place.variable)) ||
    closuresUsedBy(node).some((closure) => loans.summaryOf(closure).captures().some(leadsThere))
  );
}

function captureAccess(loans: Loans, closure: FunctionDecl, variable: Variable): AccessKind {
  if (variable.role === "result") return "keep";
  if (!isMutable(variable) || !isTrivial(loans.callees.session, variable.type)) return "read";
  return loans.summaryOf(closure).outerVariablesChanged().has(variable) ? "mayWrite" : "mayRead";
}
