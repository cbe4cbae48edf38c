/** Infers parameters by matching the types that mention them against known ones. */

import { SYMBOLIC } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
import { ERASED_ORIGIN, mutabilityOf, origin, originMembers, rootAndPath } from "../../model/origins.ts";
import type { Parameter } from "../../model/signatures.ts";
import { substitute } from "../../model/substitute.ts";
import type { Binder, Term } from "../../model/term.ts";
import { FALSE, integerOf, mentionsAny, scalarConstant, UNBOUND } from "../../model/term.ts";
import { isOrigin } from "./compare.ts";

/** A parameter moves from `open` to `bindings` when its value is found. The first value found stands. */
export interface Inference {
  readonly open: Set<Parameter>;
  readonly bindings: Map<Binder, Term>;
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
  if (!inference.open.delete(parameter)) return;
  inference.bindings.set(
    parameter,
    isItem(parameter.type, "origin") ? asMutableAs(inference, parameter, value) : value,
  );
}

/** An origin tells its parameter's type how mutable it is, unless that says so itself. */
function asMutableAs(inference: Inference, { type }: Parameter, value: Term): Term {
  if (!isOrigin(value) || value === ERASED_ORIGIN) return value;
  const [flag] = type.args;
  const mutability = mutabilityOf(value);
  const known = integerOf(mutability);
  if (flag.kind === "reference")
    settle(inference, flag.head, known === undefined ? mutability : scalarConstant(flag.head.type, known));
  return integerOf(substitute(flag, inference.bindings)) === 0n ? origin(FALSE, [value]) : value;
}

/** Binds the open parameters of `pattern` to whatever stands in their place in `actual`. Mismatches show up later. */
export function unify(inference: Inference, pattern: Term, actual: Term): void {
  if ((pattern.flags & SYMBOLIC) === 0 || inference.open.size === 0 || actual === UNBOUND) return;
  if (pattern.kind === "reference") {
    settle(inference, pattern.head, actual);
  } else if (pattern.kind === "functionType" && actual.kind === "functionType") {
    const pairs = pattern.head.args.map((arg, i) => [arg.type, actual.head.args[i]?.type ?? UNBOUND]);
    pairs.push([pattern.head.result, actual.head.result], [pattern.head.raises, actual.head.raises]);
    for (const [wanted, given] of pairs) {
      if (!mentionsAny(given, actual.head.parameters)) unify(inference, wanted, given);
    }
  } else if (pattern.kind === "origin") {
    const [only, further] = originMembers(pattern);
    if (only && !further) unify(inference, rootAndPath(only)[0], actual);
  } else if (pattern.kind === "rebind") {
    unify(inference, pattern.args[0], actual);
  } else if (actual.kind === "invalid") {
    for (const part of pattern.args) unify(inference, part, actual);
  } else if (
    pattern.kind === actual.kind &&
    pattern.head === actual.head &&
    pattern.args.length === actual.args.length
  ) {
    // `n + 1` against `m + 1` makes `n` be `m`.
    const isSameCall = pattern.kind === "apply" && pattern.args[0].key === actual.args[0].key;
    if (pattern.kind !== "struct" && pattern.kind !== "raw" && pattern.kind !== "list" && !isSameCall) return;
    for (const [i, part] of pattern.args.entries()) unify(inference, part, actual.args[i]);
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
