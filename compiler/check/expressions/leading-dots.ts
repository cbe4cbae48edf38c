/** `.name`, with whatever calls, subscripts and attributes follow it, is looked up in the type that is expected. */

import { leadingDotWithoutType } from "../../messages/patterns.ts";
import type { Term } from "../../model/term.ts";
import { ANY_TYPE } from "../../model/term.ts";
import { type Expression, parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { convert } from "../calls/conversions.ts";
import type { Pending } from "../calls/operand.ts";
import type { Context } from "../session/context.ts";
import { fail, inNewScope } from "../session/context.ts";
import { observe } from "../session/observations.ts";
import { memberNames } from "./attributes.ts";
import { checkValue } from "./expressions.ts";

/** No program can spell it. */
const EXPECTED_TYPE = "<expected type>";

export function leadingDotOf(syntax: ast.Expression): ast.ExpressionOf<"leadingDot"> | undefined {
  if (syntax.kind === "call") return leadingDotOf(syntax.callee);
  if (syntax.kind === "attribute" || syntax.kind === "subscript") return leadingDotOf(syntax.base);
  return syntax.kind === "leadingDot" ? syntax : undefined;
}

function withExpectedType(syntax: ast.Expression): ast.Expression {
  if (syntax.kind === "call") return { ...syntax, callee: withExpectedType(syntax.callee) };
  if (syntax.kind === "attribute" || syntax.kind === "subscript")
    return { ...syntax, base: withExpectedType(syntax.base) };
  if (syntax.kind !== "leadingDot") return syntax;
  const { name, span } = syntax;
  return {
    kind: "attribute",
    span,
    name,
    base: expectedTypeAt(span),
  };
}

export function checkLeadingDot(
  context: Context,
  syntax: ast.Expression,
  { name }: ast.ExpressionOf<"leadingDot">,
): Pending {
  const { span } = syntax;
  const build = (type: Term): Expression => {
    const [inner] = withExpectedTypeNamed(context, type, span);
    return convert(context, checkValue(inner, withExpectedType(syntax)), type);
  };
  return {
    kind: "pending",
    span,
    naturalType: undefined,
    natural: () => fail(context, leadingDotWithoutType(name)),
    plan: (type) => {
      observe(context.session, { kind: "member", span: name.span, base: parameter(type, ANY_TYPE, span) });
      return memberNames(context, type).includes(name.text) ? { cost: 0, build: () => build(type) } : undefined;
    },
  };
}

function expectedTypeAt(span: Span): ast.Expression {
  return { kind: "name", name: EXPECTED_TYPE, backticked: true, span: { ...span, end: span.start } };
}

/** A scope in which the syntax that this also gives stands for the type. */
export function withExpectedTypeNamed(context: Context, type: Term, span: Span): [Context, ast.Expression] {
  const inner = inNewScope(context);
  inner.scope.names.set(EXPECTED_TYPE, { kind: "constant", span, value: { term: type, type: ANY_TYPE } });
  return [inner, expectedTypeAt(span)];
}
