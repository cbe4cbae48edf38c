/** Declares the parameters of functions, structs and aliases, with the hidden ones that their types imply. */

import { parameterWithoutType } from "../../messages/declarations.ts";
import type { StructDecl, TraitDecl } from "../../model/declarations.ts";
import { decoratorText } from "../../model/declarations.ts";
import { SYMBOLIC } from "../../model/intern.ts";
import type { Parameter } from "../../model/signatures.ts";
import { hiddenParameter } from "../../model/signatures.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import {
  hasUnbound,
  INVALID_TERM,
  isMetatype,
  isRaw,
  packType,
  rawType,
  reference,
  structType,
  UNBOUND,
} from "../../model/term.ts";
import type * as ast from "../../syntax/ast.ts";
import { withDefaults } from "../calls/type-parameters.ts";
import { addName } from "../resolve/declare.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import { lookup } from "../resolve/lookup.ts";
import { membersOf } from "../resolve/members.ts";
import type { Context } from "../session/context.ts";
import { declarationContext } from "../session/context.ts";
import { once } from "../session/memo.ts";
import { observeName } from "../session/observations.ts";
import { constraintsOf, meaningOfAlias, parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { checkParameter, checkType, checkTypedTerm } from "./parameter-expressions.ts";

/** Declares each in the context's scope, so that later ones can mention it. */
export function declareParameters(
  context: Context,
  formals: readonly ast.Formal[],
  decorators: readonly ast.Decorator[] = [],
): Parameter[] {
  const parameters: Parameter[] = [];
  for (const formal of formals) {
    const parameter = makeParameter(context, formal, parameters, otherNameOf(formal, decorators));
    parameters.push(parameter);
    if (parameter.name !== "")
      addName(context.session, context.scope.names, formal.name, { kind: "parameter", parameter });
    observeName(context.session, formal.name.span, { kind: "parameter", parameter }, parameter.type);
  }
  return parameters;
}

function otherNameOf({ name }: ast.Formal, decorators: readonly ast.Decorator[]): string | undefined {
  return decoratorText(
    decorators.find((each) => each.name.text === "__parameter_alias" && decoratorText(each, 1) === name.text),
  );
}

/** Hidden parameters go `into` the list. */
export function makeParameter(context: Context, formal: ast.Formal, into: Parameter[], otherName?: string): Parameter {
  const { name, defaultValue } = formal;
  if (!formal.type) report(context.session, parameterWithoutType(name));
  const written = formal.type
    ? checkType(context, formal.type, hasItem(context, "origin") ? "partial" : "complete")
    : INVALID_TERM;
  const defaulted = written.kind === "struct" ? withDefaults(context.session, written) : written;
  const type = parameterize(
    context,
    hasUnbound(defaulted) ? withAliasBounds(context, formal.type, written) : defaulted,
    name,
    into,
  );
  // A lambda takes on the parameters in its scope, which must not come to hold the one that it is the default of.
  const ofDefault =
    defaultValue?.kind === "lambda"
      ? { ...context, scope: { ...context.scope, names: new Map(context.scope.names) } }
      : context;
  return {
    name: name.text,
    otherName,
    span: name.span,
    type,
    isVariadic: formal.variadic !== undefined,
    passing: formal.passing ?? "any",
    defaultValue: defaultValue && once(() => checkDefault(ofDefault, defaultValue, type, written), INVALID_TERM),
    defaultSpan: defaultValue?.span,
  };
}

function checkDefault(context: Context, syntax: ast.Expression, type: Term, written: Term): Term {
  return hasUnbound(written) && type.flags & SYMBOLIC
    ? checkTypedTerm(context, syntax).term
    : checkParameter(context, syntax, type);
}

/** Automatic parameterization: what a type leaves unbound, or to `Some[…]`, becomes a hidden parameter. */
export function parameterize(
  context: Context,
  type: Term,
  owner: ast.Identifier,
  into: Parameter[],
  isVariadic: boolean = false,
): Term {
  const added = (name: string, valueType: Term, takesMany: boolean): Term => {
    into.push(hiddenParameter(`${owner.text}.${name}`, owner.span, valueType, takesMany));
    return reference(into[into.length - 1]);
  };
  if (isRaw(type, "some")) return added("T", type.args[0], isVariadic);
  if (isRaw(type, "pack")) return packType(parameterize(context, type.args[0], owner, into, true));
  if (type.kind !== "struct" || !type.args.some((arg) => arg === UNBOUND || isRaw(arg, "some"))) return type;
  const bindings = new Map<Parameter, Term>();
  for (const [i, original] of parametersOf(context.session, type.head).entries()) {
    const value = type.args[i];
    const valueType = substitute(original.type, bindings);
    bindings.set(
      original,
      value === UNBOUND
        ? added(original.name, valueType, original.isVariadic)
        : parameterize(context, value, owner, into),
    );
  }
  return structType(type.head, [...bindings.values()]);
}

/** The origin of a `ref` argument that names none: any, of either mutability. */
export function hiddenOrigin(context: Context, owner: ast.Identifier, into: Parameter[]): Term {
  const type = parameterize(context, itemType(context, "origin"), owner, into);
  into.push(hiddenParameter(`${owner.text}.origin`, owner.span, type));
  return reference(into[into.length - 1]);
}

/** The context of what is written inside the struct or trait, with its parameters, aliases and `where` clauses. */
export function memberContext(session: Session, decl: StructDecl | TraitDecl): Context {
  parametersOf(session, decl);
  membersOf(session, decl);
  if (decl.kind === "struct") constraintsOf(session, decl);
  return declarationContext(session, decl.innerScope, decl.span);
}

/** What an alias leaves unbound must still meet the alias's bounds, which may ask more than the struct's. */
export function withAliasBounds(context: Context, syntax: ast.Expression | undefined, type: Term): Term {
  const named = syntax?.kind === "subscript" ? syntax.base : syntax;
  if (named?.kind !== "name" || type.kind !== "struct" || !hasUnbound(type)) return type;
  const alias = lookup(context.session, context.scope, named.name);
  const value = alias?.kind === "alias" ? meaningOfAlias(context.session, alias, named.span).value : undefined;
  if (value?.head !== type.head) return type;
  const bounded = (given: Term, own: Term): Term =>
    given === UNBOUND && own.kind === "reference" && isMetatype(own.head.type) && !own.head.isVariadic
      ? rawType("some", [own.head.type])
      : given;
  return structType(
    type.head,
    type.args.map((given, i) => bounded(given, value.args[i])),
  );
}
