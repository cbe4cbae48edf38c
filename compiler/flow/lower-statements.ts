/** Lowers typed statements. A `finally` block is repeated on each way out, so no flag records which way was taken. */

import { can, isTrivial } from "../check/types/lifecycle.ts";
import { isRaw, NEVER_TYPE } from "../model/term.ts";
import {
  type Expression,
  isPlace,
  type PassedArgument,
  type Statement,
  type StatementOf,
} from "../model/typed-tree.ts";
import { makeVariable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import { type FlowBlock, fieldPath, isFollowed, type Place, placeOfVariable } from "./flow.ts";
import type { ErrorTarget, GraphBuilder, Region } from "./graph-builder.ts";
import { lowerCall } from "./lower-calls.ts";
import { lowerBranch, lowerChoice, lowerInto, lowerPlace } from "./lower-expressions.ts";

export function lowerStatements(graph: GraphBuilder, statements: readonly Statement[]): void {
  for (const statement of statements) if (graph.isReachable) lowerStatement(graph, statement);
}

function lowerStatement(graph: GraphBuilder, statement: Statement): void {
  const { span } = statement;
  switch (statement.kind) {
    case "evaluate":
      lowerDiscarded(graph, statement.value);
      break;
    case "declare": {
      const place = placeOfVariable(statement.variable);
      if (statement.value) lowerInto(graph, statement.value, place);
      else graph.add({ kind: "declare", span, place });
      break;
    }
    case "bindPlace":
      graph.references.set(statement.variable, lowerPlace(graph, statement.place));
      break;
    case "assign":
      lowerAssignment(graph, statement);
      break;
    case "if":
      lowerIf(graph, statement);
      break;
    case "loop":
      lowerLoop(graph, statement);
      break;
    case "parameterLoop":
      lowerParameterLoop(graph, statement);
      break;
    case "unreachable":
      graph.end({ kind: "unreachable", span });
      break;
    case "break":
    case "continue": {
      const depth = graph.regions.findLastIndex((region) => region.kind === "loop");
      const loop = graph.regions[depth] as Region & { kind: "loop" };
      runCleanups(graph, depth);
      graph.jump(statement.kind === "break" ? loop.onBreak : loop.onContinue);
      break;
    }
    case "return": {
      const value =
        statement.value && placeOfVariable(makeVariable(graph.fn, "result", "", span, statement.value.type));
      if (statement.value && value) lowerInto(graph, statement.value, value);
      runCleanups(graph, 0);
      graph.end({ kind: "return", span, value });
      break;
    }
    case "parameterReturn":
      graph.add(statement);
      break;
    case "raise": {
      const error = graph.temporary(statement.value.type, span);
      lowerInto(graph, statement.value, error);
      graph.add({ kind: "raising", span });
      raise(graph, error, span);
      break;
    }
    case "catch":
      lowerCatch(graph, statement);
      break;
    case "finally":
      lowerFinally(graph, statement);
      break;
  }
}

function lowerDiscarded(graph: GraphBuilder, value: Expression): void {
  const { span } = value;
  if (value.kind === "sequence") {
    lowerStatements(graph, value.statements);
    lowerDiscarded(graph, value.value);
  } else if (value.kind === "call" && isRaw(value.type, "none")) lowerCall(graph, value, undefined, false);
  else if (value.kind === "transfer")
    graph.add({ kind: "destroy", span, place: lowerPlace(graph, value.place), isImplicit: false });
  else if (isPlace(value)) graph.add({ kind: "use", span, place: lowerPlace(graph, value) });
  else if (value.kind !== "parameter") lowerPlace(graph, value);
}

/** Ownership destroys the old value of a place that it follows. For any other, that happens here. */
function lowerAssignment(graph: GraphBuilder, { target, value, span }: StatementOf<"assign">): void {
  let root = target;
  while (root.kind === "field" || root.kind === "rebind") root = root.kind === "field" ? root.base : root.value;
  if (root.kind === "dereference" && root.mode === "empty") {
    lowerInto(graph, value, lowerPlace(graph, target));
    return;
  }
  const isPlain = isTrivial(graph.session, target.type);
  const known = root.kind === "variable" ? lowerPlace(graph, target) : undefined;
  if (known && (isPlain ? value.kind === "parameter" : isFollowed(known, graph.fn) && fieldPath(known).isExact)) {
    lowerInto(graph, value, known, true);
    return;
  }
  if (!can(graph, target.type, "move") && isSelfContained(graph, value)) {
    const place = known ?? lowerPlace(graph, target);
    graph.add({ kind: "destroy", span, place, isImplicit: false });
    lowerInto(graph, value, place);
    return;
  }
  const source = graph.temporary(value.type, value.span);
  lowerInto(graph, value, source);
  const place = known ?? lowerPlace(graph, target);
  if (!isPlain) graph.add({ kind: "destroy", span, place, isImplicit: false });
  graph.add({ kind: "move", span, target: place, source });
}

/** A construction that can neither fail nor be handed the value that it replaces. */
function isSelfContained({ session }: GraphBuilder, value: Expression): boolean {
  const isPlain = ({ value: arg }: PassedArgument): boolean =>
    arg.kind === "parameter" || (arg.kind === "variable" && isTrivial(session, arg.type));
  return value.kind === "call" && !value.raised && value.args.every(isPlain);
}

function lowerIf(graph: GraphBuilder, { branches, otherwise, isParameter, span }: StatementOf<"if">): void {
  const join = graph.newBlock(endOf(span));
  for (const [i, { condition, body }] of branches.entries()) {
    const whenTrue = blockFor(graph, body, condition.span);
    const whenFalse = branches[i + 1]
      ? graph.newBlock(branches[i + 1].condition.span)
      : blockFor(graph, otherwise, endOf(span));
    lowerChoice(graph, condition, isParameter, whenTrue, whenFalse);
    graph.enter(whenTrue);
    lowerStatements(graph, body);
    graph.jump(join);
    if (!graph.enter(whenFalse)) break;
  }
  lowerStatements(graph, otherwise);
  graph.jump(join);
  graph.enter(join);
}

function blockFor(graph: GraphBuilder, statements: readonly Statement[], fallback: Span): FlowBlock {
  const first = statements[0]?.span;
  return graph.newBlock(first ? { ...first, end: first.start } : fallback);
}

function endOf(span: Span): Span {
  return { ...span, start: span.end };
}

function lowerLoop(
  graph: GraphBuilder,
  { condition, advance, body, otherwise, unroll, span }: StatementOf<"loop">,
): void {
  const [header, onBreak] = [graph.newBlock(span), graph.newBlock(endOf(span))];
  const [first, exhausted] = [blockFor(graph, body, span), blockFor(graph, otherwise, endOf(span))];
  header.unroll = unroll;
  graph.jump(header);
  graph.enter(header);
  if (condition) lowerBranch(graph, condition, first, exhausted);
  else graph.jump(first);
  graph.enter(first);
  if (advance) {
    const target: ErrorTarget = { error: placeOfVariable(advance.stop), block: exhausted };
    graph.within([...graph.regions, { kind: "handler", target }], () => lowerStatements(graph, advance.statements));
  }
  graph.within([...graph.regions, { kind: "loop", onBreak, onContinue: header }], () => lowerStatements(graph, body));
  graph.jump(header);
  graph.enter(exhausted);
  lowerStatements(graph, otherwise);
  graph.jump(onBreak);
  graph.enter(onBreak);
}

function lowerParameterLoop(graph: GraphBuilder, { loop, body, otherwise, span }: StatementOf<"parameterLoop">): void {
  const parent = graph.loop;
  const [onBreak, exhausted] = [graph.newBlock(endOf(span)), blockFor(graph, otherwise, endOf(span))];
  graph.loop = { ...loop, parent };
  const [header, first] = [graph.newBlock(span), blockFor(graph, body, span)];
  graph.jump(header);
  graph.enter(header);
  graph.end({ kind: "parameterLoop", span, whenTrue: first, whenFalse: exhausted });
  graph.enter(first);
  graph.within([...graph.regions, { kind: "loop", onBreak, onContinue: header }], () => lowerStatements(graph, body));
  graph.jump(header);
  graph.loop = parent;
  graph.enter(exhausted);
  lowerStatements(graph, otherwise);
  graph.jump(onBreak);
  graph.enter(onBreak);
}

/** Runs the `finally` blocks between here and the region at `depth`, each outside its own protection. */
function runCleanups(graph: GraphBuilder, depth: number): void {
  const { regions } = graph;
  for (let i = regions.length - 1; i >= depth; i--) {
    const region = regions[i];
    if (region.kind === "cleanup") graph.within(regions.slice(0, i), () => lowerStatements(graph, region.statements));
  }
}

function raise(graph: GraphBuilder, error: Place, span: Span): void {
  const handler = graph.errorTarget;
  if (handler) {
    graph.add({ kind: "move", span, target: handler.error, source: error });
    graph.jump(handler.block);
  } else {
    graph.end({ kind: "unreachable", span });
  }
}

/** Errors in `body` go to `target`. Every other way out of it runs `cleanup`. */
function lowerGuarded(
  graph: GraphBuilder,
  body: readonly Statement[],
  cleanup: readonly Statement[],
  target: ErrorTarget,
): void {
  const regions: Region[] = [...graph.regions, { kind: "cleanup", statements: cleanup }, { kind: "handler", target }];
  graph.within(regions, () => lowerStatements(graph, body));
  lowerStatements(graph, cleanup);
}

function lowerCatch(
  graph: GraphBuilder,
  { body, error, handler, otherwise, onSuccess, span }: StatementOf<"catch">,
): void {
  const target: ErrorTarget = { error: placeOfVariable(error), block: blockFor(graph, handler, span) };
  const join = graph.newBlock(endOf(span));
  lowerGuarded(graph, body, onSuccess, target);
  lowerStatements(graph, otherwise);
  graph.jump(join);
  graph.enter(target.block);
  lowerStatements(graph, handler);
  graph.jump(join);
  graph.enter(join);
}

function lowerFinally(graph: GraphBuilder, { body, cleanup, span }: StatementOf<"finally">): void {
  const errorType = graph.regions.findLast((region) => region.kind === "handler")?.target.error.type ?? NEVER_TYPE;
  const target: ErrorTarget = { error: graph.temporary(errorType, span), block: blockFor(graph, cleanup, span) };
  const join = graph.newBlock(endOf(span));
  lowerGuarded(graph, body, cleanup, target);
  graph.jump(join);
  if (graph.enter(target.block)) {
    lowerStatements(graph, cleanup);
    if (graph.isReachable) raise(graph, target.error, span);
  }
  graph.enter(join);
}
