/** Resolves the signatures of functions and function types. */

import { argumentWithoutType, invalidInoutArgument, parameterWithoutType } from "../messages/declarations.ts";
import { cyclicSignature } from "../messages/names.ts";
import {
  type Argument,
  type FunctionDecl,
  findDecorator,
  freshId,
  makeScope,
  makeVariable,
  type Parameter,
  type Signature,
  type TypedTerm,
} from "../model/declarations.ts";
import { substitute } from "../model/substitute.ts";
import { INVALID_TERM, isRaw, NONE_TYPE, reference, structType, type Term, UNBOUND } from "../model/term.ts";
import type * as ast from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";
import { addName, isInitializer } from "./declare.ts";
import { knownType } from "./lookup.ts";
import {
  checkParameter,
  checkType,
  checkTypedTerm,
  checkValueType,
  declarationContext,
} from "./parameter-expressions.ts";
import { type Context, observeName, report, type Session } from "./session.ts";
import { memberContext, parametersOf, selfType } from "./structs.ts";
import { selfParameter } from "./traits.ts";
import { isTrivial } from "./types.ts";
import { verifyMethod } from "./verify-methods.ts";

const BROKEN: Signature = {
  parameters: [],
  resultParameters: [],
  args: [],
  result: INVALID_TERM,
  raises: false,
  closure: "thin",
};

export function signatureOf(session: Session, decl: FunctionDecl): Signature {
  if (decl.signature === "resolving") {
    report(session, cyclicSignature(decl));
    return BROKEN;
  }
  if (decl.signature || !decl.syntax) return decl.signature ?? BROKEN;
  const { parent, syntax } = decl;
  if (parent && parent.kind !== "function") memberContext(session, parent);
  decl.signature = "resolving";
  decl.parameterScope = makeScope(decl.scope.module, decl.scope);
  decl.signature = resolveSignature(
    declarationContext(session, decl.parameterScope, decl.span),
    syntax.signature,
    decl,
  );
  return decl.signature;
}

/** The parameters of whatever encloses the function. A `function` term lists their values first. */
export function outerParameters(session: Session, decl: FunctionDecl): readonly Parameter[] {
  const { parent } = decl;
  if (!parent) return [];
  if (parent.kind === "function") return allParameters(session, parent);
  return parent.kind === "struct" ? parametersOf(session, parent) : [selfParameter(parent)];
}

export function allParameters(session: Session, decl: FunctionDecl): readonly Parameter[] {
  const own = signatureOf(session, decl).parameters;
  const outer = outerParameters(session, decl);
  return outer.length === 0 ? own : own.length === 0 ? outer : [...outer, ...own];
}

/** Declares each in the context's scope, so that later ones can mention it. */
export function declareParameters(context: Context, formals: readonly ast.Formal[]): Parameter[] {
  return formals.map((formal) => {
    const parameter = makeParameter(context, formal);
    if (parameter.name !== "")
      addName(context.session, context.scope.names, formal.name, { kind: "parameter", parameter });
    observeName(context.session, formal.name.span, { kind: "parameter", parameter }, parameter.type);
    return parameter;
  });
}

function makeParameter(context: Context, formal: ast.Formal): Parameter {
  const { name, defaultValue } = formal;
  if (!formal.type) report(context.session, parameterWithoutType(name));
  const type = formal.type ? checkType(context, formal.type) : INVALID_TERM;
  return {
    id: freshId(),
    name: name.text,
    span: name.span,
    type,
    isVariadic: formal.variadic !== undefined,
    passing: formal.passing ?? "any",
    defaultValue: defaultValue && once(() => checkParameter(context, defaultValue, type), INVALID_TERM),
  };
}

/** A default that needs itself gets the stand-in. */
function once<Value>(compute: () => Value, standIn: Value): () => Value {
  let value: Value | undefined;
  return (): Value => {
    if (value === undefined) {
      value = standIn;
      value = compute();
    }
    return value;
  };
}

