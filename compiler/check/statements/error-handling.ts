/** `raise`, `try` and `with`. */

import { notAContextManager, nothingToRaise } from "../../messages/statements.ts";
import { SYMBOLIC } from "../../model/intern.ts";
import type { Argument } from "../../model/signatures.ts";
import { isRaw } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, isPlace, variableAt } from "../../model/typed-tree.ts";
import { makeVariable } from "../../model/variables.ts";
import type * as ast from "../../syntax/ast.ts";
import { callMethod } from "../calls/calls.ts";
import { materialize } from "../calls/conversions.ts";
import { positional } from "../calls/operand.ts";
import { isWritable } from "../calls/places.ts";
import { raisedValue } from "../calls/raising.ts";
import { evaluateOnce, release } from "../calls/temporaries.ts";
import { checkTransfer } from "../calls/transfer.ts";
import { conditionOf, negate } from "../expressions/conditions.ts";
import { checkExpression, checkValue } from "../expressions/expressions.ts";
import { declareName, declareVariable } from "../expressions/variables.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { ErrorSink, InBody } from "../session/context.ts";
import { fail, rulesOf, withBody } from "../session/context.ts";
import { signatureOf } from "../session/queries.ts";
import { can } from "../types/lifecycle.ts";
import { methodsOf } from "../types/methods.ts";
import { checkBlock, nested } from "./statements.ts";

export function checkRaise(context: InBody, { value, span }: ast.StatementOf<"raise">): Statement[] {
  const { caught } = context.body;
  const given = value
    ? checkValue(context, value)
    : caught
      ? variableAt(caught, span)
      : fail(context, nothingToRaise(span));
  const isLastUse = !value && given.kind === "variable" && !can(context, given.type, "implicitCopy");
  return [
    { kind: "raise", span, value: raisedValue(context, isLastUse ? checkTransfer(context, given, span) : given, span) },
  ];
}

/** Where errors have types, it takes that of the first one that is raised. */
function newSink(context: InBody): ErrorSink {
  return { type: hasItem(context, "stopIteration") ? undefined : itemType(context, "error") };
}

export function checkTry(context: InBody, syntax: ast.StatementOf<"try">): Statement[] {
  const { handler, span } = syntax;
  const errors = newSink(context);
  let statements = checkBlock(handler ? withBody(context, { errors }) : context, syntax.body);
  if (handler) {
    const inner = nested(context, handler.body);
    const name = handler.name ?? { text: "_", span };
    const error = declareVariable(
      inner,
      inner.scope,
      name,
      errors.type ?? itemType(context, "error"),
      { mode: "var" },
      false,
    );
    const handling = checkBlock(withBody(inner, { caught: error }), handler.body);
    const otherwise = checkBlock(context, syntax.otherwise);
    statements = [{ kind: "catch", span, body: statements, error, handler: handling, otherwise, onSuccess: [] }];
  }
  if (syntax.cleanup.length === 0) return statements;
  return [{ kind: "finally", span, body: statements, cleanup: checkBlock(context, syntax.cleanup) }];
}

/**
 * `__exit__(self)` runs on every way out. If there is also `__exit__(self, error) -> Bool`, an error
 * goes to that instead, and is raised again unless it returns True. Without any `__exit__`, the
 * block just keeps the manager's result alive.
 */
/** Until 2026, the `as` of a `def` could give a value to one of its variables. Only a copy can outlast the block. */
function variableToAssign(context: InBody, name: ast.Identifier, value: Expression): Expression | undefined {
  const isOfItsTime =
    rulesOf(context).declarationByAssignment === "everywhere" && context.fn.syntax?.signature.keyword === "def";
  const entity = isOfItsTime ? context.body.functionScope.names.get(name.text) : undefined;
  if (entity?.kind !== "variable" || entity.variable.type !== value.type) return undefined;
  const place = variableAt(entity.variable, name.span);
  return isWritable(context, place) && can(context, value.type, "implicitCopy") ? place : undefined;
}

export function checkWith(context: InBody, syntax: ast.StatementOf<"with">): Statement[] {
  const { session } = context;
  const { span } = syntax.manager;
  const statements: Statement[] = [];
  const manager = evaluateOnce(context, materialize(context, checkExpression(context, syntax.manager)), statements);
  const signatures = (name: string): (readonly Argument[])[] =>
    methodsOf(context, manager.type, name).map(({ head }) => signatureOf(session, head).args);
  const consumes = (overloads: readonly (readonly Argument[])[]): boolean =>
    overloads.every((args) => args[0]?.convention === "own");
  const exits = signatures("__exit__");
  const isConsumed = exits.length === 0 && consumes(signatures("__enter__"));
  const entered =
    callMethod(context, isConsumed ? release(manager) : manager, "__enter__", [], span) ??
    fail(context, notAContextManager(span, manager.type));

  const inner = nested(context, syntax.body);
  const outer = syntax.target && variableToAssign(context, syntax.target, entered);
  const declaration = declareName(inner, (!outer && syntax.target) || { text: "_", span }, entered, {
    mode: isPlace(entered) && hasItem(context, "origin") ? "ref" : "var",
  });
  statements.push({ ...declaration, span });
  if (outer) statements.push({ kind: "assign", span, target: outer, value: variableAt(declaration.variable, span) });
  const taken = exits.find((args) => args.length === 2)?.[1].type;
  const errors: ErrorSink | undefined =
    taken && hasItem(context, "stopIteration") ? { type: undefined } : context.body.errors;
  if (errors && errors !== context.body.errors && taken && !(taken.flags & SYMBOLIC) && context.body.errors)
    errors.type = taken;
  const body = checkBlock(withBody(inner, { errors }), syntax.body);
  const exit = (...args: Expression[]): Expression => {
    const isLast =
      hasItem(context, "origin") && consumes(exits.filter((formals) => formals.length === args.length + 1));
    return callMethod(context, isLast ? release(manager) : manager, "__exit__", positional(...args), span) ?? manager;
  };
  if (exits.length === 0) {
    const kept = isConsumed ? variableAt(declaration.variable, span) : manager;
    return [...statements, { kind: "finally", span, body, cleanup: isRaw(kept.type, "none") ? [] : [evaluate(kept)] }];
  }
  const cleanup = [evaluate(exit())];
  if (!taken || !errors?.type) return [...statements, { kind: "finally", span, body, cleanup }];
  const error = makeVariable(context.fn, "temporary", "", span, errors.type);
  const condition = negate(conditionOf(context, exit(variableAt(error, span))));
  const raiseAgain: Statement = {
    kind: "raise",
    span,
    value: raisedValue(context, release(variableAt(error, span)), span),
  };
  const handler: Statement = {
    kind: "if",
    span,
    isParameter: false,
    branches: [{ condition, body: [raiseAgain] }],
    otherwise: [],
  };
  return [...statements, { kind: "catch", span, body, error, handler: [handler], otherwise: [], onSuccess: cleanup }];
}
