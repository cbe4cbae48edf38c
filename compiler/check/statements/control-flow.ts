/** `if`, `while`, `for` and `assert`, at run time and at compile time. */

import { invalidDeclarationTarget } from "../../messages/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { hiddenParameter } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { FALSE, I1, isInvalid, NONE_TYPE, reference } from "../../model/term.ts";
import type { Branch, Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, invalid, parameter, sequence } from "../../model/typed-tree.ts";
import { spanText } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { callConstructor, callWith, itemSet } from "../calls/calls.ts";
import { stringLiteral } from "../calls/constants.ts";
import { materialize } from "../calls/conversions.ts";
import { positional } from "../calls/operand.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { checkCondition, negate } from "../expressions/conditions.ts";
import { verifyDecorators } from "../expressions/decorators.ts";
import { checkExpression } from "../expressions/expressions.ts";
import { checkIteration, protocolCall } from "../expressions/iteration.ts";
import { checkParameter, checkParameterCondition } from "../expressions/parameter-expressions.ts";
import { packElement, packOf, subscriptValue } from "../expressions/subscripts.ts";
import { intConstant, itemType } from "../resolve/items.ts";
import type { Context, InBody } from "../session/context.ts";
import { assume, inNewScope, parameterContext, withBody } from "../session/context.ts";
import { report } from "../session/session.ts";
import { negation, prove } from "../types/assumptions.ts";
import { hasMethod } from "../types/methods.ts";
import { checkCase, declareConstant } from "./patterns.ts";
import { checkBlock, nested } from "./statements.ts";

export function checkIf(outer: InBody, syntax: ast.StatementOf<"if">): Statement[] {
  verifyDecorators(outer, syntax);
  const isParameter = findDecorator(syntax, "parameter") !== undefined;
  let context = outer;
  const branches = syntax.branches.map(({ condition, body }): Branch => {
    if (!isParameter) {
      const inner = condition.kind === "caseTest" ? nested(context, body) : context;
      return { condition: checkTest(inner, condition), body: checkBlock(inner, body) };
    }
    const term = checkParameterCondition(context, condition);
    const branch = {
      condition: parameter(term, I1, condition.span),
      body: checkBlock(guarded(context, term, true), body),
    };
    context = guarded(context, term, false);
    return branch;
  });
  return [{ kind: "if", span: syntax.span, isParameter, branches, otherwise: checkBlock(context, syntax.otherwise) }];
}

/** The context of code that is instantiated only if the condition is so. */
export function guarded(context: InBody, condition: Term, holds: boolean): InBody {
  const inner = inNewScope(withBody(context, { guards: [...context.body.guards.slice(-64), { condition, holds }] }));
  assume(inner, holds ? condition : negation(condition));
  return inner;
}

/** A `case` test declares its names in the context's scope. */
function checkTest(context: InBody, syntax: ast.Expression): Expression {
  if (syntax.kind !== "caseTest") return checkCondition(context, syntax);
  const before: Statement[] = [];
  const subject = evaluateOnce(context, materialize(context, checkExpression(context, syntax.subject)), before);
  return sequence(before, checkCase(context, subject, syntax.pattern, syntax.guard));
}

function unrollOf(context: InBody, syntax: ast.StatementOf<"while" | "for">): Term | "full" | undefined {
  verifyDecorators(context, syntax);
  const decorator = findDecorator(syntax, "unroll");
  const factor = decorator?.args[0]?.value;
  return factor ? checkParameter(context, factor, itemType(context, "int")) : decorator && "full";
}

export function checkWhile(context: InBody, syntax: ast.StatementOf<"while">): Statement[] {
  const unroll = unrollOf(context, syntax);
  const inner = syntax.condition.kind === "caseTest" ? nested(context, syntax.body) : context;
  const condition = checkTest(inner, syntax.condition);
  const body = checkBlock(withBody(inner, { inLoop: true }), syntax.body);
  return [
    { kind: "loop", span: syntax.span, condition, body, otherwise: checkBlock(context, syntax.otherwise), unroll },
  ];
}

