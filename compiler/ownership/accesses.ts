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
  isShared,
  operandsOf,
  type Place,
  type Terminator,
  targetOf,
} from "../flow/flow.ts";
import { type FunctionDecl, isMutable, type Variable } from "../model/declarations.ts";
import { isInvalid } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";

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

/** Each variable's accesses are grouped by block, and in order within one. */
export function collectAccesses(
  session: Session,
  flow: FlowFunction,
  capturesOf: (closure: FunctionDecl) => readonly Variable[],
): Map<Variable, Access[]> {
  const fn = flow.decl;
  const accesses = new Map<Variable, Access[] | undefined>();
  const listOf = (variable: Variable): Access[] | undefined => {
    if (!accesses.has(variable)) accesses.set(variable, isTracked(session, variable, fn) ? [] : undefined);
    return accesses.get(variable);
  };
  const { outliving, exposed } = surveyVariables(flow, capturesOf, listOf);
  for (const variable of new Set([...flow.args, ...outliving])) {
    const arrivesFull = variable.owner !== fn || flow.args.includes(variable);
    if (arrivesFull)
      listOf(variable)?.push({ kind: "write", block: flow.blocks[0], position: -1, fields: [], span: variable.span });
  }

  for (const block of flow.blocks) {
    for (const [position, node] of [...block.instructions, block.terminator].entries()) {
      const whole = (kind: AccessKind, variable: Variable): void => {
        listOf(variable)?.push({ kind, block, position, fields: [], span: node.span });
      };
      const touch = (kind: AccessKind, place: Place): void => {
        const list = isFollowed(place, fn) ? listOf(place.variable) : undefined;
        if (!list) return;
        const { fields, isExact } = fieldPath(place);
        const isPlainTake = kind === "take" && isTrivial(session, place.type);
        list.push({
          kind: (isExact || kind === "keep") && !isPlainTake ? kind : "read",
          block,
          position,
          fields,
          span: place.span,
        });
      };
      const keep = (place: Place): void => {
        for (const kept of place.keep) {
          touch("keep", kept);
          keep(kept);
        }
      };
      const operands = operandsOf(node).flatMap((operand) => (operand.kind === "constant" ? [] : [operand]));
      const target = targetOf(node);

      for (const { place } of operands) keep(place);
      if (target) keep(target);
      for (const variable of outliving) {
        if (variable !== target?.variable && mayReachUnseen(session, node, operands, variable, fn))
          whole("keep", variable);
      }
      if (isCall(node) && operands.some(({ place }) => place.type.kind === "functionType"))
        for (const variable of exposed) whole("keep", variable);
      for (const variable of closuresUsedBy(node).flatMap(capturesOf)) {
        if (!variable.isStatic) whole(captureAccess(session, variable), variable);
      }
      for (const { kind, place } of operands) if (kind === "take") touch("take", place);
      for (const { kind, place } of operands) if (kind !== "take") touch("read", place);
      // A call that raises leaves its target spoiled. That is harmless only if nothing will destroy it.
      if (target)
        touch(node.kind !== "invoke" ? "write" : hasDestructor(session, target.type) ? "clear" : "keep", target);
      if (node.kind === "declare") touch("clear", node.place);
      if (node.kind !== "return" && node.kind !== "raise") continue;
      for (const variable of outliving) whole(variable.isTopLevel && variable.owner === fn ? "keep" : "exit", variable);
      if (flow.self && node.kind === "return") whole("exit", flow.self);
    }
  }
  return new Map([...accesses].flatMap(([variable, list]) => (list ? [[variable, list] as const] : [])));
}

/** `outliving` variables last beyond the function. `exposed` ones are captured by a closure that became a run-time value. */
function surveyVariables(
  flow: FlowFunction,
  capturesOf: (closure: FunctionDecl) => readonly Variable[],
  listOf: (variable: Variable) => Access[] | undefined,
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
  for (const variable of outliving) if (!listOf(variable)) outliving.delete(variable);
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
