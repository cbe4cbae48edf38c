/**
 * Finds the functions that a node may run without naming them as its callee: those behind function pointers, and the
 * methods that generic code calls on the types that it is given.
 *
 * What a function leaves its callers to supply is a _dispatch_, which goes by the name of the method.
 */

import { allMethods } from "../check/resolve/members.ts";
import { conformancesOf, signatureOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import { fieldTypes } from "../check/types/structs.ts";
import { functionsIn } from "../flow/captures.ts";
import type { Call, FlowFunction, FlowNode, Input, Place } from "../flow/flow.ts";
import { callOf, inputsOf, isPlaceInput, isShared, nodesOf, targetOf } from "../flow/flow.ts";
import type { FunctionDecl, StructDecl } from "../model/declarations.ts";
import { ORIGIN, SYMBOLIC, UNEVALUATED, USER } from "../model/intern.ts";
import type { Signature } from "../model/signatures.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { type Callees, calleeDeclOf } from "./callees.ts";

/** The dispatch of a function that is a parameter or a value. */
export const CALL = "__call__";
/** The dispatch of copying, moving or destroying a value. */
const LIFECYCLE = "lifecycle";

/** Only these can be changed by a method or through a thin pointer, and have elements. Most programs have none. */
export function globalContainers(session: Session): Variable[] {
  return [...session.project.staticVariables].filter(({ type }) => !isTrivial(session, type));
}

export function dispatchOf({ lifecycle, name, parent }: FunctionDecl): string {
  if (lifecycle && lifecycle !== "init") return LIFECYCLE;
  return parent && parent.kind !== "function" ? name : CALL;
}

function isFunctionValue(input: Input): boolean {
  return (input.kind === "constant" ? input.type : input.place.type).kind === "functionType";
}

/** Whether what the node runs depends on the parameters or the arguments of its function. */
export function isOpen(node: FlowNode): boolean {
  const call = callOf(node);
  if (!call) return relocatedBy(node).some(({ type }) => type.flags & SYMBOLIC);
  const { callee, args } = call;
  return callee.kind !== "constant" || (callee.term.flags & SYMBOLIC) !== 0 || args.some(isFunctionValue);
}

function relocatedBy(node: FlowNode): Place[] {
  return node.kind === "copy" || node.kind === "move" ? [node.source] : node.kind === "destroy" ? [node.place] : [];
}

export function dispatchesAt(callees: Callees, flow: FlowFunction, node: FlowNode): readonly string[] {
  const call = callOf(node);
  if (!call) return relocatedBy(node).some(({ type }) => !isTrivial(callees.session, type)) ? [LIFECYCLE] : [];
  const term = call.callee.kind === "constant" ? call.callee.term : undefined;
  if (term?.kind !== "function") return [CALL];
  if (!(term.flags & USER) && !isOpen(node)) return [];
  const inner = callees.summaryOf(term.head, flow).dispatches();
  return calleeDeclOf(call) ? inner : [dispatchOf(term.head), ...inner];
}

export function dispatchesMadeBy(callees: Callees, flow: FlowFunction): string[] {
  const ends = typesEndedBy(callees.session, flow).some(({ flags }) => flags & SYMBOLIC);
  const made = flow.blocks.flatMap(nodesOf).flatMap((node) => (isOpen(node) ? dispatchesAt(callees, flow, node) : []));
  return [...new Set(ends ? [LIFECYCLE, ...made] : made)];
}

/** Those whose destructors it may run, whether or not they have been placed yet. */
function typesEndedBy(session: Session, { args, blocks }: FlowFunction): Term[] {
  const owned = args.filter(({ role }) => role === "own" || role === "dismantle");
  const made = blocks.flatMap(nodesOf).flatMap((node) => targetOf(node) ?? []);
  const kept = made.filter(({ variable }) => variable.role !== "result");
  return [...new Set([...owned, ...kept].map(({ type }) => type))].filter((type) => !isTrivial(session, type));
}

export function destructorsOf(session: Session, types: readonly Term[]): FunctionDecl[] {
  return methodsIn(session, types).filter(({ lifecycle }) => lifecycle === "destroy");
}

/** Whether no program can tell when such a value is destroyed. */
export function endsUnnoticed(session: Session, type: Term): boolean {
  return !(type.flags & SYMBOLIC) && destructorsOf(session, [type]).length === 0;
}

export function destructorsRunBy(session: Session, flow: FlowFunction): FunctionDecl[] {
  return destructorsOf(session, typesEndedBy(session, flow));
}

/** Of the project's structs that the terms mention or hold, with those that their traits provide. */
function methodsIn(session: Session, terms: readonly Term[]): FunctionDecl[] {
  const structs = new Set<StructDecl>();
  const pending = new Set(terms);
  for (const term of pending) {
    if (!(term.flags & USER)) continue;
    for (const arg of term.args) pending.add(arg);
    if (term.kind !== "struct" || term.head.span.file.isLibrary || structs.has(term.head)) continue;
    structs.add(term.head);
    for (const field of fieldTypes(session, term)) pending.add(field);
  }
  const traits = [...structs].flatMap((decl) => [...conformancesOf(session, decl).keys()]);
  return [...new Set([...structs, ...traits])].flatMap((decl) =>
    decl.span.file.isLibrary ? [] : allMethods(session, decl),
  );
}

/** `matters` saves looking into the callee where no method that it is given is of concern. */
export function indirectCalleesAt(
  callees: Callees,
  flow: FlowFunction,
  node: FlowNode,
  matters: (method: FunctionDecl) => boolean,
): FunctionDecl[] {
  const { session } = callees;
  const call = callOf(node);
  if (!call) {
    const types = relocatedBy(node).map(({ type }) => type);
    const isRun = ({ lifecycle }: FunctionDecl): boolean =>
      lifecycle === node.kind || (node.kind === "move" && lifecycle === "take");
    return methodsIn(session, types).filter(isRun);
  }
  const pointed = inputsOf(call)
    .filter(isPlaceInput)
    .filter(isFunctionValue)
    .flatMap(({ place }) => functionsBehind(callees, flow, place));
  const methods = call.callee.kind === "constant" ? methodsIn(session, call.callee.term.args) : [];
  if (!methods.some(matters)) return pointed;
  const dispatches = new Set(dispatchesAt(callees, flow, node));
  const run = new Set<FunctionDecl>();
  // A method that is generic itself may call others.
  for (const dispatch of dispatches)
    for (const method of methods.filter((each) => dispatchOf(each) === dispatch)) {
      run.add(method);
      for (const further of callees.summaryOf(method, flow).dispatches()) dispatches.add(further);
    }
  return [...pointed, ...run];
}

/** What a function pointer may be. What a caller passes is left for that caller to count. */
function functionsBehind(
  callees: Callees,
  flow: FlowFunction,
  { variable, pointee, path, type }: Place,
  seen: Set<Variable> = new Set(),
): FunctionDecl[] {
  const anyOfItsType = (): FunctionDecl[] => valuesOfType(callees, flow, type);
  const isOwn = variable.role === "read" || !isShared(callees.session, variable, flow.decl);
  if (pointee || path.length > 0 || !isOwn || variable.owner !== flow.decl) return anyOfItsType();
  if (seen.has(variable) || !seen.add(variable)) return [];
  if (flow.findings.closures.some((closure) => callees.summaryOf(closure, flow).outerVariablesChanged().has(variable)))
    return anyOfItsType();
  return flow.blocks.flatMap(nodesOf).flatMap((node) => {
    const inputs = inputsOf(node);
    if (
      inputs.some((input) => (input.kind === "mutate" || input.kind === "refer") && input.place.variable === variable)
    )
      return anyOfItsType();
    if (targetOf(node)?.variable !== variable) return [];
    if (!["constant", "copy", "move", "adaptFunction"].includes(node.kind)) return anyOfItsType();
    return inputs.flatMap((input) =>
      input.kind === "constant" ? functionsIn(input.term) : functionsBehind(callees, flow, input.place, seen),
    );
  });
}

function valuesOfType(callees: Callees, flow: FlowFunction, type: Term): FunctionDecl[] {
  if (flow.decl.span.file.isLibrary || type.kind !== "functionType") return [];
  const types = ({ args, result }: Signature): Term[] => [result, ...args.map((arg) => arg.type)];
  return callees
    .suppliersOf(CALL, flow)
    .filter((decl) => mayBeSame(types(signatureOf(callees.session, decl)), types(type.head)));
}

function mayBeSame(these: readonly Term[], those: readonly Term[]): boolean {
  const isVague = ({ flags }: Term): boolean => (flags & (SYMBOLIC | UNEVALUATED | ORIGIN)) !== 0;
  return (
    these.length === those.length && these.every((type, i) => type === those[i] || isVague(type) || isVague(those[i]))
  );
}

/** The project's bodies that may be the callee. */
export function bodiesCalledBy(callees: Callees, flow: FlowFunction, call: Call): FunctionDecl[] {
  const { session } = callees;
  const { callee } = call;
  const known = calleeDeclOf(call);
  if (known) return [known];
  if (flow.decl.span.file.isLibrary) return [];
  const pointed = callee.kind === "constant" ? [] : functionsBehind(callees, flow, callee.place);
  if (pointed.length > 0) return pointed;
  const [dispatch] = dispatchesAt(callees, flow, call);
  const given = argumentsOf(call).map((arg) => (arg.kind === "constant" ? arg.type : arg.place.type));
  return callees.suppliersOf(dispatch, flow).filter((decl) =>
    mayBeSame(
      signatureOf(session, decl).args.map(({ type }) => type),
      given,
    ),
  );
}

/** Without the closure that an invoker is given first. */
export function argumentsOf({ callee, args }: Call): readonly Input[] {
  return callee.kind === "constant" && callee.term.kind === "invoker" ? args.slice(1) : args;
}

/** The functions that a node names, other than as its callee. */
export function functionsHandedOnBy(node: FlowNode): FunctionDecl[] {
  const callee = callOf(node)?.callee;
  return inputsOf(node).flatMap((input) => {
    if (input.kind !== "constant") return [];
    return (input === callee && input.term.kind === "function" ? input.term.args : [input.term]).flatMap(functionsIn);
  });
}
