/** Builds calls to functions, methods and initializers. */

import { noInitializer } from "../messages/calls.ts";
import { decoratorText, findDecorator } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { substitute } from "../model/substitute.ts";
import { INVALID_TERM, isInvalid, resultOf, type Term } from "../model/term.ts";
import { type Expression, evaluate, invalid, isPlace, parameter, sequence } from "../model/typed-tree.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { asTerm } from "./as-term.ts";
import { reportAmbiguity, reportNoMatch } from "./call-errors.ts";
import { EXACT, planConversion } from "./conversions.ts";
import { requireRaising } from "./effects.ts";
import { warnAboutOverlap } from "./exclusivity.ts";
import { tuningResult } from "./forks.ts";
import type { Candidate } from "./function-values.ts";
import type { Match } from "./match.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { type Choice, chooseLeniently, chooseOverload, declOf } from "./overloads.ts";
import { bindResults } from "./result-parameters.ts";
import { type Context, fail, observeName } from "./session.ts";
import { methodsOf } from "./traits.ts";
import { compareTerms, fold, hasUnbound, isNonmaterializable } from "./types.ts";

export function callWith(context: Context, set: FunctionSet, args: readonly CallArgument[], span: Span): Expression {
  return finishCall(context, set, chooseLeniently(context, set, args), args, span);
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
  const isBroken = ({ value }: CallArgument): boolean => value.kind !== "functions" && isInvalid(value.type);
  if ([...args, ...(set.parameters ?? [])].some(isBroken) || (set.self && isInvalid(set.self.type)))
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
  return { kind: "functions", name, span, candidates: methodsOf(context.session, self.type, name), self };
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

/** `T(args)`. With one argument that is already a `T`, and no initializer made for that, it is a copy. */
export function callConstructor(
  context: Context,
  type: Term,
  args: readonly CallArgument[],
  span: Span,
  nameSpan: Span = span,
): Expression {
  if (isInvalid(type)) return invalid(span);
  const name = type.kind === "struct" ? type.head.name : describe(type);
  const set: FunctionSet = {
    kind: "functions",
    name,
    span: nameSpan,
    constructs: type,
    candidates: methodsOf(context.session, type, "__init__"),
  };
  const only = args.length === 1 && !args[0].keyword && !args[0].position ? args[0].value : undefined;
  if (only && only.kind !== "functions") {
    const isSame = hasUnbound(type)
      ? only.type.head === type.head
      : compareTerms(context.session, only.type, type) === "equal";
    const exact = isSame ? chooseOverload(context, set, args, EXACT) : undefined;
    const isMadeForIt =
      exact?.kind === "match" &&
      exact.candidate.signature.args[0].type.head === type.head &&
      !exact.candidate.signature.args[0].variadic;
    if (isSame && !isMadeForIt) return { kind: "copy", type: only.type, span, value: only };
  }
  const choice = chooseLeniently(context, set, args);
  const converted =
    choice.kind === "none" && only && !hasUnbound(type)
      ? planConversion(context, only, type, { constructs: false, rebinds: true })?.build()
      : undefined;
  if (converted) return { kind: "copy", type, span, value: converted };
  if (set.candidates.length > 0) return finishCall(context, set, choice, args, span);
  return fail(context, noInitializer(span, name, type));
}

export function resultTypeOf({ session }: Context, { candidate, bindings }: Match): Term {
  return fold(session, substitute(candidate.signature.result, bindings));
}

export function buildCall(context: Context, set: FunctionSet, match: Match, span: Span): Expression {
  const { session } = context;
  const { signature, source } = match.candidate;
  const decl = declOf(match.candidate);
  const args = match.buildArguments();
  const type = resultTypeOf(context, match);
  const calleeTerm = match.callee;
  // A direct callee's type is never asked for: the instance's own signature decides how it is called.
  const callee = calleeTerm ? parameter(calleeTerm, INVALID_TERM, set.span) : (source as Expression);
  const call: Expression = { kind: "call", type, span, callee, args, raises: signature.raises };
  // An operator or a conversion calls a function whose name is not written there.
  if (decl && session.project.observations && spanText(set.span) === decl.name)
    observeName(session, set.span, decl, calleeTerm);
  const tuned = tuningResult(context, match, args, span);
  if (calleeTerm && set.results) bindResults(context, set, match, (i) => tuned ?? resultOf(calleeTerm, i));
  else if (tuned && signature.resultParameters.length === 0) return parameter(tuned, type, span);

  const folds =
    args.some((arg) => isNonmaterializable(arg.value.type)) ||
    isNonmaterializable(type) ||
    decoratorText(findDecorator(decl?.syntax, "always_inline")) === "builtin";
  const term = folds && !args.some((arg) => arg.convention === "inout") ? asTerm(call) : undefined;
  if (term && "key" in term) return parameter(term, type, span);

  if (signature.raises) requireRaising(context, span, set.name);
  if (!span.file.isLibrary) warnAboutOverlap(session, args);
  const unusedSelf =
    decl?.isStatic && set.self && set.self.kind !== "parameter" && !isPlace(set.self) ? [evaluate(set.self)] : [];
  return sequence(unusedSelf, call);
}
