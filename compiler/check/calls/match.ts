/** Matches one candidate against a call. Trying has no effects: only `buildArguments` makes code or reports. */

import type { Mismatch } from "../../messages/forms.ts";
import { argumentTypeMismatch, buildsAnotherType, inoutTypeMismatch } from "../../messages/mismatches.ts";
import { originMismatch } from "../../messages/references.ts";
import { boundNotMet } from "../../messages/traits.ts";
import { findDecorator } from "../../model/declarations.ts";
import { UNTRACKED } from "../../model/origins.ts";
import type { Argument, Signature, TypedTerm } from "../../model/signatures.ts";
import { lendsArgument, passingConvention } from "../../model/signatures.ts";
import type { Bindings } from "../../model/substitute.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term } from "../../model/term.ts";
import { mentionsAny, traitType } from "../../model/term.ts";
import type { Expression, PassedArgument } from "../../model/typed-tree.ts";
import { isPlace, parameter, someNode } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import { prove } from "../types/assumptions.ts";
import type { Candidate } from "../types/candidates.ts";
import { calleeOf, declOf } from "../types/candidates.ts";
import { compareTerms, covers, isOrigin } from "../types/compare.ts";
import { conformanceOf, nonconformance } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import type { Inference } from "../types/inference.ts";
import { startInference, valuesOf } from "../types/inference.ts";
import { can } from "../types/lifecycle.ts";
import { isNonmaterializable, materializedType, selfType } from "../types/structs.ts";
import { assignArguments, isSpread } from "./call-arguments.ts";
import { narrowedSelf, resolveParameters } from "./call-parameters.ts";
import type { Conversion, Leniency } from "./conversions.ts";
import {
  convert,
  givenOf,
  LENIENT,
  MATERIALIZATION_COST,
  materialize,
  planConversion,
  retyped,
  tryConvert,
} from "./conversions.ts";
import { verifyConstraints } from "./explicit-parameters.ts";
import { reachOf } from "./interference.ts";
import type { CallArgument, FunctionSet, Value } from "./operand.ts";
import { isExpression, typeOfValue } from "./operand.ts";
import { originOf, withPlace } from "./place-origins.ts";
import { isWritable } from "./places.ts";
import { planVariadic } from "./variadics.ts";

export interface Match {
  readonly kind: "match";
  readonly candidate: Candidate;
  /** Undefined for a run-time function value. */
  readonly callee: Term | undefined;
  readonly bindings: Bindings;
  readonly cost: number;
  /**
   * How many arguments are passed against their grain: a place to be owned, or a temporary to be borrowed. A place
   * that cannot be copied outweighs the rest.
   */
  readonly conventionMisses: number;
  /** The indices of the arguments, as they are written. */
  readonly order: () => number[];
  /** Converted, but a place to change is not yet made ready for that. */
  readonly buildArguments: () => PassedArgument[];
}

/** High enough to lose to any overload that fits, and still a match, so that the error can say what is immutable. */
const IMMUTABLE_COST = 1_000_000;

