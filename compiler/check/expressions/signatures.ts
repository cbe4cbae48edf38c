/** Resolves the signatures of functions and function types. */

import { argumentWithoutType, invalidInoutArgument } from "../../messages/declarations.ts";
import type { FunctionDecl, ModuleDecl } from "../../model/declarations.ts";
import { findDecorator, isInitializer } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import type { Argument, ClosureKind, Convention, Parameter, Signature, TypedTerm } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { INVALID_TERM, isMetatype, isRaw, NEVER_TYPE, NONE_TYPE, partsOfBound, rawType } from "../../model/term.ts";
import { makeVariable } from "../../model/variables.ts";
import type * as ast from "../../syntax/ast.ts";
import { walk } from "../../syntax/walk.ts";
import { toTerm } from "../calls/as-term.ts";
import { tryConvert } from "../calls/conversions.ts";
import { isExpression } from "../calls/operand.ts";
import { isNumberLiteral, openLiteralType } from "../calls/valued-literals.ts";
import { addName } from "../resolve/declare.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { Context, InScope } from "../session/context.ts";
import { inNewScope, parameterContext, rulesOf } from "../session/context.ts";
import { once } from "../session/memo.ts";
import type { Heading } from "../session/queries.ts";
import { type FunctionSyntax, report } from "../session/session.ts";
import { factOf } from "../session/syntax-facts.ts";
import { isTrivial } from "../types/lifecycle.ts";
import { selfType } from "../types/structs.ts";
import { isTakenApart } from "./disabled-destructors.ts";
import { checkValue, toExpression } from "./expressions.ts";
import { checkOrigins, isTypeOf } from "./intrinsics.ts";
import { checkConstraints, checkType, checkValueType } from "./parameter-expressions.ts";
import { declareParameters, hiddenOrigin, makeParameter, parameterize, withAliasBounds } from "./parameters.ts";
import { verifyMethod } from "./verify-methods.ts";

const CONVENTIONS: Readonly<Record<ast.Convention, Convention>> = {
  borrowed: "read",
  inout: "mutate",
  owned: "own",
  deinit: "own",
  ref: "refer",
  out: "own",
};

/** Whether it may raise, owns copies of its arguments, and takes what has no type as an `object`. */
export function isDynamic(context: InScope, { keyword }: ast.Signature): boolean {
  return keyword === "def" && rulesOf(context).def === "dynamic";
}

/** An initializer either fills in its `self` or, in a register-passable struct, returns the value. */
export function initializesSelf(decl: FunctionDecl): boolean {
  const result = decl.syntax?.signature.result;
  return isInitializer(decl.lifecycle) && (result === undefined || result.kind === "none");
}

/** Expects the context to have a scope of its own. `decl` is undefined for a function type. */
export function resolveHeading(outer: Context, syntax: ast.Signature, decl?: FunctionDecl): Heading {
  const { session } = outer;
  const parameters = declareParameters(outer, syntax.parameters);
  const resultParameters = syntax.resultParameters.map((formal) => makeParameter(outer, formal, []));
  // The types of the arguments may rest on a clause, and a clause may name an argument.
  const late = syntax.constraints.filter(({ condition }) => namesAny(condition, syntax.args));
  const constraints = checkConstraints(
    outer,
    syntax.constraints.filter((clause) => !late.includes(clause)),
  );
  const context = inNewScope(outer);
  const owner = decl?.parent && decl.parent.kind !== "function" ? selfType(session, decl.parent) : undefined;
  const buildsSelf = decl !== undefined && initializesSelf(decl);
  const isResult = (formal: ast.Formal, i: number): boolean => (buildsSelf ? i === 0 : formal.convention === "out");
  const args: Argument[] = [];
  for (const [i, formal] of syntax.args.entries()) {
    if (isResult(formal, i)) continue;
    const isSelf = i === 0 && (!decl?.isStatic || (decl.lifecycle !== undefined && decl.lifecycle !== "init"));
    const isUntyped = takesObjects(context, syntax) && !(isSelf && owner) && (decl?.lifecycle ?? "init") === "init";
    const dismantles =
      formal.convention === "deinit" ||
      (formal.convention === "owned" && ofBody(decl, ({ body }) => isTakenApart(body, formal.name.text))) ||
      (args.length === 0 && (decl?.lifecycle === "destroy" || decl?.lifecycle === "move"));
    const argument = resolveArgument(context, formal, {
      decl,
      parameters,
      isUntyped,
      dismantles,
      impliedType: isSelf ? owner : undefined,
    });
    if (argument.name !== "")
      addName(session, context.scope.names, formal.name, { kind: "variable", variable: argument.variable });
    args.push(argument);
  }
  constraints.push(...checkConstraints(context, late));
  outer.scope.assumptions.push(...context.scope.assumptions);

  const named = syntax.args.find(isResult);
  const annotation = named ? named.type : syntax.result;
  const written = annotation && checkValueType(context, annotation);
  const builds =
    owner && isInitializer(decl?.lifecycle) && !(named && written && hasItem(context, "origin")) ? owner : undefined;
  const result = builds ?? written ?? impliedResult(context, syntax, decl);
  const isParameterClosure = decl?.parent?.kind === "function" && findDecorator(decl.syntax, "parameter") !== undefined;
  const signature: Signature = {
    keyword: syntax.keyword,
    parameters,
    resultParameters,
    args,
    result,
    resultOrigin: syntax.resultOrigins && checkOrigins(context, syntax.resultOrigins),
    // Copying, moving and destroying happen implicitly, where nothing could catch an error.
    raises: (decl?.lifecycle ?? "init") === "init" ? errorTypeOf(context, syntax) : NEVER_TYPE,
    closure: decl ? (isParameterClosure ? "capturing" : "thin") : closureKindOf(context, syntax),
    constraints,
  };
  const name = named?.name ?? (buildsSelf ? { text: "self", span: decl.span } : undefined);
  const namedResult = decl && name && makeVariable(decl, "result", name.text, name.span, result, { startsEmpty: true });
  if (decl && owner) verifyMethod(context, decl, signature, owner, named ? undefined : written);
  return { signature, scope: outer.scope, namedResult };
}

