/** Chooses among overloads, and builds the call. */
import { decoratorText, type FunctionDecl, findDecorator } from "../model/declarations.ts";
import { describe, describeSignature } from "../model/describe.ts";
import { substitute } from "../model/substitute.ts";
import { INVALID_TERM, isInvalid, resultOf, select, type Term } from "../model/term.ts";
import { type Expression, evaluate, invalid, isPlace, parameter, sequence } from "../model/typed-tree.ts";
import type { RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { EXACT, LENIENT, type Leniency, planConversion, STRICT } from "./conversions.ts";
import { requireRaising } from "./effects.ts";
import { warnAboutOverlap } from "./exclusivity.ts";
import { adaptiveFork, tuningResult } from "./forks.ts";
import { type Candidate, candidateOf } from "./function-values.ts";
import { lookup } from "./lookup.ts";
import { type Match, matchCandidate } from "./match.ts";
import type { Mismatch } from "./mismatch.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { asTerm, checkType } from "./parameter-expressions.ts";
import { type Context, fail, observeName, report } from "./session.ts";
import { isSynthesized } from "./structs.ts";
import { methodsOf } from "./traits.ts";
import { compareTerms, fold, hasUnbound, isNonmaterializable } from "./types.ts";

export type Choice =
  | Match
  | { readonly kind: "ambiguous"; readonly matches: readonly Match[] }
  | { readonly kind: "none"; readonly mismatches: readonly (readonly [Candidate, Mismatch])[] };

export function chooseOverload(
  context: Context,
  set: FunctionSet,
  args: readonly CallArgument[],
  leniency: Leniency,
): Choice {
  const mismatches: [Candidate, Mismatch][] = [];
  let best: Match[] = [];
  for (const source of set.candidates) {
    const candidate = candidateOf(context.session, source);
    const outcome = matchCandidate(context, set, candidate, args, leniency);
    if ("reason" in outcome) {
      mismatches.push([candidate, outcome]);
      continue;
    }
    const order = best.length === 0 ? -1 : compareMatches(outcome, best[0]);
    if (order < 0) best = [outcome];
    else if (order === 0) best.push(outcome);
  }
  if (best.length === 0) return { kind: "none", mismatches };
  if (best.length === 1) return best[0];
  const callee = adaptiveFork(
    best.map((match) => match.callee),
    set.span,
  );
  return callee ? { ...best[0], callee } : { kind: "ambiguous", matches: best };
}

/** The manual's rules in order, then: instance methods before static ones, `inout` before borrowed, and written initializers before `@value`'s. */
function rank({ cost, candidate }: Match): number[] {
  const { args, parameters } = candidate.signature;
  const decl = declOf(candidate);
  return [
    cost,
    Number(args.some((arg) => arg.variadic)),
    Number(parameters.some((parameter) => parameter.isVariadic)),
    parameters.length,
    Number(decl?.isStatic ?? false),
    -args.filter((arg) => arg.convention === "inout").length,
    Number(decl !== undefined && isSynthesized(decl)),
    // A trait may repeat a method that it inherits.
    decl?.parent?.kind === "trait" ? decl.parent.id : 0,
  ];
}

function compareMatches(a: Match, b: Match): number {
  const theirs = rank(b);
  return rank(a).reduce((order, value, i) => order || value - theirs[i], 0);
}

export function declOf({ source }: Candidate): FunctionDecl | undefined {
  return source.kind === "function" ? source.head : undefined;
}

/** Parameters that cannot be proved equal are accepted only when nothing else fits. */
export function chooseLeniently(context: Context, set: FunctionSet, args: readonly CallArgument[]): Choice {
  const choice = chooseOverload(context, set, args, STRICT);
  return choice.kind === "none" ? chooseOverload(context, set, args, LENIENT) : choice;
}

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
    ? reportNoMatch(context, set, choice.mismatches, span)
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
  return fail(context, "no-initializer", span, `'${name}' has no '__init__', so it cannot be instantiated`, {
    notes:
      type.kind === "struct" ? ["define '__init__', or put @value on the struct to get one that takes each field"] : [],
  });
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
  if (decl && set.name === decl.name) observeName(session, set.span, decl, calleeTerm);
  const tuned = tuningResult(context, match, args, span);
  if (calleeTerm && set.results) bindResults(context, set, match, (i) => tuned ?? resultOf(calleeTerm, i));
  else if (tuned && signature.resultParameters.length === 0) return parameter(tuned, type, span);

  const folds =
    args.some((arg) => isNonmaterializable(arg.value.type)) ||
    isNonmaterializable(type) ||
    decoratorText(findDecorator(decl?.syntax, "always_inline")) === "builtin";
  const term = folds && !args.some((arg) => arg.convention === "inout") ? asTerm(call) : undefined;
  if (term && "key" in term) return parameter(term, type, span);

  if (signature.raises) requireRaising(context, span, `'${set.name}' may raise an error`);
  if (!span.file.isLibrary) warnAboutOverlap(session, args);
  const unusedSelf =
    decl?.isStatic && set.self && set.self.kind !== "parameter" && !isPlace(set.self) ? [evaluate(set.self)] : [];
  return sequence(unusedSelf, call);
}

