/** `base.name`: a field, a method, an alias or a parameter, of a value, a type or a module. */

import { fieldOfType, unknownAttribute, unknownModuleMember } from "../../messages/names.ts";
import { memberNeedsParameter } from "../../messages/parameters.ts";
import type { StructDecl } from "../../model/declarations.ts";
import { decoratorText, findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { hasUnbound, isInvalid, isMetatype, mentions, traitSet, UNBOUND } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Accessor } from "../calls/accessors.ts";
import { readThrough, referent } from "../calls/accessors.ts";
import { callWith } from "../calls/calls.ts";
import { stringLiteral } from "../calls/constants.ts";
import { convert, materialize } from "../calls/conversions.ts";
import { adaptiveSet } from "../calls/forks.ts";
import type { Operand } from "../calls/operand.ts";
import { asType, positional } from "../calls/operand.ts";
import { withDefaults } from "../calls/type-parameters.ts";
import { exactTypeOf } from "../calls/valued-literals.ts";
import { addedMembersOf, extensionOf, extensionsSeenBy } from "../resolve/extensions.ts";
import { searchModule } from "../resolve/foreign-names.ts";
import { leakedMember } from "../resolve/leaks.ts";
import { memberSeenFrom } from "../resolve/lookup.ts";
import { membersOf } from "../resolve/members.ts";
import type { Assuming, Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observe, observeName } from "../session/observations.ts";
import { fieldsOf, meaningOfAlias, parametersOf } from "../session/queries.ts";
import { boundsOf, isGeneric, traitsOf } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import { hasMethod, methodsOf } from "../types/methods.ts";
import {
  aliasesOfTraits,
  fieldTypeAt,
  findAlias,
  isNonmaterializable,
  materializedType,
  structBindings,
} from "../types/structs.ts";
import { builtinMember } from "./builtins.ts";
import { toExpression } from "./expressions.ts";
import { impliedMember, interiorQuery } from "./intrinsics.ts";
import { aliasOperand, entityOperand, parameterValue } from "./names.ts";
import { typeListQuery } from "./type-lists.ts";

export function checkAttribute(context: Context, base: Operand, name: ast.Identifier, span: Span): Operand {
  const { session } = context;
  if (base.kind === "builtin") return builtinMember(context, base, name, span);
  if (base.kind === "functions" && name.text === "__adaptive_set") return adaptiveSet(context, base, span);
  if (base.kind === "module") {
    observe(session, { kind: "member", span: name.span, base: base.module });
    const entity =
      memberSeenFrom(session, context.scope.module, base.module, name.text) ??
      leakedMember(session, base.module, name.text);
    if (entity) return { ...entityOperand(context, entity, name.text, name.span), span };
    if (name.text === "") return invalid(span);
    return fail(context, unknownModuleMember(base.module, name, searchModule(session, base.module, name.text)));
  }
  const value = toExpression(context, base);
  observe(session, { kind: "member", span: name.span, base: value });
  if (value.type.kind === "invalid" || name.text === "") return invalid(span);
  const denoted = isMetatype(value.type) ? asType(value) : undefined;
  const type = denoted && fold(session, denoted);
  const member = type
    ? (typeMember(context, type, name, span, undefined) ?? impliedMember(context, type, name.text, span))
    : valueMember(context, value, name, span);
  return member ?? reportUnknownMember(context, type ?? materialize(context, value).type, name, type !== undefined);
}

/** The accessor that `base.name` is, if the type has no such member and computes its attributes. */
export function dynamicAttribute(
  context: Context,
  base: Expression,
  name: ast.Identifier,
  span: Span,
  method: string,
): Accessor | undefined {
  const { type } = base;
  if (type.kind !== "struct" || !hasMethod(context, type, method) || memberNames(context, type).includes(name.text))
    return undefined;
  return { kind: "attr", base, args: positional(stringLiteral(context, name.text, name.span)), span };
}

/** A library struct whose field had another name in some release is marked `@__field_alias("other", "name")`. */
function fieldIndex(context: Context, decl: StructDecl, written: string): number {
  const { session } = context;
  const added = extensionsSeenBy(context) ? extensionOf(session, decl)?.syntax.decorators : undefined;
  const renaming = (added ? [...added, ...decl.syntax.decorators] : decl.syntax.decorators).find(
    (decorator) => decorator.name.text === "__field_alias" && decoratorText(decorator) === written,
  );
  const name = renaming ? decoratorText(renaming, 1) : written;
  return fieldsOf(session, decl).findIndex((field) => field.name === name);
}

