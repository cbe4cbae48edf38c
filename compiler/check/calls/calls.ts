/** Builds calls to functions, methods and initializers. */

import { callNotAwaited, noInitializer } from "../../messages/calls.ts";
import { deprecated, unavailable } from "../../messages/outdated.ts";
import type { AliasDecl, FunctionDecl, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { decoratorText, findDecorator } from "../../model/declarations.ts";
import { describe } from "../../model/describe.ts";
import type { FunctionItem } from "../../model/language-items.ts";
import { isItem } from "../../model/language-items.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { hasUnbound, INVALID_TERM, isInvalid, NONE_TYPE, pointerTo, resultOf } from "../../model/term.ts";
import type { Expression, PassedArgument } from "../../model/typed-tree.ts";
import { evaluate, invalid, isPlace, parameter, sequence, someNode } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { spanText } from "../../source/source-file.ts";
import { hasItem, itemFunctions, itemType } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { report } from "../session/session.ts";
import type { Candidate } from "../types/candidates.ts";
import { declOf, openFunction } from "../types/candidates.ts";
import { compareTerms } from "../types/compare.ts";
import { fold } from "../types/fold.ts";
import { can, isBareRegisters, isView } from "../types/lifecycle.ts";
import { methodsOf } from "../types/methods.ts";
import { isNonmaterializable, materializedType } from "../types/structs.ts";
import { asTerm } from "./as-term.ts";
import { reportAmbiguity, reportNoMatch } from "./call-errors.ts";
import { noneLiteral } from "./constants.ts";
import { EXACT, heedsDeprecation, LENIENT, planConversion, STRICT } from "./conversions.ts";
import { verifyExclusiveOrigins } from "./exclusivity.ts";
import { tuningResult } from "./forks.ts";
import { arrangeArguments } from "./interference.ts";
import type { Match } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { isExpression, typeOfValue } from "./operand.ts";
import { type Choice, chooseLeniently, chooseOverload } from "./overloads.ts";
import { raisedByCall } from "./raising.ts";
import { bindResults } from "./result-parameters.ts";
import { explicitCopy } from "./temporaries.ts";
import { takenImplicitly } from "./transfer.ts";

export function callWith(context: Context, set: FunctionSet, args: readonly CallArgument[], span: Span): Expression {
  const choice = chooseLeniently(context, set, args);
  const led = choice.kind === "none" ? chooseByFirstLiteral(context, set, args) : undefined;
  return finishCall(context, set, led ?? choice, args, span);
}

/**
 * A literal adapts to the other arguments. Where it cannot, they may still convert to its own type, as Mojo infers from
 * left to right. Before 1.0, that of a list was a `List`.
 */
function chooseByFirstLiteral(context: Context, set: FunctionSet, args: readonly CallArgument[]): Match | undefined {
  const [first, second] = args;
  const literal = first && typeOfValue(first.value);
  const other = second && typeOfValue(second.value);
  if (!literal || !other || isItem(other, "simd") || !hasItem(context, "origin")) return undefined;
  if (first.value.kind !== "pending" && !isNonmaterializable(literal)) return undefined;
  const type = isItem(literal, "array")
    ? itemType(context, "list", [literal.args[0]])
    : materializedType(context.session, literal);
  const plan = planConversion(context, first.value, type, STRICT);
  if (!plan || !planConversion(context, second.value, type, STRICT)) return undefined;
  const choice = chooseOverload(context, set, args.with(0, { ...first, value: plan.build() }), STRICT);
  return choice.kind === "match" ? choice : undefined;
}

export function finishCall(
  context: Context,
  set: FunctionSet,
  choice: Choice,
  args: readonly CallArgument[],
  span: Span,
): Expression {
  if (choice.kind === "match") {
    if (context.session.project.observations) observeKeywords(context, set, choice.candidate, args);
    return buildCall(context, set, choice, span);
  }
  const isBroken = ({ value }: CallArgument): boolean => isInvalid(typeOfValue(value) ?? NONE_TYPE);
  if ([...args, ...(set.parameters ?? [])].some(isBroken) || (set.self && isInvalid(set.self.type)))
    return invalid(span);
  // That a signature needs itself has been reported, and what stands in for it fits no call.
  const { headings } = context.session.answers;
  if (set.candidates.some((source) => source.kind === "function" && headings.isInProgress(source.head)))
    return invalid(span);
  return choice.kind === "none"
    ? reportNoMatch(context, set, args, choice.mismatches, span)
    : reportAmbiguity(context, set, choice.matches, span);
}

function observeKeywords(
  { session }: Context,
  set: FunctionSet,
  candidate: Candidate,
  args: readonly CallArgument[],
): void {
  for (const { keyword } of args) {
    const argument = candidate.signature.args.find(({ name }) => name === keyword?.text);
    if (keyword && argument) observeName(session, keyword.span, { kind: "argument", argument });
  }
  for (const { keyword } of set.parameters ?? []) {
    const declared = candidate.parameters.findLast(({ name }) => name === keyword?.text);
    if (keyword && declared) observeName(session, keyword.span, { kind: "parameter", parameter: declared });
  }
}

export function methodSet(context: Context, self: Expression, name: string, span: Span): FunctionSet {
  return { kind: "functions", name, span, candidates: methodsOf(context, self.type, name), self };
}

/** Undefined if the type has no method of that name. */
export function callMethod(
  context: Context,
  self: Expression,
  name: string,
  args: readonly CallArgument[],
  span: Span,
): Expression | undefined {
  if (self.type.kind === "invalid") return invalid(span);
  const set = methodSet(context, self, name, span);
  return set.candidates.length === 0 ? undefined : callWith(context, set, args, span);
}

export function initializersOf(context: Context, type: Term, span: Span): FunctionSet {
  const name = type.kind === "struct" && !isItem(type, "simd") ? type.head.name : describe(type);
  return { kind: "functions", name, span, candidates: methodsOf(context, type, "__init__"), constructs: type };
}

/** `T(args)`. With one argument that is already a `T`, and no initializer made for that, it is a copy. */
export function callConstructor(
  context: Context,
  type: Term,
  args: readonly CallArgument[],
  span: Span,
  nameSpan: Span = span,
): Expression {
  if (isInvalid(type)) return invalid(span);
  if (type === NONE_TYPE && args.length === 0) return noneLiteral(span);
  const set = initializersOf(context, type, nameSpan);
  const only = args.length === 1 && !args[0].keyword && !args[0].position ? args[0].value : undefined;
  if (only && isExpression(only)) {
    const isSame = hasUnbound(type)
      ? only.type.head === type.head
      : compareTerms(context.session, only.type, type) === "equal";
    const exact = isSame ? chooseOverload(context, set, args, EXACT) : undefined;
    const first = exact?.kind === "match" ? exact.candidate.signature.args[0] : undefined;
    const isMadeForIt = first !== undefined && first.type.head === type.head && !first.variadic;
    const isCopy =
      isSame && !isMadeForIt && (!hasUnbound(type) || !first || first.variadic || !hasItem(context, "anyType"));
    if (isCopy && (!first || !isPlace(only) || can(context, only.type, "copy"))) return { ...explicitCopy(only), span };
  }
  // The literal is of that type already, whichever other initializers could take it.
  const takesLiterals =
    only?.kind === "pending" && type.kind === "struct" && findDecorator(type.head.syntax, "__takes_literals");
  const literal = takesLiterals ? only.plan(type, LENIENT) : undefined;
  if (literal) return literal.build();
  const choice = chooseLeniently(context, set, args);
  const converted =
    choice.kind === "none" && only && !hasUnbound(type)
      ? planConversion(context, only, type, { constructs: false, rebinds: true })?.build()
      : undefined;
  if (converted) return { ...explicitCopy(converted), span };
  const hasOwn = set.candidates.some((source) => source.kind === "function" && source.head.lifecycle === "init");
  return hasOwn || choice.kind === "match"
    ? finishCall(context, set, choice, args, span)
    : fail(context, noInitializer(span, set.name, type));
}

/** The functions that fill a role of the language. */
export function itemSet(context: Context, item: FunctionItem, name: string, span: Span): FunctionSet {
  const candidates = itemFunctions(context, item).map((decl) => openFunction(context.session, decl));
  return { kind: "functions", name, span, candidates };
}

export function resultTypeOf({ session }: Context, { candidate, bindings }: Match): Term {
  return fold(session, substitute(candidate.signature.result, bindings));
}

export function buildCall(context: Context, set: FunctionSet, match: Match, span: Span): Expression {
  const { session } = context;
  const { candidate, bindings, callee: calleeTerm } = match;
  const { signature, source } = candidate;
  const decl = declOf(candidate);
  const given = match
    .buildArguments()
    .map((arg) => (arg.convention === "own" ? { ...arg, value: ownedArgument(context, decl, arg.value) } : arg));
  const type = resultTypeOf(context, match);
  // An operator or a conversion calls a function whose name is not written there.
  if (decl && session.project.observations && spanText(set.span) === decl.name)
    observeName(session, set.span, decl, calleeTerm);
  if (decl) noteUse(context, decl, set.span);
  if (findDecorator(decl?.syntax, "__async") && !set.isAwaited) report(session, callNotAwaited(span, set.name));
  const tuned = tuningResult(context, match, given, span);
  if (calleeTerm && set.results) bindResults(context, set, match, (i) => tuned ?? resultOf(calleeTerm, i));
  else if (tuned && signature.resultParameters.length === 0) return parameter(tuned, type, span);

  // A direct callee's type is never asked for: the instance's own signature decides how it is called.
  const callee = calleeTerm ? parameter(calleeTerm, INVALID_TERM, set.span) : (source as Expression);
  const term = folds(context, decl, given, type)
    ? asTerm({ kind: "call", type, span, callee, args: given })
    : undefined;
  if (term && "key" in term) return parameter(term, type, span);

  const raised = raisedByCall(context, fold(session, substitute(signature.raises, bindings)), span, set.name);
  const lies = signature.resultOrigin && fold(session, substitute(signature.resultOrigin, bindings));
  if (given.length > 1 && decl && !decl.span.file.isLibrary) verifyExclusiveOrigins(context, signature, given);
  const hasReceiver = set.self !== undefined && !decl?.isStatic;
  const resultRefers = lies !== undefined || set.givesPlace === true || isView(session, type);
  const { before, args, order } = arrangeArguments(context, given, match.order(), hasReceiver, resultRefers);
  if (decl?.isStatic && set.self && !context.isParameter && set.self.kind !== "parameter" && !isPlace(set.self))
    before.unshift(evaluate(set.self));
  const call = sequence(before, {
    kind: "call",
    type: lies ? pointerTo(type) : type,
    span,
    callee,
    args,
    order,
    raised,
    resultRefers,
  });
  return lies ? { kind: "dereference", type, span, pointer: call, mode: "live", origin: lies } : call;
}

/** The library marks `@__takes_bits` what writes a value through a pointer. */
function ownedArgument(context: Context, callee: FunctionDecl | undefined, value: Expression): Expression {
  const takesBits = findDecorator(callee?.syntax, "__takes_bits") && isBareRegisters(context.session, value.type);
  return takesBits ? explicitCopy(value) : takenImplicitly(context, value);
}

/** Whether the call is made at compile time if its arguments allow. */
function folds(
  context: Context,
  decl: FunctionDecl | undefined,
  args: readonly PassedArgument[],
  result: Term,
): boolean {
  if (args.some(({ convention }) => convention === "mutate" || convention === "refer")) return false;
  // A string literal needs no computing to exist at run time.
  const isOnlyThere = (type: Term): boolean => isNonmaterializable(type) && !isItem(type, "stringLiteral");
  if (isOnlyThere(result)) return true;
  const isBuiltin = decoratorText(findDecorator(decl?.syntax, "always_inline")) === "builtin";
  if (!isBuiltin && !args.some(({ value }) => isOnlyThere(value.type))) return false;
  // A call among the arguments could be made at compile time too, but may have effects.
  const makesCall = ({ value }: PassedArgument): boolean => someNode(value, ({ kind }) => kind === "call");
  return context.isParameter || !isBuiltin || !args.some(makesCall);
}

/** Records that the code names the declaration, and objects if that is deprecated or unavailable. */
export function noteUse(context: Context, decl: FunctionDecl | StructDecl | TraitDecl | AliasDecl, span: Span): void {
  if (span.file.isLibrary) return;
  if (decl.kind === "function") context.body?.findings.callees.add(decl);
  const notice = findDecorator(decl.syntax, "deprecated");
  if (notice && heedsDeprecation(context, decl)) report(context.session, deprecated(span, decl.name, notice));
  const refusal = findDecorator(decl.syntax, "unavailable");
  if (refusal) report(context.session, unavailable(span, decl.name, refusal));
}
