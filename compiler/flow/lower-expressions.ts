/** Lowers typed expressions. A value is built where it will live whenever nothing can observe the difference. */

import { isTrivial } from "../check/types.ts";
import { integerOf, isInvalid } from "../model/term.ts";
import { type Expression, type ExpressionOf, isPlace, type PassedArgument } from "../model/typed-tree.ts";
import {
  type FlowBlock,
  fieldPath,
  isPlaceOperand,
  isShared,
  type Operand,
  type Place,
  placeOfVariable,
  project,
} from "./flow.ts";
import type { GraphBuilder } from "./graph-builder.ts";
import { lowerArguments, lowerCall } from "./lower-calls.ts";
import { lowerStatements } from "./lower-statements.ts";

/** `replaces` is set when the target holds a value that the expression may still need. */
export function lowerInto(graph: GraphBuilder, expression: Expression, target: Place, replaces: boolean = false): void {
  const { span } = expression;
  if (isInvalid(expression.type)) graph.isBroken = true;
  switch (expression.kind) {
    case "invalid":
      graph.isBroken = true;
      graph.add({ kind: "initialized", span, target });
      return;
    case "parameter":
      graph.add({ kind: "constant", span, target, term: expression.term });
      return;
    case "copy":
      lowerInto(graph, expression.value, target, replaces);
      return;
    case "sequence":
      lowerStatements(graph, expression.statements);
      lowerInto(graph, expression.value, target, replaces);
      return;
    case "conditional": {
      const [whenTrue, whenFalse, join] = [expression.whenTrue, expression.whenFalse, expression].map((part) =>
        graph.newBlock(part.span),
      );
      lowerBranch(graph, expression.condition, whenTrue, whenFalse);
      for (const [block, side] of [
        [whenTrue, expression.whenTrue],
        [whenFalse, expression.whenFalse],
      ] as const) {
        if (graph.enter(block)) lowerInto(graph, side, target, replaces);
        graph.jump(join);
      }
      graph.enter(join);
      return;
    }
    case "call":
      lowerCall(graph, expression, target, replaces);
      return;
    case "operation":
    case "aggregate":
    case "view":
    case "adaptFunction":
    case "addressOf":
      lowerConstruction(graph, expression, target);
      return;
    default: {
      if (expression.kind === "rebind" && !isPlace(expression)) {
        lowerInto(graph, expression.value, project(target, { kind: "rebind", type: expression.value.type }), replaces);
        return;
      }
      const kind = expression.kind === "transfer" ? "move" : "copy";
      const source = lowerPlace(graph, expression.kind === "transfer" ? expression.place : expression);
      const needsTemporary = replaces && mayOverlap(graph, target, source);
      viaTemporary(graph, target, needsTemporary, (built) => graph.add({ kind, span, target: built, source }));
    }
  }
}

export function viaTemporary(
  graph: GraphBuilder,
  target: Place,
  isNeeded: boolean,
  build: (target: Place) => void,
): void {
  const built = isNeeded ? graph.temporary(target.type, target.span) : target;
  build(built);
  if (isNeeded) graph.add({ kind: "move", span: target.span, target, source: built });
}

export function mayOverlap(graph: GraphBuilder, target: Place, other: Place): boolean {
  if (other.keep.some((kept) => mayOverlap(graph, target, kept))) return true;
  if (other.variable === target.variable) {
    const theirs = fieldPath(other).fields;
    return fieldPath(target).fields.every((field, i) => i >= theirs.length || field === theirs[i]);
  }
  const isReachable = other.pointee !== undefined || isShared(other.variable, graph.fn);
  return isReachable && isShared(target.variable, graph.fn) && !isTrivial(graph.session, other.type);
}

/** Gives what the result refers to without owning. */
function lowerConstruction(
  graph: GraphBuilder,
  expression: ExpressionOf<"operation" | "aggregate" | "view" | "adaptFunction" | "addressOf">,
  target: Place,
): Place[] {
  const { span } = expression;
  const passed = (values: readonly Expression[], convention: PassedArgument["convention"]): Operand[] =>
    lowerArguments(
      graph,
      values.map((value) => ({ value, convention })),
    );
  if (expression.kind === "operation") {
    graph.add({
      kind: "operation",
      span,
      target,
      name: expression.name,
      attributes: expression.attributes,
      args: passed(expression.args, "borrowed"),
    });
    return [];
  }
  let args: Operand[];
  if (expression.kind === "view") args = lowerArguments(graph, expression.items);
  else if (expression.kind === "aggregate") args = passed(expression.fields, "owned");
  else if (expression.kind === "addressOf") args = [{ kind: "mutate", place: lowerPlace(graph, expression.place) }];
  else args = passed([expression.value], "borrowed");
  graph.add({ kind: expression.kind, span, target, args });
  const places = args.filter(isPlaceOperand).map((arg) => arg.place);
  return expression.kind === "aggregate" ? places.flatMap((place) => place.keep) : places;
}