function valueMember(context: Context, value: Expression, name: ast.Identifier, span: Span): Operand | undefined {
  const { session } = context;
  const { type } = value;
  const query = typeListQuery(value, name, span) ?? interiorQuery(value, name, span);
  if (query) return query;
  // A `StringLiteral` is itself the raw `!kgen.string`.
  if (name.text === "value" && isItem(type, "stringLiteral")) return value;
  const index = type.kind === "struct" ? fieldIndex(context, type.head, name.text) : -1;
  if (
    index < 0 &&
    isNonmaterializable(type) &&
    (value.kind === "parameter" || isItem(type, "stringLiteral")) &&
    !hasMethod(context, type, name.text)
  ) {
    // An extension of a literal's struct is for the type that holds its value.
    const exact = session.project.extensions.length > 0 ? exactTypeOf(context, value) : type;
    const isExtended =
      hasMethod(context, exact, name.text) && !hasMethod(context, materializedType(session, type), name.text);
    return valueMember(context, isExtended ? convert(context, value, exact) : materialize(context, value), name, span);
  }
  if (type.kind === "struct" && index >= 0) {
    const fieldType = fieldTypeAt(session, type, index);
    observeName(session, name.span, { kind: "field", field: fieldsOf(session, type.head)[index] }, fieldType);
    return { kind: "field", type: fieldType, span, base: value, index };
  }
  const member = typeMember(context, type, name, span, value);
  const accessor = member
    ? undefined
    : (dynamicAttribute(context, value, name, span, "__getattr__") ??
      dynamicAttribute(context, value, name, span, "__getattr_param__") ??
      dynamicAttribute(context, value, name, span, "__refattr__"));
  if (member || accessor) return accessor ? readThrough(context, accessor) : member;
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
  const named = methodsOf(context, type, name.text);
  const candidates = named.length === 0 && name.text === "__del__" ? methodsOf(context, type, "__deinit__") : named;
  const properties = candidates.filter(({ head }) => findDecorator(head.syntax, "__property"));
  if (self && properties.length > 0)
    return callWith(context, { kind: "functions", name: name.text, span, candidates: properties, self }, [], span);
  if (candidates.length === 0 && type.kind === "struct") return staticMember(context, type, name, span);
  if (candidates.length === 0) {
    const [alias] = aliasesOfTraits(context.session, traitsOf(context, type), name.text);
    if (alias) observeName(context.session, name.span, alias);
    return alias && aliasOperand(context, alias, type, span);
  }
  observeName(context.session, name.span, { kind: "overloads", functions: candidates.map(({ head }) => head) });
  return { kind: "functions", name: name.text, span: name.span, candidates, self };
}

function staticMember(context: Context, type: TermOf<"struct">, name: ast.Identifier, span: Span): Operand | undefined {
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
    return value ? parameterValue(context, own, value, valueType, span) : needs(own.name);
  }
  const added = addedMembersOf(context, type.head).get(name.text);
  const alias = added?.kind === "alias" ? added : findAlias(session, type.head, name.text);
  if (!alias) return membersOf(session, type.head).has(name.text) ? invalid(span) : undefined;
  const { value = UNBOUND, type: valueType } = meaningOfAlias(session, alias, span);
  observeName(session, name.span, alias, valueType);
  const missing = parameters.find((candidate, i) => type.args[i] === UNBOUND && mentions(value, candidate));
  const defaulted = missing ? withDefaults(session, type) : type;
  return missing && hasUnbound(defaulted) ? needs(missing.name) : aliasOperand(context, alias, defaulted, span);
}

export function memberNames(context: Assuming, type: Term): string[] {
  const { session } = context;
  const inherited = traitsOf(context, type).flatMap((trait) => {
    const isProvided = (name: string): boolean =>
      type.kind !== "struct" || hasMethod(context, type, name) || !!findAlias(session, type.head, name);
    return [...membersOf(session, trait).keys()].filter(isProvided);
  });
  if (type.kind !== "struct") return inherited;
  const named = [...fieldsOf(session, type.head), ...parametersOf(session, type.head)].map(({ name }) => name);
  return [...new Set([...named, ...membersOf(session, type.head).keys(), ...inherited])];
}

function reportUnknownMember(context: Context, type: Term, name: ast.Identifier, isOnType: boolean): Expression {
  if (isInvalid(type)) return invalid(name.span);
  const names = memberNames(context, type);
  if (isOnType && names.includes(name.text)) {
    return fail(context, fieldOfType(name, type));
  }
  return fail(context, unknownAttribute(name, type, traitSet(isGeneric(type) ? boundsOf(context, type) : []), names));
}
