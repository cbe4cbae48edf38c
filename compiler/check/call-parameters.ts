/** Settles a candidate's parameters: from the brackets, then from the arguments, then from defaults. */

import type { Mismatch } from "../messages/forms.ts";
import { cannotInfer } from "../messages/mismatches.ts";
import type { Signature } from "../model/declarations.ts";
import { list, type Term } from "../model/term.ts";
import { isSpread } from "./call-arguments.ts";
import { type Leniency, typeOfValue } from "./conversions.ts";
import { assignParameters, bindWritten, verifyBounds } from "./explicit-parameters.ts";
import {
  applyDefaults,
  type Inference,
  inferFromValue,
  inferThroughConversion,
  settle,
  typeForParameter,
  unify,
} from "./inference.ts";
import { isKnownType } from "./lookup.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import type { Context } from "./session.ts";

export function resolveParameters(
  context: Context,
  set: FunctionSet,
  inference: Inference,
  signature: Signature,
  assigned: readonly CallArgument[][],
  leniency: Leniency,
): number | Mismatch {
  const { session } = context;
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
  return cannotInfer(set.span, unknown, unfit);
}