/** Anything that is not a place already is put in a temporary. */
export function lowerPlace(graph: GraphBuilder, expression: Expression): Place {
  const { span, type } = expression;
  if (isInvalid(type)) graph.isBroken = true;
  switch (expression.kind) {
    case "variable": {
      const bound = graph.references.get(expression.variable);
      return bound ? { ...bound, span } : placeOfVariable(expression.variable, span);
    }
    case "field":
      return project(lowerPlace(graph, expression.base), { kind: "field", index: expression.index, type }, span);
    case "element":
      return project(lowerPlace(graph, expression.base), { kind: "element", index: expression.index, type }, span);
    case "rebind":
      return project(lowerPlace(graph, expression.value), { kind: "rebind", type }, span);
    case "sequence":
      lowerStatements(graph, expression.statements);
      return lowerPlace(graph, expression.value);
    case "writeBack": {
      lowerStatements(graph, expression.before);
      const place = lowerPlace(graph, expression.place);
      graph.pending.push(expression.after);
      return place;
    }
    case "dereference":
      return lowerDereference(graph, expression);
    case "view":
    case "aggregate":
    case "adaptFunction": {
      const place = graph.temporary(type, span, expression.kind === "view" ? "view" : "temporary");
      return { ...place, keep: lowerConstruction(graph, expression, place) };
    }
    default: {
      const isHeld =
        expression.kind === "transfer" &&
        expression.place.kind === "variable" &&
        expression.place.variable.role === "temporary";
      if (isHeld) return lowerPlace(graph, expression.place);
      const place = graph.temporary(type, span);
      lowerInto(graph, expression, place);
      return place;
    }
  }
}

function lowerDereference(graph: GraphBuilder, { pointer, mode, type, span }: ExpressionOf<"dereference">): Place {
  const address = graph.temporary(pointer.type, span);
  const call = pointer.kind === "field" ? pointer.base : pointer;
  let keep: Place[] = [];
  if (mode === "borrowed" && call.kind === "call") {
    const result = call === pointer ? address : graph.temporary(call.type, span);
    keep = lowerCall(graph, call, result, false);
    if (result !== address)
      graph.add({
        kind: "copy",
        span,
        target: address,
        source: project(result, { kind: "field", index: 0, type: pointer.type }),
      });
  } else {
    lowerInto(graph, pointer, address);
  }
  return { variable: address.variable, pointee: mode === "empty" ? "empty" : "live", path: [], type, span, keep };
}

/** Short-circuits by branching, so that a condition such as `a and b` is never a value. */
export function lowerBranch(
  graph: GraphBuilder,
  condition: Expression,
  whenTrue: FlowBlock,
  whenFalse: FlowBlock,
): void {
  const { span } = condition;
  const literal = condition.kind === "parameter" ? integerOf(condition.term) : undefined;
  if (literal !== undefined) {
    graph.jump(literal === 0n ? whenFalse : whenTrue);
  } else if (condition.kind === "sequence") {
    lowerStatements(graph, condition.statements);
    lowerBranch(graph, condition.value, whenTrue, whenFalse);
  } else if (condition.kind === "operation" && condition.name === "pop.not") {
    lowerBranch(graph, condition.args[0], whenFalse, whenTrue);
  } else if (condition.kind === "conditional") {
    const sides = [condition.whenTrue, condition.whenFalse].map((side) => ({ side, block: graph.newBlock(side.span) }));
    lowerBranch(graph, condition.condition, sides[0].block, sides[1].block);
    for (const { side, block } of sides) if (graph.enter(block)) lowerBranch(graph, side, whenTrue, whenFalse);
  } else {
    const [operand] = lowerArguments(graph, [{ value: condition, convention: "borrowed" }]);
    const edges = [whenTrue, whenFalse].map((to) => ({ to, edge: graph.newBlock(to.span) }));
    graph.end({ kind: "branch", span, condition: operand, whenTrue: edges[0].edge, whenFalse: edges[1].edge });
    for (const { to, edge } of edges) if (graph.enter(edge)) graph.jump(to);
  }
}
