/** Matches one candidate against a call. Trying has no effects: only `buildArguments` makes code or reports. */
import { type Argument, passingConvention, type Signature } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { substitute } from "../model/substitute.ts";
import { isInvalid, list, type Term } from "../model/term.ts";
import { type Expression, type PassedArgument, parameter } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import {
  type Conversion,
  conversionHint,
  convert,
  describeValue,
  type Leniency,
  planConversion,
  typeOfValue,
} from "./conversions.ts";
import { assignParameters, bindWritten, verifyBounds } from "./explicit-parameters.ts";
import { type Candidate, calleeOf } from "./function-values.ts";
import {
  applyDefaults,
  type Inference,
  inferFromValue,
  inferThroughConversion,
  settle,
  startInference,
  typeForParameter,
  unify,
  valuesOf,
} from "./inference.ts";
import { stringLiteral } from "./literals.ts";
import { isKnownType, knownType } from "./lookup.ts";
import { type Mismatch, mismatch } from "./mismatch.ts";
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

/** The arguments given for each formal one. */
function assignArguments(
  formals: readonly Argument[],
  given: readonly CallArgument[],
  hidden: number,
  span: Span,
): CallArgument[][] | Mismatch {
  const assigned: CallArgument[][] = formals.map(() => []);
  const isPositional = (formal: Argument | undefined): boolean =>
    !!formal && formal.passing !== "keywordOnly" && formal.variadic !== "keywords";
  let next = 0;
  for (const argument of given) {
    const { keyword, value } = argument;
    let index = argument.position === "last" ? formals.length - 1 : next;
    if (keyword) {
      index = formals.findIndex(
        (formal) => formal.name === keyword.text && formal.passing !== "positionalOnly" && !formal.variadic,
      );
      if (index < 0) index = formals.findIndex((formal) => formal.variadic === "keywords");
      if (index < 0) return mismatch(keyword.span, () => `it has no argument named '${keyword.text}'`);
    } else if (argument.position === "last" ? index < next : !isPositional(formals[index])) {
      const most = formals.filter(isPositional).length - hidden;
      const count = given.filter((other) => !other.keyword).length - hidden;
      return mismatch(
        value.span,
        () => `it takes ${most} argument${most === 1 ? "" : "s"}, but ${count} ${count === 1 ? "was" : "were"} given`,
      );
    } else if (argument.position !== "last" && !formals[index].variadic) {
      next++;
    }
    const formal = formals[index];
    if (assigned[index].length > 0 && !formal.variadic)
      return mismatch(value.span, () => `argument '${formal.name}' is given twice`);
    if (argument.position === "spread" && !formal.variadic)
      return mismatch(value.span, () => "'*' can only pass on a variadic argument");
    // A variadic argument can be handed on whole, with or without `*`.
    const isWhole = formal.variadic === "list" && value.kind === "variable" && value.type.key === formal.type.key;
    assigned[index].push(isWhole ? { ...argument, position: "spread" } : argument);
  }
  const missing = formals.findIndex(
    (formal, i) => assigned[i].length === 0 && !formal.variadic && !formal.defaultValue,
  );
  if (missing < 0) return assigned;
  return mismatch(
    span,
    () => `argument ${formals[missing].name ? `'${formals[missing].name}'` : missing + 1 - hidden} is missing`,
  );
}

function isSpread(args: readonly CallArgument[]): boolean {
  return args.length === 1 && args[0].position === "spread";
}

