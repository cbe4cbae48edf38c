/** Turns what a name refers to into an operand, capturing variables that belong to an enclosing function. */

import { discardAsValue, memberWithoutSelf, unknownName } from "../messages/names.ts";
import {
  type Entity,
  type FunctionDecl,
  findDecorator,
  isMutable,
  makeVariable,
  type Variable,
} from "../model/declarations.ts";
import {
  ANY_TYPE,
  functionTerm,
  NONE_TYPE,
  reference,
  structType,
  type Term,
  traitType,
  UNBOUND,
} from "../model/term.ts";
import { invalid, parameter, variableAt } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { isBuiltinName } from "./builtins.ts";
import { libraryHome } from "./foreign-names.ts";
import { globalVariable } from "./globals.ts";
import { knownType, lookup, visibleNames } from "./lookup.ts";
import type { Operand } from "./operand.ts";
import { aliasValue } from "./parameter-expressions.ts";
import { pythonName } from "./python-cells.ts";
import { type Context, fail, observeName, type Session } from "./session.ts";
import { outerParameters, signatureOf } from "./signatures.ts";
import { fieldsOf, membersOf, parametersOf, selfType } from "./structs.ts";
import { isCopyable } from "./types.ts";

export const BUILT_IN_TYPES: ReadonlyMap<string, Term> = new Map([
  ["AnyType", ANY_TYPE],
  ["AnyRegType", ANY_TYPE],
  ["NoneType", NONE_TYPE],
]);

export function checkName(context: Context, name: string, span: Span): Operand {
  const { session } = context;
  if (name === "_") {
    return context.isParameter ? parameter(UNBOUND, ANY_TYPE, span) : fail(context, discardAsValue(span));
  }
  const entity = lookup(session, context.scope, name);
  if (entity) return entityOperand(context, entity, name, span);
  const type = BUILT_IN_TYPES.get(name);
  if (type) return parameter(type, ANY_TYPE, span);
  return isBuiltinName(name) ? { kind: "builtin", name, span } : reportUnknownName(context, name, span);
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
  return fail(context, unknownName(span, name, { home: libraryHome(session, name), known }));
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
      return variableAt(reach(context, entity.variable), span);
    case "global": {
      const variable = globalVariable(session, entity, span);
      return variable ? variableAt(variable, span) : invalid(span);
    }
    case "parameter": {
      const { type, isVariadic } = entity.parameter;
      return parameter(
        reference(entity.parameter),
        isVariadic ? knownType(session, "VariadicList", [type]) : type,
        span,
      );
    }
    case "alias": {
      const { term, type } = aliasValue(session, entity, span);
      return type.kind === "invalid" ? invalid(span) : parameter(term, type, span);
    }
    case "struct":
      return parameter(
        structType(
          entity,
          parametersOf(session, entity).map(() => UNBOUND),
        ),
        ANY_TYPE,
        span,
      );
    case "self":
      return parameter(selfType(session, entity.decl), ANY_TYPE, span);
    case "trait":
      return parameter(traitType(entity), ANY_TYPE, span);
    case "overloads":
      for (const decl of entity.functions) if (decl.capturesVariables) markCapturing(context.fn, decl.parent);
      return { kind: "functions", name, span, candidates: entity.functions.map((decl) => openFunction(session, decl)) };
    case "module":
      return { kind: "module", span, module: entity };
    case "python":
      return pythonName(context, name, span);
  }
}

/** The function as seen from where it is declared: enclosing parameters stand for themselves, and its own are open. */
export function openFunction(session: Session, decl: FunctionDecl): Term {
  return functionTerm(decl, [
    ...outerParameters(session, decl).map(reference),
    ...signatureOf(session, decl).parameters.map(() => UNBOUND),
  ]);
}

/**
 * The closures between a use and the function that owns what it uses, outermost first. Undefined if that does
 * not enclose it.
 */
function closuresBetween(user: FunctionDecl, owner: FunctionDecl["parent"]): FunctionDecl[] | undefined {
  const between: FunctionDecl[] = [];
  for (let fn: FunctionDecl["parent"] = user; fn?.kind === "function"; fn = fn.parent) {
    if (fn === owner) return between;
    between.unshift(fn);
  }
  return undefined;
}

function markCapturing(user: FunctionDecl, owner: FunctionDecl["parent"]): void {
  for (const closure of closuresBetween(user, owner) ?? []) closure.capturesVariables = true;
}

/**
 * A `@parameter` closure uses the variable itself. Any other nested function uses a copy, made where it is
 * declared.
 */
function reach(context: Context, original: Variable): Variable {
  if (original.owner === context.fn || context.isParameter) return original;
  const between = closuresBetween(context.fn, original.owner);
  if (!between) original.isStatic = true;
  let variable = original;
  for (const closure of between ?? []) {
    closure.capturesVariables = true;
    if (!capturesByCopy(closure, variable) || !isCopyable(context.session, variable.type)) continue;
    const role = isMutable(variable) ? "var" : "let";
    const copy =
      closure.capturedCopies.get(variable) ??
      makeVariable(closure.parent as FunctionDecl, role, variable.name, variable.span, variable.type, {
        keywordSpan: variable.role === "let" ? variable.keywordSpan : undefined,
      });
    closure.capturedCopies.set(variable, copy);
    variable = copy;
  }
  return variable;
}

function capturesByCopy({ syntax }: FunctionDecl, variable: Variable): boolean {
  if (!findDecorator(syntax, "parameter")) return !variable.isTopLevel;
  return (
    findDecorator(syntax, "__copy_capture")?.args.some(
      ({ value }) => value.kind === "name" && value.name === variable.name,
    ) ?? false
  );
}
