/**
 * The parametric IR: a function as a control-flow graph over places, with its parameters still symbolic.
 *
 * Invariant: evaluation order, temporaries, copies, moves and error paths are explicit. Each
 * successor of a block with several has no other predecessor, so code can be put on any edge.
 */

import type { Session } from "../check/session/session.ts";
import { isStatic } from "../check/session/session.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import { loansIn } from "../model/origins.ts";
import type { Term } from "../model/term.ts";
import type { Findings, ParameterLoop } from "../model/typed-tree.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed, isGlobalTo } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";

/** `type` is the type after the step. */
export type Step =
  | { readonly kind: "field"; readonly index: number; readonly type: Term }
  | { readonly kind: "element"; readonly index: Term; readonly type: Term }
  | { readonly kind: "rebind"; readonly type: Term };

export interface Place {
  readonly variable: Variable;
  /** Set where the variable holds a raw pointer, and the place is what that points to. */
  readonly pointee: "live" | "empty" | undefined;
  readonly path: readonly Step[];
  readonly type: Term;
  readonly span: Span;
}

export interface PlaceInput {
  /** `take` ends the value's lifetime in that place. `refer` reads it where it is, and may keep its address. */
  readonly kind: "read" | "refer" | "mutate" | "take";
  /** `ownership` may put a copy in the place of an element. */
  place: Place;
}

export type Input = PlaceInput | { readonly kind: "constant"; readonly term: Term; readonly type: Term };

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

/**
 * `resultRefers` is set where the result may point into an argument. `argumentsAt` is where a call says that it is:
 * right after its callee's name, if that is written.
 */
export type Call = Node<
  "call",
  { target: Place | undefined; callee: Input; args: Input[]; resultRefers?: boolean; argumentsAt: Span }
>;

/** A `target` holds no value beforehand. */
export type Instruction =
  | Call
  | Node<"constant", { target: Place; term: Term }>
  | Node<"copy" | "move", { target: Place; source: Place; isExplicit?: boolean }>
  | Node<"operation", { target: Place; name: string; attributes: ReadonlyMap<string, Term>; args: readonly Input[] }>
  | Node<"aggregate" | "view" | "adaptFunction" | "addressOf", { target: Place; args: readonly Input[] }>
  /** `isImplicit` when ownership put it in; `span` is then the last use. */
  | Node<"destroy", { place: Place; isImplicit: boolean }>
  | Node<"use", { place: Place }>
  /** The target got its value from the call that leads here, or from something that failed to check. */
  | Node<"initialized", { target: Place }>
  /** The variable is empty again, as at each turn of a loop that declares it. */
  | Node<"declare", { place: Place }>
  /** A `raise` statement, whose error is about to be moved to its handler. */
  | Node<"raising">
  | Node<"parameterReturn", { values: readonly Term[] }>;

export type Terminator =
  | Node<"jump", { next: FlowBlock }>
  | Node<"branch", { condition: Input; whenTrue: FlowBlock; whenFalse: FlowBlock }>
  /** Only the side that is taken is instantiated. */
  | Node<"parameterBranch", { condition: Term; whenTrue: FlowBlock; whenFalse: FlowBlock }>
  /** Ends the header of a compile-time loop. An edge to the header from inside the loop begins the next turn. */
  | Node<"parameterLoop", { whenTrue: FlowBlock; whenFalse: FlowBlock }>
  /** A call that may raise. It fills its target on the way to `next`, or `error` on the way to `onError`. */
  | Node<"invoke", { call: Call; error: Place; next: FlowBlock; onError: FlowBlock }>
  | Node<"return", { value: Place | undefined }>
  | Node<"raise", { error: Place }>
  /** An instantiation that keeps this is an error. */
  | Node<"missingReturn", { problem: Problem }>
  | Node<"unreachable">;

export type FlowNode = Instruction | Terminator;

/** The blocks of a compile-time loop, which are instantiated once for each turn. */
export interface LoopRegion extends ParameterLoop {
  readonly parent: LoopRegion | undefined;
}

