/** `raise`, `try` and `with`. */

import { notAContextManager, nothingToRaise } from "../messages/statements.ts";
import { type Argument, makeVariable } from "../model/declarations.ts";
import { isRaw } from "../model/term.ts";
import { type Expression, evaluate, type Statement, variableAt } from "../model/typed-tree.ts";
import type * as ast from "../syntax/ast.ts";
import { callMethod } from "./calls.ts";
import { conditionOf, negate } from "./conditions.ts";
import { convert, materialize } from "./conversions.ts";
import { requireRaising } from "./effects.ts";
import { checkExpression, checkValue } from "./expressions.ts";
import { knownType } from "./lookup.ts";
import { positional } from "./operand.ts";
import { fail } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { checkBlock, type InBody, nested, withBody } from "./statements.ts";
import { evaluateOnce, hold, release } from "./temporaries.ts";
import { methodsOf } from "./traits.ts";
import { declareVariable } from "./variables.ts";

export function checkRaise(context: InBody, { value, span }: ast.StatementOf<"raise">): Statement[] {
  const { session, body } = context;
  requireRaising(context, span, undefined);
  if (value)
    return [
      {
        kind: "raise",
        span,
        value: convert(context, checkValue(context, value), knownType(session, "Error"), { kind: "raise" }),
      },
    ];
  if (body.caught) return [{ kind: "raise", span, value: variableAt(body.caught, span) }];
  return [
    {
      kind: "raise",
      span,
      value: fail(context, nothingToRaise(span)),
    },
  ];
}

export function checkTry(context: InBody, syntax: ast.StatementOf<"try">): Statement[] {
  const { handler, span } = syntax;
  let statements = checkBlock(handler ? withBody(context, { canRaise: true }) : context, syntax.body);
  if (handler) {
    const inner = nested(context, handler.body);
    const error = declareVariable(
      inner,
      inner.scope,
      handler.name ?? { text: "_", span },
      knownType(context.session, "Error"),
      { role: "var" },
      false,
    );
    const handling = checkBlock(withBody(inner, { caught: error }), handler.body);
    statements = [
      {
        kind: "catch",
        span,
        body: statements,
        error,
        handler: handling,
        otherwise: checkBlock(context, syntax.otherwise),
        onSuccess: [],
      },
    ];
  }
  if (syntax.cleanup.length === 0) return statements;
  return [{ kind: "finally", span, body: statements, cleanup: checkBlock(context, syntax.cleanup) }];
}

/**
 * `__exit__(self)` runs on every way out. If there is also `__exit__(self, error) -> Bool`, an error
 * goes to that instead, and is raised again unless it returns True. Without any `__exit__`, the
 * block just keeps the manager's result alive.
 */
export function checkWith(context: InBody, syntax: ast.StatementOf<"with">): Statement[] {
  const { session } = context;
  const { span } = syntax.manager;
  const statements: Statement[] = [];
  const manager = evaluateOnce(context, materialize(context, checkExpression(context, syntax.manager)), statements);
  const signatures = (name: string): (readonly Argument[])[] =>
    methodsOf(session, manager.type, name).map(({ head }) => signatureOf(session, head).args);
  const exits = signatures("__exit__");
  const isConsumed = exits.length === 0 && signatures("__enter__").every((args) => args[0]?.convention === "owned");
  const entered =
    callMethod(context, isConsumed ? release(manager) : manager, "__enter__", [], span) ??
    fail(context, notAContextManager(span, manager.type));

  const inner = nested(context, syntax.body);
  const target = syntax.target
    ? declareVariable(inner, inner.scope, syntax.target, entered.type, { role: "var" }, false)
    : hold(context, entered, statements);
  if (syntax.target) statements.push({ kind: "declare", span, variable: target, value: entered });
  const body = checkBlock(inner, syntax.body);
  const exit = (...args: Expression[]): Expression =>
    callMethod(context, manager, "__exit__", positional(...args), span) ?? manager;
  if (exits.length === 0) {
    const kept = isConsumed ? variableAt(target, span) : manager;
    return [...statements, { kind: "finally", span, body, cleanup: isRaw(kept.type, "none") ? [] : [evaluate(kept)] }];
  }
  const cleanup = [evaluate(exit())];
  if (!exits.some((args) => args.length === 2)) return [...statements, { kind: "finally", span, body, cleanup }];
  const error = makeVariable(context.fn, "temporary", "", span, knownType(session, "Error"));
  const raiseAgain: Statement = { kind: "raise", span, value: release(variableAt(error, span)) };
  const unhandled = { condition: negate(conditionOf(context, exit(variableAt(error, span)))), body: [raiseAgain] };
  const handler: Statement = { kind: "if", span, isParameter: false, branches: [unhandled], otherwise: [] };
  return [...statements, { kind: "catch", span, body, error, handler: [handler], otherwise: [], onSuccess: cleanup }];
}
