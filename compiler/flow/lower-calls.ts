/** Lowers calls: when each argument is read, copied or taken, and where an error goes. */

import type { Session } from "../check/session/session.ts";
import { isStatic } from "../check/session/session.ts";
import { can, isTrivial, isView } from "../check/types/lifecycle.ts";
import { fieldTypes } from "../check/types/structs.ts";
import { findDecorator } from "../model/declarations.ts";
import { CLOSURE } from "../model/intern.ts";
import { origin, ownedBy, partOfOrigin } from "../model/origins.ts";
import { FALSE, isRaw, type Term } from "../model/term.ts";
import type { Expression, ExpressionOf, PassedArgument, Raised } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { type Call, fieldPath, type Input, isPlaceInput, type Place, placeOfVariable } from "./flow.ts";
import type { GraphBuilder } from "./graph-builder.ts";
import { lowerInto, lowerPlace, mayOverlap, viaTemporary } from "./lower-expressions.ts";
import { lowerStatements } from "./lower-statements.ts";
import { mayRunOutsideCode } from "./outside-code.ts";

/** `order` lists them as they are evaluated, if that is not as they are passed. */
export function lowerArguments(
  graph: GraphBuilder,
  args: readonly PassedArgument[],
  order: readonly number[] = [...args.keys()],
): Input[] {
  const lastActive = order.findLastIndex((i) => !isInert(args[i].value));
  const inputs: Input[] = [];
  for (const [position, i] of order.entries()) inputs[i] = lowerArgument(graph, args[i], position < lastActive);
  return inputs;
}

function lowerArgument(graph: GraphBuilder, { value, convention }: PassedArgument, isBeforeCode: boolean): Input {
  const { session } = graph;
  const { type, span } = value;
  if (value.kind === "parameter" && convention !== "mutate") return { kind: "constant", term: value.term, type };
  const isPlain = isTrivial(session, type);
  if (convention === "own" && !isPlain) {
    if (value.kind === "transfer") return { kind: "take", place: { ...lowerPlace(graph, value.place), span } };
    const place = graph.temporary(type, span);
    lowerInto(graph, value, place);
    return { kind: "take", place };
  }
  const place = lowerPlace(graph, value);
  if (convention === "mutate" || convention === "refer") return { kind: convention, place };
  const isReadNow = isPlain && ((isBeforeCode && canChange(place)) || isFieldOfOwned(graph, place));
  if (!isReadNow || holds(session, type, "bulk")) return { kind: "read", place };
  // A pointer, or a number that names a resource, is only good while its owner lives.
  const isHandle = holds(session, type, "pointer") || isPartOfHandle(place);
  const snapshot = graph.temporary(type, span, "temporary", isHandle ? originOfPlace(place) : undefined);
  graph.add({ kind: "copy", span, target: snapshot, source: place });
  return { kind: "read", place: snapshot };
}

/** The library marks a struct `@__handle` if its destructor gives up what its numbers name. */
function isPartOfHandle({ variable, pointee, path }: Place): boolean {
  const wholes = [pointee ? variable.type.args[0] : variable.type, ...path.map(({ type }) => type)];
  return wholes.some((type) => type.kind === "struct" && findDecorator(type.head.syntax, "__handle"));
}

function originOfPlace(place: Place): Term {
  const whole = origin(FALSE, [ownedBy(place.variable)]);
  return place.pointee ? whole : fieldPath(place).fields.reduce(partOfOrigin, whole);
}

function isInert(expression: Expression): boolean {
  return expression.kind === "field"
    ? isInert(expression.base)
    : expression.kind === "parameter" || expression.kind === "variable";
}

/** A later argument could change it. */
function canChange({ pointee, variable }: Place): boolean {
  return pointee !== undefined || !["let", "read", "temporary", "view"].includes(variable.role);
}

/** Reading it may be the last use of a value that has a lifetime, which then ends before the call. */
function isFieldOfOwned({ session }: GraphBuilder, { pointee, variable }: Place): boolean {
  return (
    !pointee &&
    variable.role !== "read" &&
    variable.role !== "refer" &&
    variable.role !== "view" &&
    !isTrivial(session, variable.type)
  );
}

