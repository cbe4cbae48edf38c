/** Lowers calls: when each argument is read, copied or taken, and where an error goes. */
import type { Session } from "../check/session.ts";
import { fieldTypes } from "../check/structs.ts";
import { isMovable, isTrivial } from "../check/types.ts";
import { CLOSURE, isRaw, type Term } from "../model/term.ts";
import type { Expression, ExpressionOf, PassedArgument } from "../model/typed-tree.ts";
import { type Call, isPlaceOperand, type Operand, type Place } from "./flow.ts";
import type { GraphBuilder } from "./graph-builder.ts";
import { lowerInto, lowerPlace, mayOverlap, viaTemporary } from "./lower-expressions.ts";
import { lowerStatements } from "./lower-statements.ts";

export function lowerArguments(graph: GraphBuilder, args: readonly PassedArgument[]): Operand[] {
  const lastActive = args.findLastIndex(({ value }) => !isInert(value));
  return args.map(({ value, convention }, i): Operand => {
    if (value.kind === "parameter" && convention !== "inout")
      return { kind: "constant", term: value.term, type: value.type };
    const isPlain = isTrivial(graph.session, value.type);
    if (convention === "owned" && !isPlain) {
      if (value.kind === "transfer")
        return { kind: "take", place: { ...lowerPlace(graph, value.place), span: value.span } };
      const place = graph.temporary(value.type, value.span);
      lowerInto(graph, value, place);
      return { kind: "take", place };
    }
    const place = lowerPlace(graph, value);
    if (convention === "inout") return { kind: "mutate", place };
    const isReadNow = isPlain && ((i < lastActive && canChange(place)) || isFieldOfOwned(graph, place));
    if (!isReadNow || holds(graph.session, value.type, "bulk")) return { kind: "read", place };
    const snapshot = graph.temporary(value.type, value.span);
    graph.add({ kind: "copy", span: value.span, target: snapshot, source: place });
    // A pointer, or one of the numbers by which the library names a resource, is only good while its owner lives.
    const isHandle = value.span.file.isLibrary || holds(graph.session, value.type, "pointer");
    return { kind: "read", place: { ...snapshot, keep: isHandle ? [place] : [] } };
  });
}

function isInert(expression: Expression): boolean {
  return expression.kind === "field"
    ? isInert(expression.base)
    : expression.kind === "parameter" || expression.kind === "variable";
}

/** A later argument could change it. */
function canChange({ pointee, variable }: Place): boolean {
  return pointee !== undefined || !["let", "borrowed", "temporary", "view"].includes(variable.role);
}

/** Reading it may be the last use of a value that has a lifetime, which then ends before the call. */
function isFieldOfOwned({ session }: GraphBuilder, { pointee, variable }: Place): boolean {
  return !pointee && variable.role !== "borrowed" && variable.role !== "view" && !isTrivial(session, variable.type);
}

const RAW_KINDS = { bulk: ["array", "union"], pointer: ["pointer", "pack"] } as const;

function holds(session: Session, type: Term, what: keyof typeof RAW_KINDS, depth: number = 0): boolean {
  if (type.kind === "functionType") return what === "pointer";
  if (type.kind !== "struct") return RAW_KINDS[what].some((name) => isRaw(type, name));
  return depth > 8 || fieldTypes(session, type).some((field) => holds(session, field, what, depth + 1));
}

/** Gives the places that were passed. */
export function lowerCall(
  graph: GraphBuilder,
  expression: ExpressionOf<"call">,
  target: Place | undefined,
  replaces: boolean,
): Place[] {
  const { span, raises } = expression;
  const waiting = graph.pending.length;
  const [callee, ...args] = lowerArguments(graph, [
    { value: expression.callee, convention: "borrowed" },
    ...expression.args,
  ]);
  const places = args.filter(isPlaceOperand).map((arg) => arg.place);
  const emit = (built: Place | undefined): void => {
    const call: Call = { kind: "call", span, target: built, callee, args };
    if (raises) lowerInvoke(graph, call);
    else graph.add(call);
  };
  if (target && replaces) {
    const calleeSeesTarget =
      callee.kind !== "constant" ||
      (callee.term.flags & CLOSURE) !== 0 ||
      target.variable.isStatic ||
      target.variable.owner !== graph.fn;
    // If the call raises, the old value must still be there.
    const isExposed = (raises || calleeSeesTarget) && isMovable(graph.session, target.type);
    viaTemporary(graph, target, isExposed || places.some((place) => mayOverlap(graph, target, place)), emit);
  } else {
    emit(target);
  }
  for (const after of graph.pending.splice(waiting)) lowerStatements(graph, after);
  return places;
}

function lowerInvoke(graph: GraphBuilder, call: Call): void {
  const { span, target } = call;
  const handler = graph.errorTarget;
  if (!handler) {
    graph.add(call);
    return;
  }
  const [next, onError] = [graph.newBlock(span), graph.newBlock(span)];
  graph.end({ kind: "invoke", span, call, error: handler.error, next, onError });
  graph.enter(onError);
  graph.add({ kind: "initialized", span, target: handler.error });
  graph.jump(handler.block);
  graph.enter(next);
  if (target) graph.add({ kind: "initialized", span, target });
}
