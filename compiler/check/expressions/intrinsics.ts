/** The compile-time questions that look like functions but take types, traits or unevaluated places. */

import { originOfTemporary } from "../../messages/references.ts";
import { isItem } from "../../model/language-items.ts";
import { ANYWHERE, INTERIOR, origin, partOfOrigin, UNTRACKED, unionOfOrigins } from "../../model/origins.ts";
import type { Reflection, Term } from "../../model/term.ts";
import {
  ANY_TYPE,
  closureType,
  conforms,
  elementOf,
  I1,
  list,
  NONE_TYPE,
  operation,
  packType,
  rawType,
  rebound,
  reflection,
  TRUE,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { stringLiteral } from "../calls/constants.ts";
import type { Builtin } from "../calls/operand.ts";
import { asType } from "../calls/operand.ts";
import { originOf, originValue } from "../calls/place-origins.ts";
import { explicitCopy } from "../calls/temporaries.ts";
import { exactTypeOf } from "../calls/valued-literals.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { assume, parameterContext } from "../session/context.ts";
import { report } from "../session/session.ts";
import { negation } from "../types/assumptions.ts";
import { openFunction } from "../types/candidates.ts";
import { fold } from "../types/fold.ts";
import { misused } from "./builtins.ts";
import { boolFrom } from "./conditions.ts";
import { checkExpression } from "./expressions.ts";
import { checkParameter, checkType } from "./parameter-expressions.ts";
import { askTypeList, isListMaker } from "./type-lists.ts";

interface Intrinsic {
  /** Undefined for any number of operands. */
  readonly arity?: number;
  readonly answer: (context: Context, operands: readonly ast.Expression[], span: Span) => Expression;
}

const ORIGIN_OF: Intrinsic = {
  answer: (context, places, span) => originValue(context, checkOrigins(context, places), span),
};

const TYPE_OF: Intrinsic = {
  arity: 1,
  answer: (context, [value], span) =>
    parameter(exactTypeOf(context, checkExpression(parameterContext(context), value)), ANY_TYPE, span),
};

/** Those of today's Mojo. The names with two underscores are older spellings, or for the library. */
const QUESTIONS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>(
  Object.entries({
    origin_of: ORIGIN_OF,
    __origin_of: ORIGIN_OF,
    __lifetime_of: ORIGIN_OF,
    type_of: TYPE_OF,
    __type_of: TYPE_OF,
    conforms_to: { arity: 2, answer: (context, args, span) => boolOf(context, conformanceTerm(context, args), span) },
    __functions_in_module: { arity: 0, answer: (context, _, span) => functionsInModule(context, span) },
    __interior_of: {
      answer: (context, places, span) =>
        originValue(context, partOfOrigin(checkOrigins(context, places), INTERIOR), span),
    },
    __any_origin: { answer: (context, _, span) => originValue(context, origin(TRUE, [ANYWHERE]), span) },
    __copy: { arity: 1, answer: (context, [value]) => explicitCopy(checkExpression(context, value)) },
    __downcast: {
      arity: 2,
      answer: (context, [type, bound], span) => downcast(checkType(context, type), checkType(context, bound), span),
    },
    __field_types: {
      arity: 1,
      answer: (context, [type], span) => fieldList(context, "fieldTypes", checkType(context, type), span),
    },
    __field_names: {
      arity: 1,
      answer: (context, [type], span) => fieldList(context, "fieldNames", checkType(context, type), span),
    },
    __struct_field_ref: {
      arity: 2,
      answer: (context, [index, value], span) => fieldAt(context, checkExpression(context, value), index, span),
    },
    __field_at: {
      arity: 2,
      answer: (context, [value, index], span) => fieldAt(context, checkExpression(context, value), index, span),
    },
  } satisfies Record<string, Intrinsic>),
);

/** Where a dialect has no `where`, this lets the rest of a block use a trait. Instantiation verifies it. */
const REQUIRE = "__require_conformance";
const IMPLIED_BOUNDS: readonly string[] = ["Some", "SomeTypeList"];

export function isTypeOf(name: string): boolean {
  return QUESTIONS.get(name) === TYPE_OF;
}

export function isIntrinsicName(context: Context, name: string): boolean {
  return (
    name === REQUIRE ||
    ((QUESTIONS.has(name) || IMPLIED_BOUNDS.includes(name) || isListMaker(name)) && hasItem(context, "origin"))
  );
}

export function callIntrinsic(context: Context, callee: Builtin, { args, span }: ast.ExpressionOf<"call">): Expression {
  const values = args.map(({ value }) => value);
  if (callee.subject) return askTypeList(context, callee, callee.subject, args, span) ?? misused(context, callee);
  if (callee.name === REQUIRE && values.length === 2)
    return requireConformance(context, conformanceTerm(context, values), span);
  const intrinsic = QUESTIONS.get(callee.name);
  const fits = intrinsic && (intrinsic.arity === undefined || intrinsic.arity === values.length);
  return fits ? intrinsic.answer(context, values, span) : misused(context, callee);
}

/** `Some[Trait]` stands for a parameter that the signature does not name. */
export function impliedBound(
  context: Context,
  { name }: Builtin,
  { args, span }: ast.ExpressionOf<"subscript">,
): Expression | undefined {
  if (!IMPLIED_BOUNDS.includes(name) || args.length !== 1) return undefined;
  const some = rawType("some", [checkType(context, args[0].value)]);
  return parameter(some, name === "Some" ? ANY_TYPE : itemType(context, "variadicList", [ANY_TYPE]), span);
}

const OWNED_INTERIOR = "_get_owned_interior";

/** `origin._get_owned_interior["name"]`, with which a container of a program's own lends what it holds. */
export function interiorQuery(value: Expression, { text: name }: ast.Identifier, span: Span): Builtin | undefined {
  const isAsked = name === OWNED_INTERIOR && value.kind === "parameter" && isItem(value.type, "origin");
  return isAsked ? { kind: "builtin", name, span, subject: value } : undefined;
}

/** A container has one interior here, so the name in the brackets does not matter. */
export function ownedInterior(context: Context, { name, subject }: Builtin, span: Span): Expression | undefined {
  return name === OWNED_INTERIOR && subject
    ? originValue(context, partOfOrigin(subject.term, INTERIOR), span)
    : undefined;
}

/** The union of what stands in `origin_of(…)` or `ref[…]`: origins, and places, which are not evaluated. */
export function checkOrigins(outer: Context, operands: readonly ast.Expression[]): Term {
  const context = parameterContext(outer);
  const origins = operands.flatMap((syntax) => {
    const value = checkExpression(context, syntax);
    if (isItem(value.type, "addressSpace")) return [];
    if (isItem(value.type, "origin")) return fold(context.session, toTerm(context, value));
    const lies = originOf(value);
    if (!lies) report(context.session, originOfTemporary(syntax.span));
    return lies ?? UNTRACKED;
  });
  return origins.length === 1 ? origins[0] : unionOfOrigins(origins);
}

export function boolOf(context: Context, condition: Term, span: Span): Expression {
  return boolFrom(context, parameter(condition, I1, span), span);
}

function conformanceTerm(outer: Context, [type, bound]: readonly ast.Expression[]): Term {
  const context = parameterContext(outer);
  const subject = checkExpression(context, type.kind === "unpack" ? type.operand : type);
  return conforms(fold(context.session, asType(subject) ?? toTerm(context, subject)), checkType(context, bound));
}

function requireConformance(context: Context, condition: Term, span: Span): Expression {
  assume(context, condition);
  const attributes = new Map([
    ["type", condition.args[0]],
    ["bound", condition.args[1]],
  ]);
  return { kind: "operation", type: NONE_TYPE, span, name: "kindling.require", attributes, args: [] };
}

function downcast(type: Term, bound: Term, span: Span): Expression {
  return parameter(rebound(type, ANY_TYPE, bound), ANY_TYPE, span);
}

function fieldList(context: Context, question: Reflection, type: Term, span: Span): Expression {
  const item = itemType(context, question === "fieldTypes" ? "anyType" : "stringLiteral");
  return parameter(
    fold(context.session, reflection(question, [type, item])),
    itemType(context, "variadicList", [item]),
    span,
  );
}

function fieldAt(context: Context, base: Expression, position: ast.Expression, span: Span): Expression {
  const index = checkParameter(context, position, itemType(context, "int"));
  const types = reflection("fieldTypes", [base.type, itemType(context, "anyType")]);
  return { kind: "element", type: fold(context.session, elementOf(types, index)), span, base, index };
}

/** A tuple with one value for each of the module's functions that takes nothing, each of the function's own type. */
function functionsInModule(context: Context, span: Span): Expression {
  const { session, scope } = context;
  const functions = scope.module.scopes
    .flatMap(({ names }) => [...names.values()])
    .flatMap((entity) => (entity.kind === "overloads" ? entity.functions : []))
    .filter(
      (decl) =>
        decl !== context.fn &&
        decl.syntax?.signature.args.length === 0 &&
        decl.syntax.signature.parameters.length === 0,
    )
    .map((decl) => openFunction(session, decl));
  for (const { head } of functions) context.body?.findings.callees.add(head);
  const types = list(functions.map(closureType));
  const pack: Expression = {
    kind: "aggregate",
    type: packType(types),
    span,
    fields: functions.map((fn) => parameter(fn, closureType(fn), span)),
  };
  return { kind: "aggregate", type: itemType(context, "tuple", [types]), span, fields: [pack] };
}

/** `A == B`, of two types. */
export function sameTypes(a: Term, b: Term, span: Span): Expression {
  return parameter(operation({ name: "kindling.same_type", attributeNames: ["a", "b"] }, [I1, a, b]), I1, span);
}

const TRIVIALITY_FLAGS: ReadonlyMap<string, string> = new Map([
  ["__del__is_trivial", "destroy"],
  ["__copy_ctor_is_trivial", "copy"],
  ["__move_ctor_is_trivial", "move"],
]);

/** The members that a type has without declaring them. */
export function impliedMember(context: Context, type: Term, name: string, span: Span): Expression | undefined {
  if (!hasItem(context, "origin")) return undefined;
  if (name === "_mlir_type" && type === NONE_TYPE) return parameter(type, ANY_TYPE, span);
  const action = TRIVIALITY_FLAGS.get(name);
  if (!action) return undefined;
  const operands = [I1, type, toTerm(context, stringLiteral(context, action, span))];
  const needsCode = operation({ name: "kindling.needs_code", attributeNames: ["type", "action"] }, operands);
  return boolOf(context, negation(needsCode), span);
}

export function isCompileTime(context: Context, span: Span): Expression {
  const name = "kindling.is_compile_time";
  return boolFrom(context, { kind: "operation", type: I1, span, name, attributes: new Map(), args: [] }, span);
}