export function matchCandidate(
  context: Context,
  set: FunctionSet,
  candidate: Candidate,
  given: readonly CallArgument[],
  leniency: Leniency,
): Match | Mismatch {
  const { signature, source } = candidate;
  const self = source.kind === "function" && source.head.isStatic ? undefined : set.self;
  const all = self ? [{ value: self }, ...given] : given;
  const written = assignArguments(signature.args, all, self ? 1 : 0, set.span);
  if ("reason" in written) return written;

  const inference = startInference(candidate.parameters, candidate.values);
  const assigned = written.map((args, i) =>
    withPlaces(context, inference, signature, signature.args[i], args, leniency),
  );
  let cost = 0;
  if (inference.open.size > 0 || set.parameters) {
    const outcome = resolveParameters(context, set, inference, candidate, assigned, leniency);
    if (typeof outcome !== "number") return outcome;
    cost = outcome;
  }
  const { bindings } = inference;
  const unmet = verifyCandidate(context, candidate, bindings, leniency, set.span);
  if (unmet) return unmet;

  const builders: (() => Expression)[] = [];
  let conventionMisses = 0;
  for (const [i, formal] of signature.args.entries()) {
    const plan = planArgument(
      context,
      formal,
      assigned[i],
      bindings,
      i === 0 && self ? { ...leniency, constructs: false } : leniency,
      set.span,
    );
    if ("reason" in plan) return plan;
    cost += plan.cost;
    builders.push(plan.build);
    const [value] = written[i].map((arg) => arg.value);
    // A literal that was given a place has been converted already.
    if (value && isExpression(value) && typeOfValue(assigned[i][0].value) !== value.type) cost += MATERIALIZATION_COST;
    // A field cannot be taken out of a temporary, any more than out of a variable.
    const staysPut = value && isExpression(value) ? isPlace(value) || value.kind === "field" : undefined;
    if (staysPut !== (formal.convention === "own")) continue;
    const needsCopy = staysPut && isExpression(value) && !can(context, value.type, "implicitCopy");
    conventionMisses += needsCopy ? all.length : 1;
  }
  const positionOf = (i: number): number =>
    written[i][0] ? all.findIndex(({ value }) => value === written[i][0].value) : all.length;
  return {
    kind: "match",
    candidate,
    callee: calleeOf(candidate, valuesOf(inference, candidate.parameters)),
    bindings,
    cost,
    conventionMisses,
    order: () => {
      const indices = signature.args.map((_, i) => i);
      const late = all.map((_, position) => isTransferredLast(context, all, position));
      const turnOf = (i: number): number => positionOf(i) + (late[positionOf(i)] ? all.length + 1 : 0);
      return given.some(isOutOfTurn) || late.includes(true) ? indices.sort((a, b) => turnOf(a) - turnOf(b)) : indices;
    },
    buildArguments: () =>
      signature.args.map((formal, i) => {
        const convention = passingConvention(formal);
        const isLent = convention === "read" && lendsArgument(signature, formal);
        return { value: builders[i](), convention: isLent ? "refer" : convention };
      }),
  };
}

function isOutOfTurn({ keyword, position }: CallArgument): boolean {
  return keyword !== undefined || position !== undefined;
}

/** In today's Mojo `x^` takes effect at the call, so the arguments after it may still compute with `x`. */
function isTransferredLast(context: Context, args: readonly CallArgument[], position: number): boolean {
  const { value } = args[position];
  if (value.kind !== "transfer" || rulesOf(context).abilities !== "traits") return false;
  const [loan] = reachOf(value.place);
  const readsIt = ({ value: later }: CallArgument): boolean =>
    isExpression(later) && someNode(later, (node) => node.kind === "variable" && node.variable === loan?.variable);
  return args.slice(position + 1).some(readsIt);
}

/** Gives a place to each value that the call may go on referring to, and binds the origin of one that it lends out. */
function withPlaces(
  context: Context,
  inference: Inference,
  signature: Signature,
  formal: Argument,
  args: CallArgument[],
  { rebinds }: Leniency,
): CallArgument[] {
  const isLent = !formal.variadic && lendsArgument(signature, formal);
  const isReferred = formal.convention === "refer" || (isLent && formal.convention !== "own");
  const wanted = formal.variadic ? formal.type.args[0] : formal.type;
  const takesOrigin = wanted.kind === "struct" && wanted.args.some((arg) => arg.kind === "reference" && isOrigin(arg));
  if (!isLent && !isReferred && !takesOrigin) return args;
  const type = substitute(wanted, inference.bindings);
  return args.map((arg) => {
    const { value } = arg;
    if (value.kind === "functions") return arg;
    const hasNoNatural = (): boolean =>
      value.kind === "pending" && !(value.naturalType && value.plan(value.naturalType, LENIENT));
    if (mentionsAny(type, inference.open) && hasNoNatural()) return arg;
    // A view is made by a conversion, which refers to what it is given.
    if (!isReferred && (!mentionsAny(type, inference.open) || typeOfValue(value)?.head === type.head)) {
      if (isLent) inference.bindings.set(formal.variable, UNTRACKED);
      return arg;
    }
    const needsType =
      !isExpression(value) || (isReferred && isNonmaterializable(value.type) && value.type.key !== type.key);
    // A literal says what the type leaves open, as `[1, 2]` does for `List[T]`.
    if (isReferred && value.kind === "pending" && type.kind === "struct") value.infer?.(inference, type);
    const known = substitute(type, inference.bindings);
    // A conversion of last resort may warn, so it is not made for a candidate while another may still fit.
    const converts = needsType && !mentionsAny(known, inference.open);
    const typed = converts ? tryConvert(context, value, known, { constructs: true, rebinds }) : undefined;
    const natural = isExpression(value) ? value : typed || hasNoNatural() ? undefined : value.natural();
    const held = typed ?? (natural && needsType ? materialize(context, natural) : natural);
    if (!held) return arg;
    const place = withPlace(context, held);
    if (isLent) inference.bindings.set(formal.variable, originOf(place) ?? UNTRACKED);
    return { ...arg, value: place };
  });
}