/** `f[… -> name]()` gives the forward alias `name` its value. */
function bindResults(context: Context, set: FunctionSet, match: Match, resultAt: (index: number) => Term): void {
  const { session } = context;
  const declared = match.candidate.signature.resultParameters;
  const names = set.results ?? [];
  if (names.length !== declared.length) {
    report(
      session,
      "invalid-parameters",
      set.span,
      `'${set.name}' has ${declared.length} result parameter(s), but ${names.length} are named`,
    );
  }
  for (const [i, name] of names.slice(0, declared.length).entries()) {
    const alias = lookup(session, context.scope, name.text);
    if (alias?.kind !== "alias" || alias.syntax.value || !alias.syntax.type) {
      report(
        session,
        "invalid-parameters",
        name.span,
        `a result parameter needs a forward declaration: 'alias ${name.text}: Type'`,
      );
      continue;
    }
    const type = checkType(context, alias.syntax.type);
    const given = substitute(declared[i].type, match.bindings);
    if (compareTerms(session, given, type) === "different") {
      report(
        session,
        "type-mismatch",
        name.span,
        `the result parameter has type '${describe(given)}', but '${name.text}' is a '${describe(type)}'`,
      );
    }
    let term = resultAt(i);
    const earlier = typeof alias.value === "object" ? alias.value.term : undefined;
    for (const { condition, holds } of earlier ? [...(context.body?.guards ?? [])].reverse() : []) {
      term = holds ? select(condition, term, earlier as Term) : select(condition, earlier as Term, term);
    }
    alias.value = { term, type };
  }
}

const MOST_CANDIDATES_SHOWN = 8;

function candidateNote(set: FunctionSet, candidate: Candidate, remark: string): RelatedSpan {
  const decl = declOf(candidate);
  return {
    span: decl?.span ?? set.span,
    label: describeSignature(decl?.name ?? set.name, candidate.signature) + remark,
  };
}

function reportNoMatch(
  context: Context,
  set: FunctionSet,
  mismatches: readonly (readonly [Candidate, Mismatch])[],
  span: Span,
): Expression {
  const isAboutCount = ([, problem]: readonly [Candidate, Mismatch]): boolean =>
    /^it takes \d+ argument|^argument \S+ is missing/.test(problem.reason());
  const near = mismatches.filter((entry) => !isAboutCount(entry));
  const telling = near.length === 1 ? near : mismatches;
  if (telling.length === 1) {
    const [candidate, problem] = telling[0];
    const related = declOf(candidate) ? [candidateNote(set, candidate, "")] : [];
    return fail(context, "invalid-call", problem.span, `invalid call to '${set.name}': ${problem.reason()}`, {
      related,
    });
  }
  const shown = [...near, ...mismatches.filter(isAboutCount)].slice(0, MOST_CANDIDATES_SHOWN);
  return fail(
    context,
    "no-matching-overload",
    span,
    `no overload of '${set.name}' matches this call${near.length > 0 ? `: ${near[0][1].reason()}` : ""}`,
    {
      related: shown.map(([candidate, problem]) => candidateNote(set, candidate, `: ${problem.reason()}`)),
      notes:
        mismatches.length > shown.length
          ? [`${mismatches.length - shown.length} more overloads do not match either`]
          : [],
    },
  );
}

function reportAmbiguity(context: Context, set: FunctionSet, matches: readonly Match[], span: Span): Expression {
  return fail(
    context,
    "ambiguous-call",
    span,
    `ambiguous call to '${set.name}': ${matches.length} overloads match equally well`,
    {
      label: "convert an argument explicitly to choose one",
      related: matches.slice(0, MOST_CANDIDATES_SHOWN).map((match) => candidateNote(set, match.candidate, "")),
    },
  );
}
