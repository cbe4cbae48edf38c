/** Lists, for each variable whose lifetime matters, what each point of a function does to it. */
import type { Session } from "../check/session.ts";
import { hasDestructor, isTrivial } from "../check/types.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import {
  type FlowBlock,
  type FlowFunction,
  fieldPath,
  type Instruction,
  isFollowed,
  isPlaceOperand,
  isShared,
  operandsOf,
  type Place,
  type Terminator,
  targetOf,
} from "../flow/flow.ts";
import { type FunctionDecl, isMutable, type Variable } from "../model/declarations.ts";
import { isInvalid } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";
import { findReferents } from "./references.ts";

export type AccessKind =
  | "read"
  /** Keeps the value alive if there is one, and is no error if there is none. */
  | "keep"
  | "write"
  | "take"
  /** Leaves the place empty without using what was there. */
  | "clear"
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
  if (variable.role === "borrowed" || variable.role === "view" || isInvalid(variable.type)) return false;
  return !isTrivial(session, variable.type) || (variable.startsEmpty && variable.owner === fn && !variable.isStatic);
}

/** Notes accesses at one point of the function after another. */
class AccessLog {
  readonly byVariable = new Map<Variable, Access[]>();
  position = -1;

  constructor(
    readonly session: Session,
    readonly fn: FunctionDecl,
    readonly referents: ReadonlyMap<Variable, ReadonlySet<Place>>,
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

  /** Keeps alive what the place points into, or refers to. */
  keepOwners(place: Place): void {
    for (const referent of this.referents.get(place.variable) ?? [])
      this.touch("keep", { ...referent, span: place.span });
    for (const owner of place.keep) {
      this.touch("keep", owner);
      this.keepOwners(owner);
    }
  }

  #add(variable: Variable, kind: AccessKind, fields: readonly number[], span: Span): void {
    const access: Access = { kind, block: this.block, position: this.position, fields, span };
    const list = this.byVariable.get(variable);
    if (list) list.push(access);
    else this.byVariable.set(variable, [access]);
  }
}

/** Each variable's accesses are grouped by block, and in order within one. */
export function collectAccesses(
  session: Session,
  flow: FlowFunction,
  capturesOf: (closure: FunctionDecl) => readonly Variable[],
): Map<Variable, Access[]> {
  const fn = flow.decl;
  const log = new AccessLog(session, fn, findReferents(flow), flow.blocks[0]);
  const { outliving, exposed } = surveyVariables(session, flow, capturesOf);
  for (const variable of [...flow.args, ...[...outliving].filter(({ owner }) => owner !== fn)])
    log.whole("write", variable, variable.span);

  const visit = (node: Instruction | Terminator): void => {
    const { span } = node;
    const operands = operandsOf(node).filter(isPlaceOperand);
    const target = targetOf(node);
    for (const { place } of operands) log.keepOwners(place);
    if (target) log.keepOwners(target);
    for (const variable of outliving) {
      if (variable !== target?.variable && mayReachUnseen(session, node, operands, variable, fn))
        log.whole("keep", variable, span);
    }
    if (exposed.size > 0 && isCall(node) && operands.some(({ place }) => place.type.kind === "functionType")) {
      for (const variable of exposed) log.whole("keep", variable, span);
    }
    for (const closure of closuresUsedBy(node)) {
      for (const variable of capturesOf(closure))
        if (!variable.isStatic) log.whole(captureAccess(session, variable), variable, span);
    }
    for (const { kind, place } of operands) if (kind === "take") log.touch("take", place);
    for (const { kind, place } of operands) if (kind !== "take") log.touch("read", place);
    // A call that raises leaves its target spoiled. That is harmless only if nothing will destroy it.
    if (target)
      log.touch(node.kind !== "invoke" ? "write" : hasDestructor(session, target.type) ? "clear" : "keep", target);
    if (node.kind === "declare") log.touch("clear", node.place);
    if (node.kind !== "return" && node.kind !== "raise") return;
    for (const variable of outliving)
      log.whole(variable.isTopLevel && variable.owner === fn ? "keep" : "exit", variable, span);
    if (flow.self && node.kind === "return") log.whole("exit", flow.self, span);
  };
  for (const block of flow.blocks) {
    log.block = block;
    for (log.position = 0; log.position <= block.instructions.length; log.position++)
      visit(block.instructions[log.position] ?? block.terminator);
  }
  return log.byVariable;
}

/**
 * `outliving` variables last beyond the function. `exposed` ones are captured by a closure that became a
 * run-time value.
 */
function surveyVariables(
  session: Session,
  flow: FlowFunction,
  capturesOf: (closure: FunctionDecl) => readonly Variable[],
): { outliving: Set<Variable>; exposed: Set<Variable> } {
  const fn = flow.decl;
  const outliving = new Set([
    ...flow.args.filter((arg) => arg.role === "inout"),
    ...(fn.parent?.kind === "function" ? capturesOf(fn) : []),
  ]);
  const exposed = new Set<Variable>();
  for (const block of flow.blocks) {
    for (const node of block.instructions) {
      const target = targetOf(node);
      if (target?.variable.isTopLevel && target.variable.owner === fn) outliving.add(target.variable);
      if (target?.type.kind !== "functionType" || target.type.head.closure !== "capturing") continue;
      for (const variable of closuresUsedBy(node).flatMap(capturesOf)) exposed.add(variable);
    }
  }
  for (const variable of outliving) if (!isTracked(session, variable, fn)) outliving.delete(variable);
  return { outliving, exposed };
}

function isCall(node: Instruction | Terminator): boolean {
  return node.kind === "call" || node.kind === "invoke";
}

/** One value may arrive under two names, and a callee may use a global, so neither may be destroyed early. */
function mayReachUnseen(
  session: Session,
  node: Instruction | Terminator,
  operands: readonly { place: Place }[],
  variable: Variable,
  fn: FunctionDecl,
): boolean {
  if (!isShared(variable, fn)) return false;
  if (variable.role !== "inout" && isCall(node)) return true;
  return operands.some(
    ({ place }) =>
      place.variable !== variable && isShared(place.variable, fn) && !isTrivial(session, place.variable.type),
  );
}

function captureAccess(session: Session, variable: Variable): AccessKind {
  if (variable.role === "result") return "keep";
  return isMutable(variable) && isTrivial(session, variable.type) ? "mayWrite" : "read";
}