/** What a candidate asks of its parameters, beyond their bounds. */
function verifyCandidate(
  context: Context,
  candidate: Candidate,
  bindings: Bindings,
  leniency: Leniency,
  at: Span,
): Mismatch | undefined {
  const { signature, values } = candidate;
  const parent = declOf(candidate)?.parent;
  if (
    parent?.kind === "trait" &&
    values[0].kind === "struct" &&
    conformanceOf(context, values[0], traitType(parent)) === "no"
  )
    return boundNotMet(at, () => nonconformance(context, values[0], traitType(parent)));
  const asked = narrowedSelf(context, candidate);
  if (asked) {
    const [built, wanted] = [signature.result, selfType(context.session, asked.head)].map((type) =>
      substitute(type, bindings),
    );
    const equality = compareTerms(context.session, built, wanted, "widened");
    if (equality === "different" || (equality === "unknown" && !leniency.rebinds))
      return buildsAnotherType(at, built, wanted);
  }
  // The library marks `@__unless_disproved` what generic code may call without evidence. Instantiation verifies it.
  const constraints = findDecorator(declOf(candidate)?.syntax, "__unless_disproved")
    ? signature.constraints.filter(({ condition }) => prove(context, substitute(condition, bindings)) === "no")
    : signature.constraints;
  return verifyConstraints(context, constraints, bindings, leniency, at);
}

function planArgument(
  context: Context,
  formal: Argument,
  args: readonly CallArgument[],
  bindings: Bindings,
  leniency: Leniency,
  span: Span,
): Conversion | Mismatch {
  const type = substitute(formal.type, bindings);
  const lies = formal.origin && substitute(formal.origin, bindings);
  const one = (value: Value, wanted: Term): Conversion | Mismatch =>
    planValue(context, formal, value, wanted, lies, leniency);
  if (formal.variadic && !isSpread(args)) return planVariadic(context, formal, type, args, one, span);
  if (formal.variadic)
    return planValue(context, { ...formal, convention: "read" }, args[0].value, type, undefined, leniency);
  if (args.length > 0) return one(args[0].value, type);
  const build = (): Expression => {
    const fallback = formal.defaultValue?.() as TypedTerm;
    const [term, given] = [fallback.term, fallback.type].map((part) => substitute(part, bindings));
    return convert(context, parameter(term, fold(context.session, given), span), type);
  };
  return { cost: 0, build };
}

function planValue(
  context: Context,
  formal: Argument,
  value: Value,
  type: Term,
  lies: Term | undefined,
  leniency: Leniency,
): Conversion | Mismatch {
  const { session } = context;
  const { convention } = formal;
  if (convention === "read" || convention === "own") {
    // Nothing takes over a value that is only read, so `^` leaves it where it is.
    const isOnlyRead = convention === "read" && value.kind === "transfer" && rulesOf(context).predatesDeprecations;
    return (
      planConversion(context, isOnlyRead && value.place.kind !== "dereference" ? value.place : value, type, leniency) ??
      argumentTypeMismatch(value.span, formal, () => [givenOf(context, value), fold(session, type)])
    );
  }
  const equality = isExpression(value)
    ? compareTerms(session, value.type, type, convention === "refer" ? "widened" : "exact")
    : "different";
  const isLiteral =
    isExpression(value) && isNonmaterializable(value.type) && materializedType(session, value.type) === type;
  if (
    !isExpression(value) ||
    (!isLiteral && (equality === "different" || (equality === "unknown" && !leniency.rebinds)))
  ) {
    return convention === "mutate"
      ? inoutTypeMismatch(value.span, formal, type, () => givenOf(context, value))
      : argumentTypeMismatch(value.span, formal, () => [givenOf(context, value), fold(session, type)]);
  }
  const build = (): Expression => (isLiteral ? value : retyped(value, fold(session, type)));
  if (convention === "mutate") return { cost: isWritable(context, value) ? 0 : IMMUTABLE_COST, build };
  const actual = originOf(value) ?? UNTRACKED;
  return !lies || covers(lies, actual) ? { cost: 0, build } : originMismatch(value.span, formal, actual, lies);
}