export interface FlowBlock {
  readonly region: LoopRegion | undefined;
  instructions: Instruction[];
  terminator: Terminator;
  readonly predecessors: FlowBlock[];
  /** Set on a loop's header. */
  unroll: Term | "full" | undefined;
  /** Where the block's code starts in the source. */
  readonly span: Span;
}

export interface FlowFunction {
  readonly decl: FunctionDecl;
  readonly args: readonly Variable[];
  readonly namedResult: Variable | undefined;
  readonly findings: Findings;
  readonly destroysNewestFirst: boolean;
  /** Only those that can be reached, the entry first. */
  readonly blocks: readonly FlowBlock[];
  /** Part of it failed to check, so it must not be instantiated. */
  isBroken: boolean;
}

export function placeOfVariable(variable: Variable, span: Span = variable.span): Place {
  return { variable, pointee: undefined, path: [], type: variable.type, span };
}

export function project(place: Place, step: Step, span: Span = place.span): Place {
  return { ...place, path: [...place.path, step], type: step.type, span };
}

export function successorsOf(terminator: Terminator): readonly FlowBlock[] {
  switch (terminator.kind) {
    case "jump":
      return [terminator.next];
    case "branch":
    case "parameterBranch":
    case "parameterLoop":
      return [terminator.whenTrue, terminator.whenFalse];
    case "invoke":
      return [terminator.next, terminator.onError];
    default:
      return [];
  }
}

/** What a node reads, changes or takes, apart from its target. */
export function inputsOf(node: FlowNode): readonly Input[] {
  switch (node.kind) {
    case "call":
      return [node.callee, ...node.args];
    case "invoke":
      return inputsOf(node.call);
    case "constant":
      return [{ kind: "constant", term: node.term, type: node.target.type }];
    case "copy":
      return [{ kind: "read", place: node.source }];
    case "move":
      return [{ kind: "take", place: node.source }];
    case "destroy":
      return [{ kind: "take", place: node.place }];
    case "use":
      return [{ kind: "read", place: node.place }];
    case "branch":
      return [node.condition];
    case "return":
      return node.value ? [{ kind: "take", place: node.value }] : [];
    case "raise":
      return [{ kind: "take", place: node.error }];
    default:
      return "args" in node ? node.args : [];
  }
}

export function isPlaceInput(input: Input): input is PlaceInput {
  return input.kind !== "constant";
}

export function targetOf(node: FlowNode): Place | undefined {
  return node.kind === "invoke" ? node.call.target : "target" in node ? node.target : undefined;
}

/** The fields that lead to the place, as far as they are known at compile time. */
export function fieldPath(place: Place): { fields: number[]; isExact: boolean } {
  const fields: number[] = [];
  for (const step of place.path) {
    if (step.kind === "element") return { fields, isExact: false };
    if (step.kind === "field") fields.push(step.index);
  }
  return { fields, isExact: true };
}

/** Ownership follows the function's own storage, and a global only in the function that initializes it. */
export function isFollowed({ pointee, variable }: Place, fn: FunctionDecl): boolean {
  return !pointee && variable.role !== "refer" && !isGlobalTo(variable, fn);
}

/** Whether other code can reach the variable, so that it may be the same storage as another such variable. */
export function isShared(session: Session, variable: Variable, fn: FunctionDecl): boolean {
  return isBorrowed(variable) || variable.owner !== fn || isStatic(session, variable);
}

/** What the variable's type and declaration say that it points into. */
export function declaredLoans({ type, origin: lies, role }: Variable): Loan[] {
  return lies && role !== "refer" ? [...loansIn(type), ...loansIn(lies)] : loansIn(type);
}

export function nodesOf(block: FlowBlock): FlowNode[] {
  return [...block.instructions, block.terminator];
}

export function callOf(node: FlowNode): Call | undefined {
  return node.kind === "call" ? node : node.kind === "invoke" ? node.call : undefined;
}