function namesAny(syntax: ast.Expression, formals: readonly ast.Formal[]): boolean {
  let found = false;
  walk([{ kind: "expression", span: syntax.span, value: syntax }], (node) => {
    found ||= node.kind === "name" && formals.some(({ name }) => name.text === node.name);
  });
  return found;
}

/** What the body may raise. */
export function errorTypeOf(context: Context, syntax: ast.Signature): Term {
  if (syntax.errorType) return checkValueType(context, syntax.errorType);
  return syntax.raises || (syntax.keyword === "def" && rulesOf(context).def !== "plain")
    ? itemType(context, "error")
    : NEVER_TYPE;
}

function closureKindOf(context: Context, { escaping, capturing, thin, keyword }: ast.Signature): ClosureKind {
  if (escaping || capturing) return escaping ? "escaping" : "capturing";
  return !thin && keyword === "def" && rulesOf(context).defTypes === "traits" ? "trait" : "thin";
}

/** Whether what it leaves untyped is an `object`. */
export function takesObjects(context: InScope, { keyword }: ast.Signature): boolean {
  return keyword === "def" && rulesOf(context).def !== "plain" && hasItem(context, "object");
}

/** A program does not pay for `object` where nobody can tell that a result is one, as with that of `main`. */
function impliedResult(context: Context, syntax: ast.Signature, decl: FunctionDecl | undefined): Term {
  if (!takesObjects(context, syntax) || decl?.lifecycle) return NONE_TYPE;
  const isMain = decl?.name === "main" && !decl.parent;
  const isSeen = isDynamic(context, syntax) || (decl !== undefined && !decl.parent && dealsInObjects(decl));
  return (isSeen && !isMain) || ofBody(decl, returnsValue) ? itemType(context, "object") : NONE_TYPE;
}

function ofBody(decl: FunctionDecl | undefined, question: (syntax: FunctionSyntax) => boolean): boolean {
  return decl?.syntax !== undefined && factOf(decl.syntax, question);
}

function returnsValue({ body }: FunctionSyntax): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= node.kind === "return" && node.value !== undefined && node.value.kind !== "none";
    return node.kind !== "function";
  });
  return found;
}

/** Whether it has an argument without a type, or its module has a function type that gives an `object`. */
function dealsInObjects({ syntax, scope }: FunctionDecl): boolean {
  return syntax?.signature.args.some(({ type }) => !type) || factOf(scope.module, namesObjectResult);
}

function namesObjectResult({ syntax }: ModuleDecl): boolean {
  let found = false;
  walk(syntax?.cells.flatMap(({ body }) => body) ?? [], (node) => {
    const result = node.kind === "functionType" ? node.signature.result : undefined;
    found ||= result?.kind === "name" && result.name === "object";
  });
  return found;
}

interface ArgumentSetting {
  readonly decl: FunctionDecl | undefined;
  /** Takes the hidden ones. */
  readonly parameters: Parameter[];
  /** It is an `object`, and owned in a dynamic function, unless it says otherwise. */
  readonly isUntyped: boolean;
  readonly dismantles: boolean;
  readonly impliedType: Term | undefined;
}

