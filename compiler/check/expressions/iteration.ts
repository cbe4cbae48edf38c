/** What `for` statements and comprehensions share: the iterator, and the variables of each turn. */

import { notIterable } from "../../messages/statements.ts";
import { isItem } from "../../model/language-items.ts";
import { loansOverlap, startsWith } from "../../model/origins.ts";
import type { Term, TermOf } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { invalid, isPlace, someNode, variableAt } from "../../model/typed-tree.ts";
import { makeVariable, type Variable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { callMethod, callWith, methodSet } from "../calls/calls.ts";
import { scalarLiteral } from "../calls/constants.ts";
import { materialize, retyped } from "../calls/conversions.ts";
import { placesChangedBy, reachOf } from "../calls/interference.ts";
import { positional } from "../calls/operand.ts";
import { ownedPlace } from "../calls/place-origins.ts";
import { explicitCopy } from "../calls/temporaries.ts";
import { catchesErrors, isWhereCaught } from "../calls/where-caught.ts";
import type { Context } from "../session/context.ts";
import { fail, inNewScope, rulesOf } from "../session/context.ts";
import { signatureOf } from "../session/queries.ts";
import { can, isTrivial } from "../types/lifecycle.ts";
import { hasMethod, methodsOf } from "../types/methods.ts";
import { conditionOf } from "./conditions.ts";
import { checkExpression } from "./expressions.ts";
import { declarePattern } from "./variables.ts";

const LOOP_MODES = { owned: "var", borrowed: "imm", pointers: "ref" } as const;

export interface Iteration<Outer extends Context> {
  /** Has the loop's variables in scope. */
  readonly inner: Outer;
  readonly iterator: Expression;
  readonly assemble: (
    body: readonly Statement[],
    otherwise: readonly Statement[],
    unroll?: Term | "full",
  ) => Statement[];
}

/**
 * `for x in items` is `it = items.__iter__()`, then `x = it.__next__()` until that raises `StopIteration`. If it
 * does not raise that, the loop goes on while `it.__has_next__()` or `it.__len__() > 0`.
 */
export function checkIteration<Outer extends Context>(
  context: Outer,
  target: ast.Expression,
  syntax: ast.Expression,
  whole: Span,
): Iteration<Outer> {
  const { span } = syntax;
  const iterable = materialize(context, checkExpression(context, syntax));
  // An iterator may point into what it was made from, and a constant must not be changed through it.
  const start = (source: Expression): Expression =>
    protocolCall(
      context,
      source.kind === "parameter" && !isTrivial(context.session, source.type) ? ownedPlace(context, source) : source,
      "__iter__",
      span,
    );
  const first = start(iterable);
  const variable = makeVariable(context.fn, "temporary", "", span, first.type);
  const iterator = variableAt(variable, span);
  const { stopType, stopping } = stoppingSteps(context, iterator);
  const condition = stopType ? undefined : conditionOf(context, hasNext(context, iterator, span));
  const inner = inNewScope(context, whole);
  const catching =
    stopType && context.body ? { ...context, body: { ...context.body, errors: { type: stopType } } } : context;
  const next = stopType
    ? callWith(catching, { ...methodSet(context, iterator, "__next__", span), candidates: stopping }, [], span)
    : condition?.kind === "invalid"
      ? invalid(span)
      : protocolCall(context, iterator, "__next__", span);
  const { loopVariables } = rulesOf(context);
  const step = declarePattern(inner, target, next, {
    mode: LOOP_MODES[loopVariables],
    isLoopItem: true,
    takesBrackets: loopVariables === "pointers" || isItem(iterable.type, "variadicList"),
  });
  return {
    inner,
    iterator,
    assemble(body, otherwise, unroll) {
      const value =
        isOnlyReplacedIn(iterable, body) && can(context, iterable.type, "copy")
          ? start(ownedPlace(context, explicitCopy(iterable)))
          : first;
      const advance = stopType && { statements: step, stop: makeVariable(context.fn, "temporary", "", span, stopType) };
      return [
        { kind: "declare", span, variable, value: retyped(value, first.type) },
        { kind: "loop", span: whole, condition, advance, body: advance ? body : [...step, ...body], otherwise, unroll },
      ];
    },
  };
}

/** The overloads of `__next__` that raise `StopIteration`, which a loop prefers to those of an earlier protocol. */
function stoppingSteps(context: Context, iterator: Expression): { stopType?: Term; stopping: TermOf<"function">[] } {
  // Only so can a step raise another error.
  if (catchesErrors(context) && methodsOf(context, iterator.type, "__has_next__").some(isWhereCaught))
    return { stopping: [] };
  const raisedBy = ({ head }: TermOf<"function">): Term => signatureOf(context.session, head).raises;
  const stopping = methodsOf(context, iterator.type, "__next__").filter((step) =>
    isItem(raisedBy(step), "stopIteration"),
  );
  return { stopType: stopping.map(raisedBy)[0], stopping };
}

function hasNext(context: Context, iterator: Expression, span: Span): Expression {
  if (hasMethod(context, iterator.type, "__has_next__")) return protocolCall(context, iterator, "__has_next__", span);
  const remaining = protocolCall(context, iterator, "__len__", span);
  return protocolCall(context, remaining, "__gt__", span, scalarLiteral(context, "intLiteral", 0n, span));
}

export function protocolCall(
  context: Context,
  self: Expression,
  method: string,
  span: Span,
  ...args: Expression[]
): Expression {
  return (
    callMethod(context, self, method, positional(...args), span) ?? fail(context, notIterable(span, self.type, method))
  );
}

/**
 * Whether the body gives the iterated variable a new value, and changes the old one in no way. The loop then goes on
 * over that old value, as in Python, for which it takes a copy.
 */
function isOnlyReplacedIn(iterable: Expression, body: readonly Statement[]): boolean {
  const [loan] = isPlace(iterable) ? reachOf(iterable) : [];
  if (!loan) return false;
  let isReplaced = false;
  const isChangedOtherwise = (node: Expression | Statement): boolean =>
    placesChangedBy(node).some((place) =>
      reachOf(place).some((changed) => {
        const replaces =
          node.kind === "assign" && namedVariable(place) === loan.variable && startsWith(loan.path, changed.path);
        isReplaced ||= replaces;
        return (
          !replaces &&
          (loansOverlap(changed, loan) || (isItem(changed.variable.type, "reference") && changed.path.length > 0))
        );
      }),
    );
  return !body.some((statement) => someNode(statement, isChangedOtherwise)) && isReplaced;
}

/** Not one that the place is only reached through, as an array is by a reference to its element. */
function namedVariable(place: Expression): Variable | undefined {
  if (place.kind === "field") return namedVariable(place.base);
  return place.kind === "variable" ? place.variable : undefined;
}