function resolveParameters(
  context: Context,
  set: FunctionSet,
  inference: Inference,
  signature: Signature,
  assigned: readonly CallArgument[][],
  leniency: Leniency,
): number | Mismatch {
  const { session } = context;
  const open = [...inference.open];
  // A struct's unbound parameters come first in the brackets, as in `SIMD.splat[dt, 4]`, unless the method's own suffice.
  const given = set.parameters ?? [];
  const own = open.filter((parameter) => signature.parameters.includes(parameter));
  const asOwn = own.length < open.length ? assignParameters(own, given) : undefined;
  const written = asOwn && !("reason" in asOwn) ? asOwn : assignParameters(open, given);
  if ("reason" in written) return written;
  const early = bindWritten(context, inference, written, leniency, false);
  if (typeof early !== "number") return early;

  const evidence: [pattern: Term, type: Term][] = [];
  for (const [i, formal] of signature.args.entries()) {
    const types = assigned[i].map(({ value }) => typeOfValue(value)).filter((type) => type !== undefined);
    if (formal.variadic === "pack" && !isSpread(assigned[i])) {
      const [pattern] = formal.type.args;
      if (pattern.kind !== "reference" || types.length < assigned[i].length) continue;
      unify(inference, pattern, list(types.map((type) => typeForParameter(session, type, pattern.head.type))));
    } else {
      for (const type of types)
        evidence.push([formal.variadic && !isSpread(assigned[i]) ? formal.type.args[0] : formal.type, type]);
    }
  }
  // Literals adapt to the other arguments, so they have the last word.
  const isLiteral = (type: Term): boolean => type.kind === "struct" && type.head.name.endsWith("Literal");
  for (const [pattern, type] of evidence) if (!isLiteral(type)) inferFromValue(session, inference, pattern, type);
  for (const [pattern, type] of evidence) if (isLiteral(type)) inferFromValue(session, inference, pattern, type);
  const late = bindWritten(context, inference, written, leniency, true);
  if (typeof late !== "number") return late;
  if (leniency.constructs) {
    // Floats go first, or `max(0, 0.5)` would be computed in integers.
    const floats = evidence.filter(([, type]) => isKnownType(type, "FloatLiteral"));
    for (const [pattern, type] of [...floats, ...evidence]) inferThroughConversion(session, inference, pattern, type);
  }
  for (const parameter of inference.open) if (parameter.isVariadic) settle(inference, parameter, list([]));
  applyDefaults(inference);

  const [unknown] = inference.open;
  if (!unknown) return verifyBounds(context, inference, open, leniency, set.span) ?? early + late;
  const unfit = evidence.find(
    ([pattern, type]) =>
      pattern.kind === "struct" && pattern.head !== type.head && pattern.key.includes(`$${unknown.id};`),
  );
  return mismatch(set.span, () =>
    unfit
      ? `cannot convert '${describe(unfit[1])}' to '${describe(unfit[0])}'`
      : `parameter '${unknown.name}' is missing, and cannot be inferred`,
  );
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
  if (itemTypes?.length !== args.length && !isInvalid(type))
    return mismatch(span, () => `its arguments must have the types ${describe(element)}`);
  const plans: Conversion[] = [];
  for (const [i, { value, position }] of args.entries()) {
    if (position === "spread") return mismatch(value.span, () => "'*' cannot be mixed with other variadic arguments");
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
  const label = formal.name ? `argument '${formal.name}'` : "an argument";
  if (formal.convention !== "inout") {
    return (
      planConversion(context, value, type, leniency) ??
      mismatch(value.span, () => {
        const hint = value.kind === "functions" ? undefined : conversionHint(value.type, fold(session, type));
        return `cannot convert ${describeValue(session, value)} to '${describe(fold(session, type))}' for ${label}${hint ? ` (${hint})` : ""}`;
      })
    );
  }
  const equality = value.kind === "functions" ? "different" : compareTerms(session, value.type, type);
  const isLiteral = value.kind !== "functions" && isKnownType(value.type, "IntLiteral") && isKnownType(type, "Int");
  if (
    value.kind === "functions" ||
    (!isLiteral && (equality === "different" || (equality === "unknown" && !leniency.rebinds)))
  ) {
    return mismatch(
      value.span,
      () => `${label} is 'inout', so it needs exactly a '${describe(type)}', not ${describeValue(session, value)}`,
    );
  }
  const build = (): Expression => {
    const place = mutableArgument(context, value, isSelf);
    return equality === "unknown" ? { kind: "rebind", type, span: value.span, value: place } : place;
  };
  return { cost: isWritable(context, value) ? 0 : IMMUTABLE_COST, build };
}