function resolveArgument(context: Context, formal: ast.Formal, setting: ArgumentSetting): Argument {
  const { session } = context;
  const { name, defaultValue } = formal;
  const { parameters, isUntyped } = setting;
  const written = formal.type
    ? checkArgumentType(context, formal.type)
    : (setting.impliedType ?? (isUntyped ? itemType(context, "object") : undefined));
  if (!written) report(session, argumentWithoutType(name));
  // Text needs a function for each literal only where that asks for its type.
  const asksForText =
    written &&
    isItem(written, "stringLiteral") &&
    !formal.variadic &&
    !name.span.file.isLibrary &&
    ofBody(setting.decl, (syntax) => asksTypeOf(syntax, name.text));
  const exact = asksForText ? openLiteralType(context, written) : undefined;
  const element = parameterize(context, exact ?? written ?? INVALID_TERM, name, parameters);
  const variadic =
    formal.variadic && (formal.variadic === "keyword" ? "keywords" : isRaw(element, "pack") ? "pack" : "list");
  const isOwnedKeywords = variadic === "keywords" && hasItem(context, "keywordDict");
  const convention = formal.convention
    ? CONVENTIONS[formal.convention]
    : (isUntyped && !variadic && rulesOf(context).def === "dynamic") || isOwnedKeywords
      ? "own"
      : "read";
  const type = variadic ? gatheredType(context, variadic, convention, element) : element;
  if (convention === "mutate" && (defaultValue || isRaw(type, "pack")))
    report(session, invalidInoutArgument(formal.span, defaultValue !== undefined));
  const specified = formal.origins?.filter((spec) => !(spec.kind === "name" && spec.name === "_")) ?? [];
  const lies =
    convention !== "refer"
      ? undefined
      : specified.length > 0
        ? checkOrigins(context, specified)
        : hiddenOrigin(context, name, parameters);
  // A list or pack of places to change is not read-only itself.
  const isOwn =
    isOwnedKeywords ||
    convention === "mutate" ||
    (convention === "own" && !isItem(type, "variadicList") && !isItem(type, "keywordArguments"));
  const role = variadic
    ? isOwn
      ? "own"
      : "read"
    : setting.dismantles && convention === "own"
      ? "dismantle"
      : convention;
  const keywordSpan = !formal.convention && !variadic ? formal.span : undefined;
  const broken: TypedTerm = { term: INVALID_TERM, type: INVALID_TERM };
  return {
    name: name.text,
    span: name.span,
    type,
    convention,
    origin: lies,
    variable: makeVariable(setting.decl ?? context.fn, role, name.text, name.span, type, {
      origin: variadic ? undefined : lies,
      keywordSpan,
    }),
    variadic,
    passing: formal.passing === "inferred" ? "any" : (formal.passing ?? "any"),
    defaultValue: defaultValue && once(() => checkDefaultValue(context, defaultValue, type), broken),
    defaultSpan: defaultValue?.span,
  };
}

function asksTypeOf(syntax: FunctionSyntax, name: string): boolean {
  let found = false;
  walk([syntax], (node) => {
    const operand =
      node.kind === "call" && node.callee.kind === "name" && isTypeOf(node.callee.name)
        ? node.args[0]?.value
        : undefined;
    found ||= operand?.kind === "name" && operand.name === name;
  });
  return found;
}

/** A function trait for a type is short for `Some[…]` of it. */
function checkArgumentType(context: Context, syntax: ast.Expression): Term {
  const type = checkType(context, syntax, "partial");
  // A number literal has no form at run time, so a program's function takes it in the type.
  if (isNumberLiteral(type) && !syntax.span.file.isLibrary) return openLiteralType(context, type) ?? type;
  if (!isMetatype(type)) return withAliasBounds(context, syntax, type);
  return partsOfBound(type).some(({ kind }) => kind === "functionType")
    ? rawType("some", [type])
    : checkValueType(context, syntax, "partial");
}

function checkDefaultValue(outer: Context, syntax: ast.Expression, type: Term): TypedTerm {
  const context = parameterContext(outer);
  const given = checkValue(context, syntax);
  const value = isExpression(given) ? given : (tryConvert(context, given, type) ?? toExpression(context, given));
  return { term: toTerm(context, value), type: value.type };
}

/** The type that a variadic argument has inside the function. */
function gatheredType(context: Context, variadic: Argument["variadic"], convention: Convention, element: Term): Term {
  if (variadic === "keywords")
    return itemType(context, hasItem(context, "keywordDict") ? "keywordDict" : "keywordArguments", [element]);
  if (variadic === "pack")
    return hasItem(context, "variadicPack")
      ? itemType(context, convention === "own" ? "tuple" : "variadicPack", element.args)
      : element;
  if (convention === "own" && hasItem(context, "variadicOwned")) return itemType(context, "variadicOwned", [element]);
  const holdsPlaces =
    convention === "mutate" ||
    (convention === "own" && element.kind === "struct" && !isTrivial(context.session, element));
  return itemType(context, holdsPlaces ? "variadicPlaces" : "variadicList", [element]);
}
