/** `base.name`: a field, a method, an alias or a parameter, of a value, a type or a module. */

import { fieldOfType, unknownAttribute, unknownModuleMember } from "../messages/names.ts";
import { memberNeedsParameter } from "../messages/parameters.ts";
import { decoratorText, findDecorator, type StructDecl } from "../model/declarations.ts";
import { mentions, substitute } from "../model/substitute.ts";
import { isInvalid, isMetatype, type Term, type TermOf, UNBOUND } from "../model/term.ts";
import { type Expression, invalid, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type Access, readThrough, referent } from "./accessors.ts";
import { builtinMember } from "./builtins.ts";
import { materialize } from "./conversions.ts";
import { toExpression } from "./expressions.ts";
import { searchModule } from "./foreign-names.ts";
import { adaptiveSet } from "./forks.ts";
import { stringLiteral } from "./literals.ts";
import { isKnownType, knownType, moduleMember } from "./lookup.ts";
import { entityOperand } from "./names.ts";
import { type Operand, positional } from "./operand.ts";
import { aliasValue, asType } from "./parameter-expressions.ts";
import { type Context, fail, observe, observeName, type Session } from "./session.ts";
import { fieldsOf, fieldTypeAt, memberContext, membersOf, parametersOf, structBindings } from "./structs.ts";
import { hasMethod, methodsOf, traitsOf } from "./traits.ts";
import { boundOf, fold, isNonmaterializable } from "./types.ts";

export function checkAttribute(context: Context, base: Operand, name: ast.Identifier, span: Span): Operand {
  const { session } = context;
  if (base.kind === "builtin") return builtinMember(context, base, name, span);
  if (base.kind === "functions" && name.text === "__adaptive_set") return adaptiveSet(context, base, span);
  if (base.kind === "module") {
    observe(session, { kind: "member", span: name.span, base: base.module });
    const entity = moduleMember(session, base.module, name.text);
    if (entity) return { ...entityOperand(context, entity, name.text, name.span), span };
    if (name.text === "") return invalid(span);
    return fail(context, unknownModuleMember(base.module, name, searchModule(session, base.module, name.text)));
  }
  const value = toExpression(context, base);
  observe(session, { kind: "member", span: name.span, base: value });
  if (value.type.kind === "invalid" || name.text === "") return invalid(span);
  const type = isMetatype(value.type) ? asType(value) : undefined;
  const member = type ? typeMember(context, type, name, span, undefined) : valueMember(context, value, name, span);
  return member ?? reportUnknownMember(context, type ?? materialize(context, value).type, name, type !== undefined);
}

/** The access that `base.name` is, if the type has no such member and computes its attributes. */
export function dynamicAttribute(
  context: Context,
  base: Expression,
  name: ast.Identifier,
  span: Span,
  method: string,
): Access | undefined {
  const { session } = context;
  const { type } = base;
  if (type.kind !== "struct" || !hasMethod(session, type, method) || memberNames(session, type).includes(name.text))
    return undefined;
  return { kind: "attr", base, args: positional(stringLiteral(session, name.text, name.span)), span };
}

/** A library struct whose only field had another name in some release is marked `@__field_alias("name")`. */
function fieldIndex({ session }: Context, decl: StructDecl, name: string): number {
  if (decoratorText(findDecorator(decl.syntax, "__field_alias")) === name) return 0;
  return fieldsOf(session, decl).findIndex((field) => field.name === name);
}

function valueMember(context: Context, value: Expression, name: ast.Identifier, span: Span): Operand | undefined {
  const { session } = context;
  const { type } = value;
  if (isNonmaterializable(type) && value.kind === "parameter" && !hasMethod(session, type, name.text)) {
    return valueMember(context, materialize(context, value), name, span);
  }
  // A `StringLiteral` is itself the raw `!kgen.string`.
  if (name.text === "value" && isKnownType(type, "StringLiteral")) return value;
  const index = type.kind === "struct" ? fieldIndex(context, type.head, name.text) : -1;
  if (type.kind === "struct" && index >= 0) {
    const fieldType = fieldTypeAt(session, type, index);
    observeName(session, name.span, { kind: "field", field: fieldsOf(session, type.head)[index] }, fieldType);
    return { kind: "field", type: fieldType, span, base: value, index };
  }
  const member = typeMember(context, type, name, span, value);
  const access = member
    ? undefined
    : (dynamicAttribute(context, value, name, span, "__getattr__") ??
      dynamicAttribute(context, value, name, span, "__refattr__"));
  if (member || access) return access ? readThrough(context, access) : member;
  const target = referent(context, value);
  return target && valueMember(context, target, name, span);
}

function typeMember(
  context: Context,
  type: Term,
  name: ast.Identifier,
  span: Span,
  self: Expression | undefined,
): Operand | undefined {
  const candidates = methodsOf(context.session, type, name.text);
  if (candidates.length === 0) return type.kind === "struct" ? staticMember(context, type, name, span) : undefined;
  observeName(context.session, name.span, { kind: "overloads", functions: candidates.map(({ head }) => head) });
  return { kind: "functions", name: name.text, span: name.span, candidates, self };
}

function staticMember(
  context: Context,
  type: TermOf<"struct">,
  name: ast.Identifier,
  span: Span,
): Expression | undefined {
  const { session } = context;
  const parameters = parametersOf(session, type.head);
  const bindings = structBindings(session, type);
  const needs = (missing: string): Expression =>
    fail(context, memberNeedsParameter(span, name.text, missing, type.head));
  const own = parameters.find((candidate) => candidate.name === name.text);
  if (own) {
    const valueType = substitute(own.type, bindings);
    observeName(session, name.span, { kind: "parameter", parameter: own }, valueType);
    const value = bindings.get(own);
    return value
      ? parameter(value, own.isVariadic ? knownType(session, "VariadicList", [valueType]) : valueType, span)
      : needs(own.name);
  }
  const member = membersOf(session, type.head).get(name.text);
  if (member?.kind !== "alias") return member && invalid(span);
  memberContext(session, type.head);
  const value = aliasValue(session, member, span);
  observeName(session, name.span, member, value.type);
  const missing = parameters.find((candidate, i) => type.args[i] === UNBOUND && mentions(value.term, candidate));
  if (missing) return needs(missing.name);
  return value.type.kind === "invalid"
    ? invalid(span)
    : parameter(substitute(value.term, bindings), fold(session, substitute(value.type, bindings)), span);
}

export function memberNames(session: Session, type: Term): string[] {
  const named = (decl: StructDecl): string[] =>
    [...fieldsOf(session, decl), ...parametersOf(session, decl)].map(({ name }) => name);
  if (type.kind === "struct") return [...named(type.head), ...membersOf(session, type.head).keys()];
  const bound = boundOf(type);
  return bound.kind === "trait"
    ? traitsOf(session, bound.head).flatMap((trait) => [...membersOf(session, trait).keys()])
    : [];
}

function reportUnknownMember(context: Context, type: Term, name: ast.Identifier, isOnType: boolean): Expression {
  const { session } = context;
  if (isInvalid(type)) return invalid(name.span);
  const names = memberNames(session, type);
  if (isOnType && names.includes(name.text)) {
    return fail(context, fieldOfType(name, type));
  }
  return fail(context, unknownAttribute(name, type, boundOf(type), names));
}
