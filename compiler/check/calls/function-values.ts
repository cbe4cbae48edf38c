/** Functions as values: their types, and which function types they fit. */

import { ambiguousFunction, methodAsValue } from "../../messages/calls.ts";
import type { Mismatch } from "../../messages/forms.ts";
import { invalidFunctionParameters } from "../../messages/parameters.ts";
import type { FunctionDecl } from "../../model/declarations.ts";
import { describe } from "../../model/describe.ts";
import type { Signature } from "../../model/signatures.ts";
import { plainArgument } from "../../model/signatures.ts";
import { bindingsOf, functionType, substitute, substituteSignature } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { closureType, functionTerm, invoker, isMetatype, isRaw } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import { makeVariable } from "../../model/variables.ts";
import { spanText } from "../../source/source-file.ts";
import type { Assuming, Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import type { Session } from "../session/session.ts";
import type { Candidate } from "../types/candidates.ts";
import { calleeOf, candidateOf, declOf, fitFunction } from "../types/candidates.ts";
import { compareTerms } from "../types/compare.ts";
import { boundsOf, isGeneric } from "../types/conformance.ts";
import type { Inference } from "../types/inference.ts";
import { startInference, unify, valuesOf } from "../types/inference.ts";
import { methodsOf } from "../types/methods.ts";
import { type Conversion, LENIENT, type Leniency } from "./conversions.ts";
import { assignParameters, bindWritten } from "./explicit-parameters.ts";
import { adaptiveFork } from "./forks.ts";
import type { FunctionSet, Value } from "./operand.ts";
import { typeOfValue } from "./operand.ts";

/** A function pointer, a closure, or the type of one function. */
export function isCallableType(type: Term): boolean {
  return isRaw(type, "closure") || (type.kind === "functionType" && type.head.closure !== "trait");
}

export function isCapturing(session: Session, decl: FunctionDecl): boolean {
  return (session.answers.bodies.peek(decl)?.findings.captures.size ?? 0) > 0;
}

function signatureWith({ parameters, signature }: Candidate, values: readonly Term[]): Signature {
  return substituteSignature({ ...signature, parameters }, bindingsOf(parameters, values));
}

/** A closure that is no `@parameter` one is an `escaping` value, or else, where it lists its captures, a type apart. */
function typeWith(context: Context, candidate: Candidate, values: readonly Term[]): Term {
  const decl = declOf(candidate);
  const signature = signatureWith(candidate, values);
  if (!decl || signature.closure !== "thin" || !isCapturing(context.session, decl)) return functionType(signature);
  if (rulesOf(context).captures === "listed" || decl.syntax?.signature.captures)
    return closureType(functionTerm(decl, values));
  return functionType({ ...signature, closure: "escaping" });
}

/** How a value of the type is called, where the type or its bound says. */
export function callSignatureOf(context: Assuming, type: Term): TermOf<"functionType"> | undefined {
  if (type.kind === "functionType") return type;
  if (!isRaw(type, "closure"))
    return isGeneric(type) ? boundsOf(context, type).find((bound) => bound.kind === "functionType") : undefined;
  const candidate = candidateOf(context.session, type.args[0]);
  return functionType(signatureWith(candidate, candidate.values));
}

/** The type of a struct's only `__call__`, without `self`. */
function callOperatorOf(context: Assuming, type: Term): Term | undefined {
  const [operator, other] = type.kind === "struct" ? methodsOf(context, type, "__call__") : [];
  if (!operator || other) return undefined;
  const signature = signatureWith(candidateOf(context.session, operator), operator.args);
  return functionType({ ...signature, args: signature.args.slice(1) });
}

/** What calling a value chooses among. Undefined if only a `__call__` could serve. */
export function functionValueSet(context: Context, value: Expression): FunctionSet | undefined {
  const { type, span } = value;
  const name = value.kind === "parameter" ? describe(value.term) : spanText(span);
  if (type.kind === "functionType")
    return isMetatype(type) ? undefined : { kind: "functions", name, span, candidates: [value] };
  if (isRaw(type, "closure")) return { kind: "functions", name, span, candidates: [type.args[0]] };
  const signature = callSignatureOf(context, type)?.head;
  if (!signature) return undefined;
  const self = plainArgument(makeVariable(context.fn, "read", "", span, type));
  const invokerType = functionType({ ...signature, closure: "thin", args: [self, ...signature.args] });
  return { kind: "functions", name, span, candidates: [parameter(invoker([type]), invokerType, span)], self: value };
}

/** The functions that a value may be, each as an expression. */
function optionsOf(context: Context, value: Value): Expression[] {
  if (value.kind === "pending") return [];
  if (value.kind !== "functions")
    return [isRaw(value.type, "closure") ? parameter(value.type.args[0], value.type, value.span) : value];
  return value.self && !isAllStatic(value)
    ? []
    : boundCandidates(context, value).flatMap((option) => ("reason" in option ? [] : option));
}

function isAllStatic({ candidates }: FunctionSet): boolean {
  return candidates.every((source) => source.kind === "function" && source.head.isStatic);
}

/**
 * The type that a parameter bound by a function type takes from a value: the function's own, if the value is one.
 * Whatever else the bound mentions is inferred on the way.
 */
export function typeUnderFunctionBound(
  context: Context,
  inference: Inference,
  value: Value,
  bound: Term,
): Term | undefined {
  const options = optionsOf(context, value);
  const called =
    options.length === 1
      ? (callSignatureOf(context, options[0].type) ?? callOperatorOf(context, options[0].type))
      : undefined;
  if (called) unify(inference, bound, called);
  const wanted = (substitute(bound, inference.bindings) as TermOf<"functionType">).head;
  for (const option of options) {
    const term =
      option.kind === "parameter" && isCallableType(option.type)
        ? fitFunction(context.session, option, wanted)?.term
        : undefined;
    if (term?.kind === "function") return closureType(term);
  }
  return typeOfValue(value);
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
    return term ? parameter(term, typeWith(context, candidate, values), set.span) : (source as Expression);
  });
}