/** Expects the context to have a scope of its own. `decl` is undefined for a function type. */
export function resolveSignature(outer: Context, syntax: ast.Signature, decl?: FunctionDecl): Signature {
  const { session } = outer;
  const parameters = declareParameters(outer, syntax.parameters);
  const resultParameters = syntax.resultParameters.map((formal) => makeParameter(outer, formal));
  // Later annotations may name an earlier argument's parameters, as in `x.type`.
  const context: Context = { ...outer, scope: makeScope(outer.scope.module, outer.scope) };
  const owner = decl?.parent && decl.parent.kind !== "function" ? selfType(session, decl.parent) : undefined;
  const buildsSelf = decl !== undefined && initializesSelf(decl);
  const args: Argument[] = [];
  for (const [i, formal] of syntax.args.entries()) {
    const isSelf = i === 0 && owner !== undefined && (buildsSelf || !decl?.isStatic || decl.lifecycle !== undefined);
    const impliedType = isSelf && (buildsSelf || decl?.lifecycle !== "init") ? owner : undefined;
    const argument = resolveArgument(
      context,
      formal,
      syntax.isDynamic && !impliedType && (decl?.lifecycle ?? "init") === "init",
      impliedType,
      parameters,
    );
    const variable = makeVariable(outer.fn, "borrowed", argument.name, argument.span, argument.type);
    if (argument.name !== "") addName(session, context.scope.names, formal.name, { kind: "variable", variable });
    if (!(buildsSelf && i === 0)) args.push(argument);
  }
  const written = syntax.result && checkValueType(context, syntax.result);
  const isParameterClosure = decl?.parent?.kind === "function" && findDecorator(decl.syntax, "parameter") !== undefined;
  const signature: Signature = {
    parameters,
    resultParameters,
    args,
    result: owner && isInitializer(decl?.lifecycle) ? owner : (written ?? impliedResult(session, syntax, decl)),
    // Copying, moving and destroying happen implicitly, where nothing could catch an error.
    raises: (syntax.raises || syntax.isDynamic) && (decl?.lifecycle ?? "init") === "init",
    closure:
      !decl && syntax.escaping ? "escaping" : (!decl && syntax.capturing) || isParameterClosure ? "capturing" : "thin",
  };
  if (decl && owner && !decl.span.file.isLibrary) verifyMethod(session, decl, signature, owner, written);
  return signature;
}

/** An initializer either fills in an `inout self` or, in a register-passable struct, returns the value. */
export function initializesSelf(decl: FunctionDecl): boolean {
  const result = decl.syntax?.signature.result;
  return isInitializer(decl.lifecycle) && (result === undefined || result.kind === "none");
}

function impliedResult(session: Session, syntax: ast.Signature, decl: FunctionDecl | undefined): Term {
  if (!syntax.isDynamic || decl?.lifecycle) return NONE_TYPE;
  // Nobody sees the result of `main`, so a program does not pay for `object` on its account.
  let isPlainMain = decl?.name === "main" && !decl.parent;
  walk(isPlainMain ? (decl?.syntax?.body ?? []) : [], (node) => {
    if (node.kind === "return" && node.value) isPlainMain = false;
    return node.kind !== "function";
  });
  return isPlainMain ? NONE_TYPE : knownType(session, "object");
}

function resolveArgument(
  context: Context,
  formal: ast.Formal,
  isDynamic: boolean,
  impliedType: Term | undefined,
  parameters: Parameter[],
): Argument {
  const { session } = context;
  const { name, defaultValue } = formal;
  let type = formal.type ? checkValueType(context, formal.type, "partial") : impliedType;
  if (!type && !isDynamic) {
    report(session, argumentWithoutType(name));
  }
  type = parameterize(session, type ?? (isDynamic ? knownType(session, "object") : INVALID_TERM), name, parameters);
  const variadic =
    formal.variadic && (formal.variadic === "keyword" ? "keywords" : isRaw(type, "pack") ? "pack" : "list");
  const convention = formal.convention ?? (isDynamic && !variadic ? "owned" : "borrowed");
  if (variadic === "list")
    type = knownType(session, holdsPlaces(session, convention, type) ? "VariadicListMem" : "VariadicList", [type]);
  if (variadic === "keywords") type = knownType(session, "KeywordArguments", [type]);
  if (convention === "inout" && (defaultValue || variadic === "pack")) {
    report(session, invalidInoutArgument(formal.span, defaultValue !== undefined));
  }
  const broken: TypedTerm = { term: INVALID_TERM, type: INVALID_TERM };
  return {
    name: name.text,
    span: name.span,
    type,
    convention,
    variadic,
    passing: formal.passing ?? "any",
    defaultValue: defaultValue && once(() => checkTypedTerm(context, defaultValue), broken),
  };
}

/** Whether a variadic argument's elements can be changed, so that its list refers to them. */
function holdsPlaces(session: Session, convention: ast.Convention, element: Term): boolean {
  return (
    convention === "inout" || (convention === "owned" && element.kind === "struct" && !isTrivial(session, element))
  );
}

/** Automatic parameterization: what an argument's type leaves unbound becomes a parameter of the function. */
function parameterize(session: Session, type: Term, owner: ast.Identifier, parameters: Parameter[]): Term {
  if (type.kind !== "struct" || !type.args.includes(UNBOUND)) return type;
  const bindings = new Map<Parameter, Term>();
  for (const [i, original] of parametersOf(session, type.head).entries()) {
    let value = type.args[i];
    if (value === UNBOUND) {
      const name = `${owner.text}.${original.name}`;
      const valueType = substitute(original.type, bindings);
      const added: Parameter = {
        ...original,
        id: freshId(),
        name,
        span: owner.span,
        type: valueType,
        passing: "inferredOnly",
        defaultValue: undefined,
      };
      parameters.push(added);
      value = reference(added);
    }
    bindings.set(original, value);
  }
  return structType(type.head, [...bindings.values()]);
}
