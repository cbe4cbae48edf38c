/** Functions as values: their types, and which function types they fit. */

import { ambiguousFunction, methodAsValue } from "../messages/calls.ts";
import type { Mismatch } from "../messages/forms.ts";
import { invalidFunctionParameters } from "../messages/parameters.ts";
import type { Parameter, Signature } from "../model/declarations.ts";
import { bindingsOf, substitute, substituteSignature } from "../model/substitute.ts";
import { bind, functionTerm, functionType, reference, type Term, type TermOf } from "../model/term.ts";
import { type Expression, parameter } from "../model/typed-tree.ts";
import { type Conversion, LENIENT, type Leniency } from "./conversions.ts";
import { assignParameters, bindWritten } from "./explicit-parameters.ts";
import { adaptiveFork } from "./forks.ts";
import { applyDefaults, startInference, unify, valuesOf } from "./inference.ts";
import type { FunctionSet, Value } from "./operand.ts";
import { type Context, fail, type Session } from "./session.ts";
import { allParameters, signatureOf } from "./signatures.ts";
import { compareAll, type Equality } from "./types.ts";

/** One function that a call may choose. `values` holds what is already known of `parameters`. */
export interface Candidate {
  readonly source: Term | Expression;
  readonly signature: Signature;
  readonly parameters: readonly Parameter[];
  readonly values: readonly Term[];
}

export function candidateOf(session: Session, given: Term | Expression): Candidate {
  const source = given.kind === "parameter" && given.term.kind === "function" ? given.term : given;
  if ("key" in source) {
    const { head, args } = source as TermOf<"function">;
    return { source, signature: signatureOf(session, head), parameters: allParameters(session, head), values: args };
  }
  const signature = (source.type as TermOf<"functionType">).head;
  return { source, signature, parameters: signature.parameters, values: [] };
}

/** The candidate as a value, with these values for its parameters. */
export function calleeOf(candidate: Candidate, values: readonly Term[]): Term | undefined {
  const { source } = candidate;
  if ("key" in source) return functionTerm((source as TermOf<"function">).head, values);
  return source.kind === "parameter" ? bind(source.term, values) : undefined;
}

function typeWith(candidate: Candidate, values: readonly Term[]): TermOf<"functionType"> {
  const { source, parameters, signature } = candidate;
  const holdsCopies = source.kind === "function" && source.head.capturesVariables && signature.closure === "thin";
  const closure = holdsCopies ? "escaping" : signature.closure;
  return functionType(substituteSignature({ ...signature, parameters, closure }, bindingsOf(parameters, values)));
}

/** Each candidate with the written parameters bound and the others open. */
export function boundCandidates(context: Context, set: FunctionSet): (Expression | Mismatch)[] {
  return set.candidates.map((source) => {
    const candidate = candidateOf(context.session, source);
    const inference = startInference(candidate.parameters, candidate.values);
    const written = assignParameters(inference.open, set.parameters ?? []);
    if ("reason" in written) return written;
    const cost = bindWritten(context, inference, written, LENIENT, true);
    if (typeof cost !== "number") return cost;
    const values = valuesOf(inference, candidate.parameters);
    const term = calleeOf(candidate, values);
    return term ? parameter(term, typeWith(candidate, values), set.span) : (source as Expression);
  });
}

/** For a use that gives no expected type to choose by. */
export function onlyFunction(context: Context, set: FunctionSet): Expression {
  if (set.self && !set.candidates.every((source) => source.kind === "function" && source.head.isStatic)) {
    return fail(context, methodAsValue(set.span, set.name));
  }
  const outcomes = boundCandidates(context, set);
  const fitting = outcomes.filter((outcome): outcome is Expression => !("reason" in outcome));
  if (fitting.length === 1) return fitting[0];
  if (fitting.length > 1) {
    return fail(context, ambiguousFunction(set.span, set.name));
  }
  const [first] = outcomes as Mismatch[];
  return fail(context, invalidFunctionParameters(set.name, first));
}

/**
 * Fits a function to a signature, inferring its parameters if the signature has none.
 * Borrowed and owned arguments stand in for each other, and a function that cannot raise for one that can.
 */
export function fitFunction(
  session: Session,
  source: Term | Expression,
  wanted: Signature,
): { term: Term | undefined; equality: Equality } | undefined {
  const candidate = candidateOf(session, source);
  const { signature, parameters } = candidate;
  if (signature.args.length !== wanted.args.length || (signature.raises && !wanted.raises)) return undefined;
  const agrees = signature.args.every(
    (arg, i) =>
      arg.variadic === wanted.args[i].variadic &&
      (arg.convention === "inout") === (wanted.args[i].convention === "inout"),
  );
  if (!agrees) return undefined;
  const inference = startInference(parameters, candidate.values);
  const given = [signature.result, ...signature.args.map((arg) => arg.type)];
  const expected = [wanted.result, ...wanted.args.map((arg) => arg.type)];
  if (wanted.parameters.length === 0) {
    for (const [i, type] of given.entries()) unify(inference, type, expected[i]);
    applyDefaults(inference);
  }
  const open = [...inference.open];
  if (open.length !== wanted.parameters.length) return undefined;
  const term = calleeOf(candidate, valuesOf(inference, parameters));
  const bindings = new Map(inference.bindings);
  for (const [i, own] of open.entries()) {
    bindings.set(own, reference(wanted.parameters[i]));
    given.push(own.type);
    expected.push(wanted.parameters[i].type);
  }
  const equality = compareAll(
    session,
    given.map((type) => substitute(type, bindings)),
    expected,
  );
  return equality === "different" ? undefined : { term, equality };
}

export function planFunctionConversion(
  context: Context,
  value: Value,
  type: TermOf<"functionType">,
  leniency: Leniency,
): Conversion | undefined {
  const options = value.kind === "functions" ? (value.self ? [] : boundCandidates(context, value)) : [value];
  let best: Conversion | undefined;
  const fitting: (Term | undefined)[] = [];
  for (const option of options) {
    if ("reason" in option || option.type.kind !== "functionType") continue;
    const fit = fitFunction(context.session, option, type.head);
    if (!fit || (fit.equality === "unknown" && !leniency.rebinds)) continue;
    const { term } = fit;
    const from = option.type.head.closure;
    // A run-time closure's environment cannot be dropped, and one on the stack cannot escape.
    if (!term && from !== "thin" && from !== type.head.closure && type.head.closure !== "capturing") continue;
    const cost = Number(from !== type.head.closure) + Number(option.type.head.raises !== type.head.raises);
    const { span } = value;
    const build = (): Expression =>
      term ? parameter(term, type, span) : { kind: "adaptFunction", type, span, value: option };
    if (!best || cost < best.cost) best = { cost, build };
    fitting.push(term);
  }
  const fork = adaptiveFork(fitting, value.span);
  return best && fork ? { cost: best.cost, build: () => parameter(fork, type, value.span) } : best;
}
