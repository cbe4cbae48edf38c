/** Infers the parameters of a call from the types of its arguments. */
import type { Parameter } from "../model/declarations.ts";
import { substitute } from "../model/substitute.ts";
import { I1, INDEX, isRaw, SYMBOLIC, type Term, UNBOUND } from "../model/term.ts";
import { implicitConstructors, materializedType } from "./conversions.ts";
import { knownType } from "./lookup.ts";
import { aliasValue } from "./parameter-expressions.ts";
import type { Session } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { membersOf, structBindings } from "./structs.ts";
import { mentionsAny } from "./types.ts";

/** A parameter moves from `open` to `bindings` when its value is found. The first value found stands. */
export interface Inference {
  readonly open: Set<Parameter>;
  readonly bindings: Map<Parameter, Term>;
}

export function startInference(parameters: readonly Parameter[], values: readonly Term[]): Inference {
  const inference: Inference = { open: new Set(), bindings: new Map() };
  for (const [i, parameter] of parameters.entries()) {
    if ((values[i] ?? UNBOUND) === UNBOUND) inference.open.add(parameter);
    else inference.bindings.set(parameter, values[i]);
  }
  return inference;
}

export function settle(inference: Inference, parameter: Parameter, value: Term): void {
  if (inference.open.delete(parameter)) inference.bindings.set(parameter, value);
}

/** Binds the open parameters of `pattern` to whatever stands in their place in `actual`. Mismatches show up later. */
export function unify(inference: Inference, pattern: Term, actual: Term): void {
  if ((pattern.flags & SYMBOLIC) === 0 || inference.open.size === 0 || actual === UNBOUND) return;
  if (pattern.kind === "reference") {
    settle(inference, pattern.head, actual);
  } else if (pattern.kind === "functionType" && actual.kind === "functionType") {
    const pairs = pattern.head.args.map((arg, i) => [arg.type, actual.head.args[i]?.type ?? UNBOUND]);
    for (const [wanted, given] of [...pairs, [pattern.head.result, actual.head.result]]) {
      if (!mentionsAny(given, actual.head.parameters)) unify(inference, wanted, given);
    }
  } else if (actual.kind === "invalid") {
    for (const part of pattern.args) unify(inference, part, actual);
  } else if (
    pattern.kind === actual.kind &&
    pattern.head === actual.head &&
    pattern.args.length === actual.args.length
  ) {
    if (pattern.kind !== "struct" && pattern.kind !== "raw" && pattern.kind !== "list") return;
    for (const [i, part] of pattern.args.entries()) unify(inference, part, actual.args[i]);
  }
}

/**
 * What a type parameter with this bound takes from a value of this type: never a literal's or, for a trait, a
 * raw type.
 */
export function typeForParameter(session: Session, type: Term, bound: Term): Term {
  if (bound.kind === "trait" && type.kind === "raw") {
    if (isRaw(type, "simd")) return knownType(session, "SIMD", [type.args[1], type.args[0]]);
    if (type.key === INDEX.key) return knownType(session, "Int");
    if (type.key === I1.key) return knownType(session, "Bool");
    if (isRaw(type, "f64")) return knownType(session, "FloatLiteral");
  }
  return materializedType(session, type);
}

export function inferFromValue(session: Session, inference: Inference, pattern: Term, type: Term): void {
  unify(inference, pattern, pattern.kind === "reference" ? typeForParameter(session, type, pattern.head.type) : type);
}

/**
 * For an argument that needs a conversion: infers through the type it stands for, or the wanted type's
 * constructors.
 */
export function inferThroughConversion(session: Session, inference: Inference, pattern: Term, given: Term): void {
  if (pattern.kind !== "struct" || !mentionsAny(pattern, inference.open)) return;
  const type = materializedType(session, given);
  const standsFor = type.kind === "struct" ? membersOf(session, type.head).get("_InferredAs") : undefined;
  if (standsFor?.kind === "alias") unify(inference, pattern, aliasValue(session, standsFor, standsFor.span).term);
  const asPattern = structBindings(session, pattern);
  for (const initializer of implicitConstructors(session, pattern)) {
    const signature = signatureOf(session, initializer.head);
    const source = signature.args[0].type;
    if (source.kind !== "reference" && source.head !== pattern.head)
      unify(inference, substitute(source, asPattern), type);
  }
}

/** Gives defaults to what is still open, in order, where all that they mention is known. */
export function applyDefaults(inference: Inference): void {
  for (const parameter of [...inference.open]) {
    const value = parameter.defaultValue?.();
    if (value && !mentionsAny(value, inference.open))
      settle(inference, parameter, substitute(value, inference.bindings));
  }
}

export function valuesOf(inference: Inference, parameters: readonly Parameter[]): Term[] {
  return parameters.map((parameter) => inference.bindings.get(parameter) ?? UNBOUND);
}
