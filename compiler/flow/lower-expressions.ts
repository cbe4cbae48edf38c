/** Lowers typed expressions. A value is built where it will live whenever nothing can observe the difference. */

import { isTrivial } from "../check/types/lifecycle.ts";
import { isItem } from "../model/language-items.ts";
import { integerOf, isInvalid, isRaw } from "../model/term.ts";
import { type Expression, type ExpressionOf, isPlace, type PassedArgument } from "../model/typed-tree.ts";
import type { Variable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import type { Step } from "./flow.ts";
import {
  declaredLoans,
  type FlowBlock,
  fieldPath,
  type Input,
  isShared,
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
      if (isPlace(expression.value))
        lowerRelocation(graph, "copy", expression.value, target, replaces, expression.isExplicit);
      else lowerInto(graph, expression.value, target, replaces);
      return;
    case "transfer":
      lowerRelocation(graph, "move", expression.place, target, replaces, false, span);
      return;
    case "sequence":
      lowerStatements(graph, expression.statements);
      lowerInto(graph, expression.value, target, replaces);
      return;
    case "conditional": {
      const [whenTrue, whenFalse, join] = [expression.whenTrue, expression.whenFalse, expression].map((part) =>
        graph.newBlock(part.span),
      );
      lowerChoice(graph, expression.condition, expression.isParameter ?? false, whenTrue, whenFalse);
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
    default:
      if (expression.kind === "rebind" && !isPlace(expression))
        lowerInto(graph, expression.value, project(target, { kind: "rebind", type: expression.value.type }), replaces);
      else lowerRelocation(graph, "copy", expression, target, replaces);
  }
}

function lowerRelocation(
  graph: GraphBuilder,
  kind: "copy" | "move",
  value: Expression,
  target: Place,
  replaces: boolean,
  isExplicit?: boolean,
  span: Span = value.span,
): void {
  const source = lowerPlace(graph, value);
  const needsTemporary = replaces && mayOverlap(graph, target, source);
  viaTemporary(graph, target, needsTemporary, (built) => graph.add({ kind, span, target: built, source, isExplicit }));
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
  if (pointsInto(other.variable, target.variable)) return true;
  if (other.variable === target.variable) {
    const theirs = fieldPath(other).fields;
    return fieldPath(target).fields.every((field, i) => i >= theirs.length || field === theirs[i]);
  }
  const isReachable = other.pointee !== undefined || isShared(graph.session, other.variable, graph.fn);
  return isReachable && isShared(graph.session, target.variable, graph.fn) && !isTrivial(graph.session, other.type);
}

function pointsInto(borrower: Variable, owner: Variable): boolean {
  const isThrough = (variable: Variable): boolean =>
    variable === owner || (variable !== borrower && pointsInto(variable, owner));
  return declaredLoans(borrower).some(({ variable }) => isThrough(variable));
}

function lowerConstruction(
  graph: GraphBuilder,
  expression: ExpressionOf<"operation" | "aggregate" | "view" | "adaptFunction" | "addressOf">,
  target: Place,
): void {
  const { span } = expression;
  const passed = (values: readonly Expression[], convention: PassedArgument["convention"]): Input[] =>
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
      args: passed(expression.args, "read"),
    });
    return;
  }
  let args: Input[];
  if (expression.kind === "view")
    args = lowerArguments(
      graph,
      isRaw(expression.type, "references") ? expression.items.map(asReferred) : expression.items,
    );
  else if (expression.kind === "aggregate") args = passed(expression.fields, "own");
  else if (expression.kind === "addressOf")
    args = lowerArguments(graph, [{ value: expression.place, convention: "refer" }]);
  else args = passed([expression.value], "read");
  graph.add({ kind: expression.kind, span, target, args });
}

function asReferred(item: PassedArgument): PassedArgument {
  return item.convention === "read" ? { ...item, convention: "refer" } : item;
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
    case "element": {
      const base = lowerPlace(graph, expression.base);
      const known =
        isRaw(base.type, "pack") && base.variable.role === "dismantle" ? integerOf(expression.index) : undefined;
      const step: Step =
        known === undefined
          ? { kind: "element", index: expression.index, type }
          : { kind: "field", index: Number(known), type };
      return project(base, step, span);
    }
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
      const onlyRefers = expression.kind === "view" && !isItem(type, "variadicOwned");
      const place = graph.temporary(type, span, onlyRefers ? "view" : "temporary");
      lowerConstruction(graph, expression, place);
      return place;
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

function lowerDereference(
  graph: GraphBuilder,
  { pointer, mode, origin: lies, type, span }: ExpressionOf<"dereference">,
): Place {
  if (pointer.kind === "variable" && pointer.variable.role === "binding")
    return { variable: pointer.variable, pointee: mode, path: [], type, span };
  const address = graph.temporary(pointer.type, span, "temporary", lies);
  lowerInto(graph, pointer, address);
  return { variable: address.variable, pointee: mode, path: [], type, span };
}

/** With `isParameter`, only the side that is taken is instantiated. */
export function lowerChoice(
  graph: GraphBuilder,
  condition: Expression,
  isParameter: boolean,
  whenTrue: FlowBlock,
  whenFalse: FlowBlock,
): void {
  if (isParameter && condition.kind === "parameter")
    graph.end({ kind: "parameterBranch", span: condition.span, condition: condition.term, whenTrue, whenFalse });
  else lowerBranch(graph, condition, whenTrue, whenFalse);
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
    lowerChoice(graph, condition.condition, condition.isParameter ?? false, sides[0].block, sides[1].block);
    for (const { side, block } of sides) if (graph.enter(block)) lowerBranch(graph, side, whenTrue, whenFalse);
  } else {
    const [input] = lowerArguments(graph, [{ value: condition, convention: "read" }]);
    const edges = [whenTrue, whenFalse].map((to) => ({ to, edge: graph.newBlock(to.span) }));
    graph.end({ kind: "branch", span, condition: input, whenTrue: edges[0].edge, whenFalse: edges[1].edge });
    for (const { to, edge } of edges) if (graph.enter(edge)) graph.jump(to);
  }
}
