/** Turns a pattern into a condition that binds its names on the way to being true. */

import { patternOfAnotherType, unknownCase } from "../../messages/patterns.ts";
import { invalidUnpacking } from "../../messages/statements.ts";
import { stringOf } from "../../model/constant.ts";
import type { Entity } from "../../model/declarations.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { isInvalid, memberOf, NONE_TYPE } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { addressOf, invalid, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { callWith, methodSet } from "../calls/calls.ts";
import { scalarLiteral } from "../calls/constants.ts";
import { convert } from "../calls/conversions.ts";
import { positional, typeOfValue } from "../calls/operand.ts";
import { withPlace } from "../calls/place-origins.ts";
import { evaluateOnce, explicitCopy } from "../calls/temporaries.ts";
import { checkAttribute } from "../expressions/attributes.ts";
import { checkCondition, choose, conditionOf, truth } from "../expressions/conditions.ts";
import { checkValue, toExpression } from "../expressions/expressions.ts";
import { protocolCall } from "../expressions/iteration.ts";
import { compare } from "../expressions/operators.ts";
import { checkType } from "../expressions/parameter-expressions.ts";
import { packElement, packOf } from "../expressions/subscripts.ts";
import { declareName, sequenceParts } from "../expressions/variables.ts";
import { addName } from "../resolve/declare.ts";
import { intConstant, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { fieldsOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { conformanceOf } from "../types/conformance.ts";
import { hasMethod } from "../types/methods.ts";
import { resolveMember } from "../types/structs.ts";

/** The variables that a pattern has declared. Its alternatives share them. */
type Bound = Map<string, Variable>;

/** `subject` may be evaluated any number of times. In a parameter context the names are bound to constants. */
export function checkCase(
  context: Context,
  subject: Expression,
  pattern: ast.Pattern,
  guard: ast.Expression | undefined,
): Expression {
  const test = testOf(context, subject, pattern, new Map());
  return guard ? allOf([test, checkCondition(context, guard)], pattern.span) : test;
}

export function declareConstant(context: Context, name: ast.Identifier, value: Expression): void {
  const entity: Entity = {
    kind: "constant",
    span: name.span,
    value: { term: toTerm(context, value), type: value.type },
  };
  if (name.text !== "_") addName(context.session, context.scope.names, name, entity);
  observeName(context.session, name.span, entity, value.type);
}

function allOf(tests: readonly Expression[], span: Span): Expression {
  return tests.reduceRight((rest, test) => choose(test, rest, truth(false, span), span), truth(true, span));
}

function testOf(context: Context, subject: Expression, pattern: ast.Pattern, bound: Bound): Expression {
  const { span } = pattern;
  const each = (parts: readonly Expression[], patterns: readonly ast.Pattern[]): Expression[] =>
    patterns.map((part, i) => testOf(context, parts[i] ?? invalid(part.span), part, bound));
  switch (pattern.kind) {
    case "wildcard":
      return truth(true, span);
    case "capture":
      return bindName(context, subject, pattern, bound);
    case "as":
      return allOf(
        [testOf(context, subject, pattern.pattern, bound), bindName(context, subject, pattern, bound)],
        span,
      );
    case "value":
      return equalityTest(context, subject, pattern.value);
    case "either": {
      const tests = pattern.alternatives.map((alternative) => testOf(context, subject, alternative, bound));
      return tests.reduceRight((rest, test) => choose(test, truth(true, span), rest, span));
    }
    case "tuple":
      return allOf(each(tupleParts(context, subject, pattern.items.length, span), pattern.items), span);
    case "sequence": {
      const { items, rest = -1 } = pattern;
      const before: Statement[] = [];
      const { length, parts } = sequenceParts(context, subject, items.length, rest, before);
      const least = scalarLiteral(context, "int", BigInt(items.length - Number(rest >= 0)), span);
      const fits = conditionOf(context, compare(context, rest < 0 ? "==" : ">=", length, least, span, span));
      return sequence(before, allOf([fits, ...each(parts, items)], span));
    }
    case "fields":
      return allOf(
        each(
          fieldParts(context, subject, pattern),
          pattern.fields.map((field) => field.pattern),
        ),
        span,
      );
    case "case":
      return caseTest(context, subject, pattern, each);
  }
}

function bindName(
  context: Context,
  subject: Expression,
  { name, mode }: ast.PatternOf<"capture" | "as">,
  bound: Bound,
): Expression {
  const always = truth(true, name.span);
  if (context.isParameter) {
    declareConstant(context, name, subject);
    return always;
  }
  const earlier = bound.get(name.text);
  if (!earlier) {
    const declaration = declareName(context, name, subject, { mode: mode ?? "imm", isLoopItem: true });
    bound.set(name.text, declaration.variable);
    return sequence([declaration], always);
  }
  const same = convert(context, subject, variableAt(earlier, name.span).type);
  const value = earlier.role === "binding" ? addressOf(withPlace(context, same)) : explicitCopy(same);
  return sequence([{ kind: "declare", span: name.span, variable: earlier, value }], always);
}

function equalityTest(context: Context, subject: Expression, syntax: ast.Expression): Expression {
  const { span } = syntax;
  const operand = checkValue(context, syntax);
  const value = operand.kind === "pending" ? operand : toExpression(context, operand);
  const isNone = typeOfValue(value) === NONE_TYPE && hasMethod(context, subject.type, "__is__");
  return conditionOf(context, compare(context, isNone ? "is" : "==", subject, value, span, span));
}

function tupleParts(context: Context, subject: Expression, count: number, span: Span): Expression[] {
  const pack = packOf(context, subject);
  if (pack?.type.args[0].args.length === count)
    return Array.from({ length: count }, (_, i) => packElement(context, pack, intConstant(context, BigInt(i)), span));
  if (!isInvalid(subject.type)) report(context.session, invalidUnpacking(span, subject.type, count));
  return [];
}

function fieldParts(
  context: Context,
  subject: Expression,
  { type: syntax, fields, span }: ast.PatternOf<"fields">,
): Expression[] {
  const { type } = subject;
  const named = syntax ? checkType(context, syntax, "partial") : type;
  if (isInvalid(type) || isInvalid(named)) return [];
  if (type.kind !== "struct" || named.head !== type.head) {
    report(context.session, patternOfAnotherType(span, named, type));
    return [];
  }
  const declared = fieldsOf(context.session, type.head);
  return fields.map(({ name, pattern }, i) =>
    toExpression(
      context,
      checkAttribute(context, subject, name ?? { text: declared[i]?.name ?? `${i}`, span: pattern.span }, pattern.span),
    ),
  );
}

/** The names of an `EnumLike` type's cases, in the order of their numbers. */
export function casesOf(context: Context, type: Term): string[] | undefined {
  if (type.kind !== "struct" || conformanceOf(context, type, itemType(context, "enumLike")) !== "yes") return undefined;
  const names = resolveMember(context.session, memberOf("_enum_case_names", [type]) as TermOf<"member">);
  return names?.args.map((name) => (name.kind === "constant" ? stringOf(name.head) : undefined) ?? "");
}

function caseTest(
  context: Context,
  subject: Expression,
  { name, payload, span }: ast.PatternOf<"case">,
  each: (parts: readonly Expression[], patterns: readonly ast.Pattern[]) => Expression[],
): Expression {
  const cases = casesOf(context, subject.type);
  if (!cases && !payload) return equalityTest(context, subject, { kind: "leadingDot", span, name });
  const index = cases?.indexOf(name.text) ?? -1;
  if (index < 0) {
    each([], payload ?? []);
    return isInvalid(subject.type) ? invalid(span) : fail(context, unknownCase(name, subject.type, cases ?? []));
  }
  const number = scalarLiteral(context, "int", BigInt(index), span);
  const isIt = conditionOf(
    context,
    compare(context, "==", protocolCall(context, subject, "_get_enum_discriminant", span), number, span, span),
  );
  if (!payload || payload.length === 0) return isIt;
  const before: Statement[] = [];
  const getter = { ...methodSet(context, subject, "_unsafe_get_enum_payload", span), parameters: positional(number) };
  const held = callWith(context, getter, [], span);
  const value = context.isParameter ? held : evaluateOnce(context, held, before);
  const parts = payload.length === 1 ? [value] : tupleParts(context, value, payload.length, span);
  return allOf([isIt, sequence(before, allOf(each(parts, payload), span))], span);
}