const RAW_KINDS = { bulk: ["array", "union"], pointer: ["pointer", "pack", "references"] } as const;

function holds(session: Session, type: Term, what: keyof typeof RAW_KINDS, depth: number = 0): boolean {
  if (type.kind === "functionType") return what === "pointer";
  if (type.kind !== "struct") return RAW_KINDS[what].some((name) => isRaw(type, name));
  return depth > 8 || fieldTypes(session, type).some((field) => holds(session, field, what, depth + 1));
}

export function lowerCall(
  graph: GraphBuilder,
  expression: ExpressionOf<"call">,
  target: Place | undefined,
  replaces: boolean,
): void {
  const { session, fn } = graph;
  const { span, raised, type, order, resultRefers } = expression;
  const waiting = graph.pending.length;
  const [callee, ...given] = lowerArguments(
    graph,
    [{ value: expression.callee, convention: "read" }, ...expression.args],
    order && [0, ...order.map((i) => i + 1)],
  );
  const args = given.map((arg, i) => withoutConstant(graph, arg, expression.args[i], type));
  const nameEnd = pastParameters(expression.callee.span, span);
  const argumentsAt = nameEnd > span.start && nameEnd < span.end ? { ...span, start: nameEnd } : span;
  const emit = (built: Place | undefined): void => {
    const call: Call = { kind: "call", span, target: built, callee, args, resultRefers, argumentsAt };
    if (raised) lowerInvoke(graph, call, raised);
    else graph.add(call);
  };
  if (target && replaces) {
    const calleeSeesTarget =
      callee.kind !== "constant" ||
      (callee.term.flags & CLOSURE) !== 0 ||
      isStatic(session, target.variable) ||
      target.variable.owner !== fn ||
      (target.variable.role === "mutate" && mayRunOutsideCode(session, { callee, args }, target.variable));
    const places = args.filter(isPlaceInput).map((arg) => arg.place);
    const viewSeesTarget = places.some(({ variable }) => variable.role === "view" || isView(session, variable.type));
    // If the call raises, the old value must still be there.
    const isExposed = (raised !== undefined || calleeSeesTarget || viewSeesTarget) && can(graph, target.type, "move");
    viaTemporary(graph, target, isExposed || places.some((place) => mayOverlap(graph, target, place)), emit);
  } else {
    emit(target);
  }
  for (const after of graph.pending.splice(waiting)) lowerStatements(graph, after);
}

/** A constant that the result may point into is copied, as nothing may change it. */
function withoutConstant(graph: GraphBuilder, arg: Input, { value, convention }: PassedArgument, result: Term): Input {
  const { session } = graph;
  const isAtRisk = arg.kind === "constant" && convention === "read" && value.type.kind === "struct";
  return isAtRisk && !isTrivial(session, value.type) && isView(session, result)
    ? { kind: "read", place: lowerPlace(graph, value) }
    : arg;
}

function lowerInvoke(graph: GraphBuilder, call: Call, { conversion }: Raised): void {
  const { span, target } = call;
  const handler = graph.errorTarget;
  if (!handler) {
    graph.add(call);
    return;
  }
  const [next, onError] = [graph.newBlock(span), graph.newBlock(span)];
  const error = conversion ? placeOfVariable(conversion.variable) : handler.error;
  graph.end({ kind: "invoke", span, call, error, next, onError });
  graph.enter(onError);
  graph.add({ kind: "initialized", span, target: error });
  if (conversion) lowerInto(graph, conversion.converted, handler.error);
  graph.jump(handler.block);
  graph.enter(next);
  if (target) graph.add({ kind: "initialized", span, target });
}

/** A callee's span leaves out the parameters that stand between its name and the arguments of a call. */
function pastParameters({ end }: Span, call: Span): number {
  const { text } = call.file;
  let at = end;
  for (let depth = 0; at < call.end && (depth > 0 || text[at] === "["); at++)
    depth += Number(text[at] === "[") - Number(text[at] === "]");
  return text[at] === "(" ? at : end;
}