export function checkFor(context: InBody, syntax: ast.StatementOf<"for">): Statement[] {
  const unroll = unrollOf(context, syntax);
  if (findDecorator(syntax, "parameter")) return checkParameterFor(context, syntax);
  const { inner, assemble } = checkIteration(context, syntax.target, syntax.iterable, syntax.span);
  return assemble(
    checkBlock(withBody(inner, { inLoop: true }), syntax.body),
    checkBlock(context, syntax.otherwise),
    unroll,
  );
}

/** The loop counts through a sequence. Any other iterable is made into a list first. */
function checkParameterFor(outer: InBody, syntax: ast.StatementOf<"for">): Statement[] {
  const { span } = syntax.iterable;
  const context = parameterContext(outer);
  const given = materialize(context, checkExpression(context, syntax.iterable));
  const isSequence =
    packOf(context, given) || ["__len__", "__getitem__"].every((name) => hasMethod(context, given.type, name));
  const whole =
    isSequence && !isItem(given.type, "dict")
      ? given
      : callConstructor(context, itemType(context, "list"), positional(given), span);
  const items = parameter(toTerm(context, whole), whole.type, span);
  const index = hiddenParameter("index", span, itemType(context, "int"));
  const count = toTerm(context, protocolCall(context, items, "__len__", span));
  const inner = nested(
    withBody(outer, { inLoop: true, loopParameters: [...outer.body.loopParameters, index] }),
    syntax.body,
  );
  const element = subscriptValue(context, items, positional(parameter(reference(index), index.type, span)), span);
  declareConstants(parameterContext(inner), syntax.target, isInvalid(count) ? invalid(span) : element);
  const body = checkBlock(inner, syntax.body);
  return [
    {
      kind: "parameterLoop",
      span: syntax.span,
      loop: { index, count },
      body,
      otherwise: checkBlock(outer, syntax.otherwise),
    },
  ];
}

function declareConstants(context: Context, target: ast.Expression, value: Expression): void {
  const pack = packOf(context, value);
  if (target.kind === "binding") declareConstants(context, target.target, value);
  else if (target.kind === "name") declareConstant(context, { text: target.name, span: target.span }, value);
  else if (target.kind === "tuple" && pack)
    for (const [i, item] of target.items.entries())
      declareConstants(context, item, packElement(context, pack, intConstant(context, BigInt(i)), item.span));
  else if (target.kind !== "invalid") report(context.session, invalidDeclarationTarget(target.span));
}

/** At run time it is checked only under `-D ASSERT=all`. At compile time, what follows may assume it. */
export function checkAssertion(
  outer: InBody,
  { isComptime, condition, message, span }: ast.StatementOf<"assert">,
): Statement[] {
  const context = isComptime ? parameterContext(outer) : outer;
  const holds = checkCondition(context, condition);
  const words = message ? checkExpression(context, message) : stringLiteral(context, spanText(condition.span), span);
  const text =
    isItem(words.type, "stringLiteral") && isComptime
      ? words
      : callConstructor(context, itemType(context, "string"), positional(words), span);
  const unless = (test: Expression, failure: Expression): Statement[] => [
    {
      kind: "if",
      span,
      isParameter: isComptime,
      branches: [{ condition: test, body: [evaluate(failure)] }],
      otherwise: [],
    },
  ];
  if (!isComptime) {
    const failure = callWith(context, itemSet(context, "assertionFailed", "assert", span), positional(text), span);
    return context.session.defines.ASSERT === "all" ? unless(negate(holds), failure) : [];
  }
  const term = toTerm(context, holds);
  assume(outer, term);
  const attributes = new Map([
    ["condition", FALSE],
    ["message", toTerm(context, text)],
  ]);
  const refusal = unless(parameter(negation(term), I1, span), {
    kind: "operation",
    type: NONE_TYPE,
    span,
    name: "kindling.constrain",
    attributes,
    args: [],
  });
  return prove({ session: context.session }, term) === "no" ? [...refusal, { kind: "unreachable", span }] : refusal;
}
