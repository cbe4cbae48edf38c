/** Matches one candidate against a call. Trying has no effects: only `buildArguments` makes code or reports. */

import type { Mismatch } from "../messages/forms.ts";
import {
  argumentTypeMismatch,
  inoutTypeMismatch,
  spreadAmongArguments,
  wrongPackLength,
} from "../messages/mismatches.ts";
import { type Argument, passingConvention } from "../model/declarations.ts";
import { substitute } from "../model/substitute.ts";
import { isInvalid, type Term } from "../model/term.ts";
import { type Expression, type PassedArgument, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { assignArguments, isSpread } from "./call-arguments.ts";
import { resolveParameters } from "./call-parameters.ts";
import { type Conversion, convert, givenOf, type Leniency, planConversion } from "./conversions.ts";
import { type Candidate, calleeOf } from "./function-values.ts";
import { type Inference, startInference, valuesOf } from "./inference.ts";
import { stringLiteral } from "./literals.ts";
import { isKnownType, knownType } from "./lookup.ts";
import type { CallArgument, FunctionSet, Value } from "./operand.ts";
import { isWritable, mutableArgument, ownedPlace } from "./places.ts";
import type { Context } from "./session.ts";
import { compareTerms, fold } from "./types.ts";

export interface Match {
  readonly kind: "match";
  readonly candidate: Candidate;
  /** Undefined for a run-time function value. */
  readonly callee: Term | undefined;
  readonly bindings: Inference["bindings"];
  readonly cost: number;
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
  const assigned = assignArguments(signature.args, self ? [{ value: self }, ...given] : given, self ? 1 : 0, set.span);
  if ("reason" in assigned) return assigned;

  const inference = startInference(candidate.parameters, candidate.values);
  let cost = 0;
  if (inference.open.size > 0 || set.parameters) {
    const outcome = resolveParameters(context, set, inference, signature, assigned, leniency);
    if (typeof outcome !== "number") return outcome;
    cost = outcome;
  }

  const builders: (() => Expression)[] = [];
  for (const [i, formal] of signature.args.entries()) {
    const plan = planArgument(context, formal, assigned[i], inference, leniency, set.span, self);
    if ("reason" in plan) return plan;
    cost += plan.cost;
    builders.push(plan.build);
  }
  return {
    kind: "match",
    candidate,
    callee: calleeOf(candidate, valuesOf(inference, candidate.parameters)),
    bindings: inference.bindings,
    cost,
    buildArguments: () =>
      signature.args.map((formal, i) => ({ value: builders[i](), convention: passingConvention(formal) })),
  };
}

function planArgument(
  context: Context,
  formal: Argument,
  args: readonly CallArgument[],
  { bindings }: Inference,
  leniency: Leniency,
  span: Span,
  self: Expression | undefined,
): Conversion | Mismatch {
  const { session } = context;
  const type = substitute(formal.type, bindings);
  const one = (value: Value, wanted: Term): Conversion | Mismatch =>
    planValue(
      context,
      formal,
      value,
      wanted,
      value === self ? { ...leniency, constructs: false } : leniency,
      value === self,
    );
  if (!formal.variadic || isSpread(args)) {
    if (args.length > 0)
      return formal.variadic
        ? planValue(context, { ...formal, convention: "borrowed" }, args[0].value, type, leniency, false)
        : one(args[0].value, type);
    const build = (): Expression => {
      const fallback = formal.defaultValue?.() as { term: Term; type: Term };
      return convert(
        context,
        parameter(substitute(fallback.term, bindings), substitute(fallback.type, bindings), span),
        type,
      );
    };
    return { cost: 0, build };
  }
  const [element] = type.args;
  const itemTypes =
    formal.variadic === "pack" ? (element.kind === "list" ? element.args : undefined) : args.map(() => element);
  if (itemTypes?.length !== args.length && !isInvalid(type)) return wrongPackLength(span, element);
  const plans: Conversion[] = [];
  for (const [i, { value, position }] of args.entries()) {
    if (position === "spread") return spreadAmongArguments(value.span);
    const plan = one(value, itemTypes?.[i] ?? element);
    if ("reason" in plan) return plan;
    plans.push(plan);
  }
  const view = (
    viewType: Term,
    values: readonly Expression[],
    convention: PassedArgument["convention"] = "borrowed",
  ): Expression => ({
    kind: "view",
    type: viewType,
    span,
    items: values.map((value) => ({ value, convention })),
  });
  const build = (): Expression => {
    const values = plans.map((plan) => plan.build());
    if (formal.variadic === "keywords") {
      const names = args.map(({ keyword }) => stringLiteral(session, keyword?.text ?? "", keyword?.span ?? span));
      const lists = [
        view(knownType(session, "VariadicList", [knownType(session, "StringLiteral")]), names),
        view(knownType(session, "VariadicList", [element]), values),
      ];
      return { kind: "aggregate", type, span, fields: lists };
    }
    if (formal.variadic === "pack" && formal.convention === "owned")
      return { kind: "aggregate", type, span, fields: values };
    if (!isKnownType(type, "VariadicListMem")) return view(type, values);
    return view(
      type,
      formal.convention === "owned" ? values.map((value) => ownedPlace(context, value)) : values,
      "inout",
    );
  };
  return { cost: plans.reduce((sum, plan) => sum + plan.cost, 0), build };
}

function planValue(
  context: Context,
  formal: Argument,
  value: Value,
  type: Term,
  leniency: Leniency,
  isSelf: boolean,
): Conversion | Mismatch {
  const { session } = context;
  if (formal.convention !== "inout") {
    return (
      planConversion(context, value, type, leniency) ??
      argumentTypeMismatch(value.span, formal, () => [givenOf(session, value), fold(session, type)])
    );
  }
  const equality = value.kind === "functions" ? "different" : compareTerms(session, value.type, type);
  const isLiteral = value.kind !== "functions" && isKnownType(value.type, "IntLiteral") && isKnownType(type, "Int");
  if (
    value.kind === "functions" ||
    (!isLiteral && (equality === "different" || (equality === "unknown" && !leniency.rebinds)))
  ) {
    return inoutTypeMismatch(value.span, formal, type, () => givenOf(session, value));
  }
  const build = (): Expression => {
    const place = mutableArgument(context, value, isSelf);
    return equality === "unknown" ? { kind: "rebind", type, span: value.span, value: place } : place;
  };
  return { cost: isWritable(context, value) ? 0 : IMMUTABLE_COST, build };
}
