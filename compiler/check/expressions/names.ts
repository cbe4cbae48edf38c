/** Turns what a name refers to into an operand. */

import { placeForImports } from "../../messages/name-hints.ts";
import { discardAsValue, memberWithoutSelf, unboundAlias, unknownName } from "../../messages/names.ts";
import type { AliasDecl, Entity } from "../../model/declarations.ts";
import type { Parameter } from "../../model/signatures.ts";
import { bindingsOf, substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import {
  ANY_TYPE,
  INVALID_TERM,
  isMetatype,
  memberOf,
  NONE_TYPE,
  reference,
  structType,
  traitType,
  UNBOUND,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { invalid, parameter, variableAt } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { noteUse } from "../calls/calls.ts";
import type { Operand } from "../calls/operand.ts";
import { homeOf } from "../resolve/foreign-names.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import { leakedEntity } from "../resolve/leaks.ts";
import { lookup, visibleNames } from "../resolve/lookup.ts";
import { membersOf } from "../resolve/members.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { fieldsOf, globalVariable, meaningOfAlias, parametersOf } from "../session/queries.ts";
import { openFunction } from "../types/candidates.ts";
import { fold } from "../types/fold.ts";
import { selfType } from "../types/structs.ts";
import { isBuiltinName } from "./builtins.ts";
import { inheritCaptures, reach } from "./captures.ts";
import { isCompileTime } from "./intrinsics.ts";
import { pythonName } from "./python-cells.ts";

export const BUILT_IN_TYPES: ReadonlyMap<string, Term> = new Map([
  ["AnyType", ANY_TYPE],
  ["AnyRegType", ANY_TYPE],
  ["NoneType", NONE_TYPE],
]);

/** `isApplied` is set where parentheses or brackets follow. */
export function checkName(context: Context, name: string, span: Span, isApplied: boolean = false): Operand {
  const { session } = context;
  if (name === "_") {
    return context.isParameter ? parameter(UNBOUND, ANY_TYPE, span) : fail(context, discardAsValue(span));
  }
  const entity = lookup(session, context.scope, name);
  const hidden = entity?.kind === "alias" && (isApplied || context.isParameter) && typeHiddenBy(context, entity);
  if (entity) return entityOperand(context, hidden || namesakeOf(context, entity) || entity, name, span);
  const type = BUILT_IN_TYPES.get(name);
  if (type) return parameter(type, ANY_TYPE, span);
  if (name === "__is_run_in_comptime_interpreter" && hasItem(context, "origin")) return isCompileTime(context, span);
  if (isBuiltinName(context, name)) return { kind: "builtin", name, span };
  const leaked = leakedEntity(context, name, span);
  return leaked ? entityOperand(context, leaked, name, span) : reportUnknownName(context, name, span);
}

/** A struct may name a constant after a type, as an enumeration of types does, and still use the type. */
function typeHiddenBy({ session }: Context, alias: AliasDecl): Entity | undefined {
  const outer = alias.parent && lookup(session, alias.parent.scope, alias.name);
  if (!outer || (outer.kind !== "struct" && outer.kind !== "trait" && outer.kind !== "alias")) return undefined;
  const isType = (decl: AliasDecl): boolean =>
    ["name", "attribute", "subscript", "functionType"].includes(decl.syntax.value?.kind ?? "name") &&
    !session.answers.aliases.isInProgress(decl) &&
    isMetatype(meaningOfAlias(session, decl, decl.span).type);
  return (outer.kind !== "alias" || isType(outer)) && !isType(alias) ? outer : undefined;
}

/** Where members are reached through `Self`, a bare name means what is outside the struct, if anything is. */
function namesakeOf(context: Context, entity: Entity): Entity | undefined {
  if (entity.kind !== "alias" || !entity.parent || !hasItem(context, "origin")) return undefined;
  const outer = lookup(context.session, entity.parent.scope, entity.name);
  const isOwnValue = context.session.answers.aliases.isInProgress(entity);
  return isOwnValue || (outer?.kind === "alias" && !outer.span.file.isLibrary) ? outer : undefined;
}

function reportUnknownName(context: Context, name: string, span: Span): Operand {
  const { session, fn } = context;
  if (name === "") return invalid(span);
  const struct = fn.parent?.kind === "struct" ? fn.parent : undefined;
  if (
    struct &&
    (membersOf(session, struct).has(name) || fieldsOf(session, struct).some((field) => field.name === name))
  ) {
    return fail(context, memberWithoutSelf(span, name, lookup(session, context.scope, "self") !== undefined));
  }
  const known = [...visibleNames(session, context.scope), ...BUILT_IN_TYPES.keys(), "True", "False", "None"];
  return fail(
    context,
    unknownName(span, name, {
      home: homeOf(session, context.scope.module, name),
      known,
      top: placeForImports(context.scope.module, span),
    }),
  );
}

export function entityOperand(context: Context, entity: Entity, name: string, span: Span): Operand {
  const operand = operandFor(context, entity, name, span);
  observeName(context.session, span, entity, "type" in operand ? operand.type : undefined);
  return operand;
}

function operandFor(context: Context, entity: Entity, name: string, span: Span): Operand {
  const { session } = context;
  switch (entity.kind) {
    case "invalid":
      return invalid(span);
    case "variable":
      return variableAt(reach(context, entity.variable, span), span);
    case "global": {
      const variable = globalVariable(session, entity, span);
      return variable ? variableAt(reach(context, variable, span), span) : invalid(span);
    }
    case "parameter":
      return parameterValue(context, entity.parameter, reference(entity.parameter), entity.parameter.type, span);
    case "constant":
      return parameter(entity.value.term, entity.value.type, span);
    case "alias":
      return aliasOperand(context, entity, entity.parent && selfType(session, entity.parent), span);
    case "struct":
      noteUse(context, entity, span);
      return parameter(
        structType(
          entity,
          parametersOf(session, entity).map(() => UNBOUND),
        ),
        ANY_TYPE,
        span,
      );
    case "self":
      return parameter(
        selfType(session, entity.decl),
        entity.decl.kind === "trait" ? traitType(entity.decl) : ANY_TYPE,
        span,
      );
    case "trait":
      noteUse(context, entity, span);
      return parameter(traitType(entity), ANY_TYPE, span);
    case "overloads":
      for (const decl of entity.functions) {
        if (decl.parent) inheritCaptures(context, decl);
        if (!decl.span.file.isLibrary) context.body?.findings.callees.add(decl);
      }
      return { kind: "functions", name, span, candidates: entity.functions.map((decl) => openFunction(session, decl)) };
    case "module":
      return { kind: "module", span, module: entity };
    case "python":
      return pythonName(context, name, span);
  }
}

export function parameterValue(
  context: Context,
  { isVariadic }: Parameter,
  value: Term,
  type: Term,
  span: Span,
): Expression {
  return parameter(value, isVariadic ? itemType(context, "variadicList", [type]) : type, span);
}

/** `owner` is the type that it is a member of, if it is one. */
export function aliasOperand(context: Context, decl: AliasDecl, owner: Term | undefined, span: Span): Operand {
  const { session } = context;
  const { parent, syntax } = decl;
  const { parameters, type, value } = meaningOfAlias(session, decl, span);
  noteUse(context, decl, span);
  const outer =
    parent && owner
      ? bindingsOf(parametersOf(session, parent), parent.kind === "trait" ? [owner] : owner.args)
      : new Map();
  // A struct may give a trait's member another value, unless that only names a type.
  const isOpen =
    parent?.kind === "trait" && owner?.kind !== "struct" && (syntax.type !== undefined || !isMetatype(type));
  if (!value && !isOpen) return fail(context, unboundAlias(span, decl));
  const apply = (values: readonly Term[]): Expression => {
    const bindings = new Map([...outer, ...parameters.map((own, i) => [own, values[i]] as const)]);
    const term =
      isOpen && owner ? memberOf(decl.name, [owner, ...values]) : substitute(value ?? INVALID_TERM, bindings);
    if (type.kind === "invalid") return invalid(span);
    return parameter(
      isMetatype(type) && (parent || values.length > 0) ? fold(session, term) : term,
      fold(session, substitute(type, bindings)),
      span,
    );
  };
  return parameters.length === 0 ? apply([]) : { kind: "alias", span, decl, apply, outer };
}