/** For a use that gives no expected type to choose by. */
export function onlyFunction(context: Context, set: FunctionSet): Expression {
  if (set.self && !isAllStatic(set)) {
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

export function planFunctionConversion(
  context: Context,
  value: Value,
  type: Term,
  leniency: Leniency,
): Conversion | undefined {
  const { span } = value;
  const options = optionsOf(context, value);
  if (type.kind !== "functionType") {
    const [fn] = type.args;
    const isIt = options.some((option) => option.kind === "parameter" && option.term.head === fn.head);
    return isIt ? { cost: 0, build: () => parameter(fn, type, span) } : undefined;
  }
  let best: Conversion | undefined;
  const fitting: (Term | undefined)[] = [];
  for (const option of options) {
    const from = callSignatureOf(context, option.type)?.head;
    const fit = from && fitFunction(context.session, option, type.head);
    if (!from || !fit || (fit.equality === "unknown" && !leniency.rebinds)) continue;
    const { term } = fit;
    // A run-time closure's environment cannot be dropped, and one on the stack cannot escape.
    if (!term && from.closure !== "thin" && from.closure !== type.head.closure && type.head.closure !== "capturing")
      continue;
    const cost = Number(from.closure !== type.head.closure) + Number(from.raises.key !== type.head.raises.key);
    const isSame = compareTerms(context.session, option.type, type) === "equal";
    const build = (): Expression =>
      term ? parameter(term, type, span) : isSame ? option : { kind: "adaptFunction", type, span, value: option };
    if (!best || cost < best.cost) best = { cost, build };
    fitting.push(term);
  }
  const fork = adaptiveFork(fitting, value.span);
  return best && fork ? { cost: best.cost, build: () => parameter(fork, type, value.span) } : best;
}
