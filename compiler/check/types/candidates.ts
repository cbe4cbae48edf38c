/** Functions as things to call, and which signatures they fit. */

import type { FunctionDecl } from "../../model/declarations.ts";
import { origin } from "../../model/origins.ts";
import type { Parameter, Signature } from "../../model/signatures.ts";
import { mapSignature, substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { bind, FALSE, functionTerm, NEVER_TYPE, reference, TRUE, UNBOUND } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { allParameters, outerParameters, signatureOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import type { Equality } from "./compare.ts";
import { compareAll, compareTerms } from "./compare.ts";
import type { Inference } from "./inference.ts";
import { applyDefaults, startInference, unify, valuesOf } from "./inference.ts";

/** One function that a call may choose. `values` holds what is already known of `parameters`. */
export interface Candidate {
  /** A `function` term, a value of function type, or just that type. */
  readonly source: Term | Expression;
  readonly signature: Signature;
  readonly parameters: readonly Parameter[];
  readonly values: readonly Term[];
}

export function candidateOf(session: Session, given: Term | Expression): Candidate {
  const source = given.kind === "parameter" && given.term.kind === "function" ? given.term : given;
  if (source.kind === "function") {
    const { head, args } = source;
    return { source, signature: signatureOf(session, head), parameters: allParameters(session, head), values: args };
  }
  const signature = (("key" in source ? source : source.type) as TermOf<"functionType">).head;
  return { source, signature, parameters: signature.parameters, values: [] };
}

export function declOf({ source }: Candidate): FunctionDecl | undefined {
  return source.kind === "function" ? source.head : undefined;
}

/** The candidate as a value, with these values for its parameters. */
export function calleeOf({ source }: Candidate, values: readonly Term[]): Term | undefined {
  if (source.kind === "function") return functionTerm(source.head, values);
  return source.kind === "parameter" ? bind(source.term, values) : undefined;
}

/** The function as seen from where it is declared: enclosing parameters stand for themselves, and its own are open. */
export function openFunction(session: Session, decl: FunctionDecl): TermOf<"function"> {
  return functionTerm(decl, [
    ...outerParameters(session, decl).map(reference),
    ...signatureOf(session, decl).parameters.map(() => UNBOUND),
  ]);
}

/** A value that is read and one that is owned stand in for each other. A place to change needs to be one. */
export function takesArgumentsOf(signature: Signature, wanted: Signature): boolean {
  return (
    signature.args.length === wanted.args.length &&
    signature.args.every(({ variadic, convention }, i) => {
      const given = wanted.args[i];
      return (
        variadic === given.variadic &&
        (convention === "refer" || (convention === "mutate") === (given.convention === "mutate"))
      );
    })
  );
}

/** Infers a function's parameters from the signature that it is to have. */
export function inferFromSignature(inference: Inference, signature: Signature, wanted: Signature): void {
  for (const [i, { type, origin: own }] of signature.args.entries()) {
    const given = wanted.args[i];
    unify(inference, type, given.type);
    if (own) unify(inference, own, given.origin ?? origin(given.convention === "mutate" ? TRUE : FALSE, []));
  }
  unify(inference, signature.result, wanted.result);
  unify(inference, signature.raises, wanted.raises);
  applyDefaults(inference);
}

/** A function that cannot raise stands in for one that can. */
export function compareSignatures(session: Session, given: Signature, wanted: Signature): Equality {
  const parts = ({ result, args, raises }: Signature): Term[] => [
    result,
    ...args.map(({ type }) => type),
    given.raises === NEVER_TYPE ? NEVER_TYPE : raises,
  ];
  return compareAll(session, parts(given), parts(wanted), "ignored");
}

/** Fits a function to a signature, inferring its parameters if the signature has none. */
export function fitFunction(
  session: Session,
  source: Term | Expression,
  wanted: Signature,
): { term: Term | undefined; equality: Equality } | undefined {
  const candidate = candidateOf(session, source);
  const { signature, parameters } = candidate;
  if (!takesArgumentsOf(signature, wanted)) return undefined;
  const inference = startInference(parameters, candidate.values);
  if (wanted.parameters.length === 0) inferFromSignature(inference, signature, wanted);
  const open = [...inference.open];
  if (open.length !== wanted.parameters.length) return undefined;
  const term = calleeOf(candidate, valuesOf(inference, parameters));
  const bindings = new Map(inference.bindings);
  for (const [i, own] of open.entries()) bindings.set(own, reference(wanted.parameters[i]));
  const fill = (type: Term): Term => substitute(type, bindings);
  const outcomes = [
    compareSignatures(session, mapSignature(signature, fill), wanted),
    ...open.map(({ type }, i) => compareTerms(session, fill(type), wanted.parameters[i].type)),
  ];
  if (outcomes.includes("different")) return undefined;
  return { term, equality: outcomes.includes("unknown") ? "unknown" : "equal" };
}
