/** Settles a candidate's parameters: from the brackets, then from the arguments, then from defaults. */

import type { Mismatch } from "../../messages/forms.ts";
import { cannotInfer } from "../../messages/mismatches.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { mutabilityOf, origin, unionOfOrigins } from "../../model/origins.ts";
import type { Signature } from "../../model/signatures.ts";
import { substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { FALSE, list, mentions, mentionsAny, structType } from "../../model/term.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../session/context.ts";
import type { Candidate } from "../types/candidates.ts";
import { declOf } from "../types/candidates.ts";
import type { Inference } from "../types/inference.ts";
import { applyDefaults, settle, unify } from "../types/inference.ts";
import { isNonmaterializable, materializedType, selfType } from "../types/structs.ts";
import { isSpread } from "./call-arguments.ts";
import type { Leniency } from "./conversions.ts";
import type { Evidence } from "./evidence.ts";
import { inferFromValues, inferThroughConversions, originGiven, typeForParameter } from "./evidence.ts";
import { assignParameters, bindWritten, verifyBounds } from "./explicit-parameters.ts";
import type { CallArgument, FunctionSet, Value } from "./operand.ts";
import { typeOfValue } from "./operand.ts";

/** Gives the cost of the conversions in the brackets. */
export function resolveParameters(
  context: Context,
  set: FunctionSet,
  inference: Inference,
  candidate: Candidate,
  assigned: readonly CallArgument[][],
  leniency: Leniency,
): number | Mismatch {
  const { signature } = candidate;
  const open = [...inference.open];
  // A struct's unbound parameters come first in the brackets, as in `SIMD.splat[dt, 4]`, unless the method's
  // own suffice.
  const given = set.parameters ?? [];
  const own = open.filter((parameter) => signature.parameters.includes(parameter));
  const asOwn = own.length < open.length ? assignParameters(own, given) : undefined;
  const written = asOwn && !("reason" in asOwn) ? asOwn : assignParameters(open, given);
  if ("reason" in written) return written;
  const early = bindWritten(context, inference, written, leniency, false);
  if (typeof early !== "number") return early;

  const evidence = gatherEvidence(context, inference, candidate, assigned);
  const narrowed = narrowedSelf(context, candidate);
  if (narrowed) unify(inference, signature.result, narrowed);
  inferFromValues(context, inference, evidence);
  const late = bindWritten(context, inference, written, leniency, true);
  if (typeof late !== "number") return late;
  if (leniency.constructs) inferThroughConversions(context, inference, evidence);
  else
    for (const [pattern, value] of evidence)
      if (isNonmaterializable(typeOfValue(value) ?? pattern))
        unify(inference, pattern, materializedType(context.session, typeOfValue(value) ?? pattern));
  if (narrowed)
    unify(inference, selfType(context.session, narrowed.head), substitute(signature.result, inference.bindings));
  for (const parameter of inference.open) if (parameter.isVariadic) settle(inference, parameter, list([]));
  applyDefaults(inference);
  inferFromDefaultValues(context, inference, signature, assigned, set.span);

  const [unknown] = inference.open;
  if (!unknown) return verifyBounds(context, inference, open, leniency, set.span) ?? early + late;
  const types = evidence.map(([pattern, value]) => [pattern, typeOfValue(value) ?? pattern] as const);
  const unfit = types.find(
    ([pattern, type]) => pattern.kind === "struct" && pattern.head !== type.head && mentions(pattern, unknown),
  );
  return cannotInfer(set.span, unknown, unfit);
}

/** An argument that is left out tells what nothing else did: `sep: StringSpan = " "` has a static origin. */
function inferFromDefaultValues(
  context: Context,
  inference: Inference,
  { args }: Signature,
  assigned: readonly CallArgument[][],
  span: Span,
): void {
  const evidence = args.flatMap(({ type, defaultValue }, i): Evidence[] => {
    if (!defaultValue || assigned[i].length > 0 || !mentionsAny(type, inference.open)) return [];
    const fallback = defaultValue();
    return mentionsAny(fallback.type, inference.open) ? [] : [[type, parameter(fallback.term, fallback.type, span)]];
  });
  if (evidence.length === 0) return;
  inferFromValues(context, inference, evidence);
  inferThroughConversions(context, inference, evidence);
}

/** The type that was asked for, if the candidate is an initializer that builds only some types of its struct. */
export function narrowedSelf({ session }: Context, candidate: Candidate): TermOf<"struct"> | undefined {
  const decl = declOf(candidate);
  if (decl?.lifecycle !== "init" || decl.parent?.kind !== "struct") return undefined;
  const self = selfType(session, decl.parent);
  return candidate.signature.result === self
    ? undefined
    : structType(self.head, candidate.values.slice(0, self.args.length));
}

/** Packs and origins are settled at once, as nothing else could adapt to them. */
function gatherEvidence(
  context: Context,
  inference: Inference,
  candidate: Candidate,
  assigned: readonly CallArgument[][],
): Evidence[] {
  const [{ signature }, decl] = [candidate, declOf(candidate)];
  const evidence: Evidence[] = [];
  for (const [i, formal] of signature.args.entries()) {
    const values = assigned[i].map(({ value }) => value);
    const isGathered = formal.variadic && !isSpread(assigned[i]);
    const pattern = isGathered ? formal.type.args[0] : formal.type;
    if (formal.variadic === "pack" && isGathered) {
      const types = values.flatMap((value) => typeOfValue(value) ?? []);
      if (pattern.kind !== "reference" || types.length < values.length) continue;
      const keepsText = findDecorator(decl?.syntax, "__keeps_text_literals") !== undefined;
      const taken = (type: Term): Term =>
        keepsText && isItem(type, "stringLiteral") ? type : typeForParameter(context, type, pattern.head.type);
      unify(inference, pattern, list(types.map(taken)));
      continue;
    }
    for (const value of values) evidence.push([pattern, value]);
    if (!formal.origin) continue;
    const lies = unionOfOrigins(values.map((value) => originGiven(decl, value)));
    // A view that is made of a temporary is read-only, unless its type says otherwise.
    const isReadOnly =
      decl?.name === "__init__" &&
      values.some(isHeldTemporary) &&
      mentionsAny(mutabilityOf(formal.origin), inference.open);
    unify(inference, formal.origin, isReadOnly ? origin(FALSE, [lies]) : lies);
  }
  return evidence;
}

function isHeldTemporary(value: Value): boolean {
  return value.kind === "sequence" && value.value.kind === "variable" && value.value.variable.role === "temporary";
}
