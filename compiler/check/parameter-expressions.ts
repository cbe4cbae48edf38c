/** Checks what must be known at compile time: types, parameters and aliases. */

import { LIMITS } from "../limits.ts";
import type { AliasDecl, Scope, TypedTerm } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { INVALID_TERM, isInvalid, isMetatype, isRaw, NONE_TYPE, type Term, UNBOUND } from "../model/term.ts";
import type { Expression } from "../model/typed-tree.ts";
import { replaceWith } from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { toTerm } from "./as-term.ts";
import { convert } from "./conversions.ts";
import { makeImplicitFunction } from "./declare.ts";
import { checkExpression, checkOperand, checkValue, toExpression } from "./expressions.ts";
import { isKnownType } from "./lookup.ts";
import { type Context, observeName, report, type Session } from "./session.ts";
import { packType, parametersOf } from "./structs.ts";
import { withDefaults } from "./type-parameters.ts";
import { fold, hasUnbound } from "./types.ts";

export function declarationContext(session: Session, scope: Scope, span: Span): Context {
  return { session, scope, fn: makeImplicitFunction("", span, scope), isParameter: true, body: undefined };
}

export function parameterContext(context: Context): Context {
  return context.isParameter ? context : { ...context, isParameter: true };
}

const PYTHON_TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "Int"],
  ["str", "String"],
]);

/** A `partial` type may leave parameters unbound. */
export function checkType(outer: Context, syntax: ast.Expression, mode: "complete" | "partial" = "complete"): Term {
  const context = parameterContext(outer);
  const { session } = context;
  if (syntax.kind === "unpack") {
    const types = checkExpression(context, syntax.operand);
    if (isKnownType(types.type, "VariadicList") && isMetatype(types.type.args[0]))
      return packType(toTerm(context, types));
    if (!isInvalid(types.type))
      report(session, "not-a-type", syntax.span, "'*' in a type needs a variadic list of types");
    return INVALID_TERM;
  }
  const operand = checkOperand(context, syntax);
  const mojoName = operand.kind === "functions" ? PYTHON_TYPES.get(spanText(syntax.span)) : undefined;
  if (mojoName) {
    const fix = replaceWith(syntax.span, mojoName, `Change it to '${mojoName}'`);
    report(
      session,
      "not-a-type",
      syntax.span,
      `'${spanText(syntax.span)}' is Python's name; in Mojo the type is '${mojoName}'`,
      { fix },
    );
    return INVALID_TERM;
  }
  const value = toExpression(context, operand);
  const type = asType(value);
  if (type) return mode === "partial" ? fold(session, type) : completeType(context, fold(session, type), syntax.span);
  if (isMetatype(value.type)) return fold(session, toTerm(context, value));
  if (!isInvalid(value.type))
    report(
      session,
      "not-a-type",
      syntax.span,
      `expected a type, but this is a value of type '${describe(value.type)}'`,
    );
  return INVALID_TERM;
}

/** The type of something that holds a run-time value, which a trait cannot be. */
export function checkValueType(
  context: Context,
  syntax: ast.Expression,
  mode: "complete" | "partial" = "complete",
): Term {
  const type = checkType(context, syntax, mode);
  if (!isMetatype(type)) return type;
  const name = describe(type);
  report(
    context.session,
    "trait-as-type",
    syntax.span,
    `'${name}' is a ${type.kind === "trait" ? "trait" : "kind of type"}, not the type of a value`,
    {
      label: `declare a parameter '[T: ${name}]', and write 'T' here`,
    },
  );
  return INVALID_TERM;
}

/** The type that an expression denotes, if it denotes one. `None` is both a value and its own type. */
export function asType(expression: Expression): Term | undefined {
  if (expression.kind !== "parameter") return undefined;
  return isMetatype(expression.type) ? expression.term : isRaw(expression.type, "none") ? NONE_TYPE : undefined;
}

export function completeType(context: Context, partial: Term, span: Span): Term {
  if (partial.kind !== "struct" || !hasUnbound(partial)) return partial;
  const type = withDefaults(context.session, partial);
  if (!hasUnbound(type)) return type;
  const missing = parametersOf(context.session, partial.head).filter((_, i) => type.args[i] === UNBOUND);
  const names = missing.map((parameter) => `'${parameter.name}'`).join(" and ");
  report(
    context.session,
    "missing-parameter",
    span,
    `'${partial.head.name}' needs a value for its parameter ${names}`,
    {
      related: [{ span: missing[0].span, label: "declared here" }],
    },
  );
  return INVALID_TERM;
}

export function checkParameter(outer: Context, syntax: ast.Expression, type: Term): Term {
  const context = parameterContext(outer);
  return toTerm(context, convert(context, checkValue(context, syntax), type));
}

export function checkTypedTerm(outer: Context, syntax: ast.Expression): TypedTerm {
  const context = parameterContext(outer);
  const value = checkExpression(context, syntax);
  return { term: toTerm(context, value), type: value.type };
}

/** A chain of aliases can double a term at each link, so long closed ones are computed at once. */
const LONGEST_LAZY_KEY = 2000;

/** `context` is given for an alias inside a function, which is resolved where it stands. */
export function aliasValue(session: Session, decl: AliasDecl, use: Span, context?: Context): TypedTerm {
  const broken: TypedTerm = { term: INVALID_TERM, type: INVALID_TERM };
  if (decl.value === "resolving") {
    report(session, "cyclic-definition", use, `the value of alias '${decl.name}' depends on itself`);
    return broken;
  }
  if (decl.value) return decl.value;
  const { type: annotation, value } = decl.syntax;
  if (!value) {
    report(session, "unbound-alias", use, `alias '${decl.name}' has no value yet`, {
      related: [
        { span: decl.span, label: `declared here; a call such as 'f[… -> ${decl.name}]()' must bind it first` },
      ],
    });
    return broken;
  }
  const here = context ?? declarationContext(session, decl.scope, decl.span);
  decl.value = "resolving";
  const declared = annotation && checkType(here, annotation);
  let { term, type } = declared
    ? { term: checkParameter(here, value, declared), type: declared }
    : checkTypedTerm(here, value);
  if (term.key.length > LONGEST_LAZY_KEY) term = fold(session, term);
  if (term.key.length > LIMITS.typeDescriptionLength * 100) {
    report(session, "limit", decl.span, `alias '${decl.name}' is past the limit on the size of a parameter expression`);
    ({ term, type } = broken);
  }
  decl.value = { term, type };
  observeName(session, decl.span, decl, type);
  return decl.value;
}
