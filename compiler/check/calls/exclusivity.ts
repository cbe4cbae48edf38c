/**
 * Reports a value that one call may change through one argument and sees through another.
 *
 * Programs of 2023 do this and work, so there it is a warning. The compiler never assumes that arguments are disjoint.
 */

import { overlappingArguments } from "../../messages/ownership.ts";
import { aliasedArguments } from "../../messages/references.ts";
import type { Loan } from "../../model/origins.ts";
import { loansIn, loansOverlap, mutabilityOf } from "../../model/origins.ts";
import type { Signature } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { TRUE } from "../../model/term.ts";
import type { Expression, PassedArgument } from "../../model/typed-tree.ts";
import { isPlace } from "../../model/typed-tree.ts";
import type { Context } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import { report } from "../session/session.ts";
import { isOrigin } from "../types/compare.ts";
import { isTrivial } from "../types/lifecycle.ts";
import { reachOf } from "./interference.ts";

export function verifyExclusivity(context: Context, args: readonly PassedArgument[]): void {
  if (args.length < 2) return;
  const isError = rulesOf(context).overlappingArguments === "error";
  const named = (value: Expression): Loan[] =>
    isError || isDirect(value) ? reachOf(value).filter(({ variable }) => variable.name !== "") : [];
  for (const changed of args) {
    const loans = changed.convention === "mutate" && isDirect(changed.value) ? named(changed.value) : [];
    if (loans.length === 0) continue;
    const other = args.find(
      (arg) =>
        arg !== changed &&
        isPlace(arg.value) &&
        named(arg.value).some((seen) => loans.some((loan) => loansOverlap(loan, seen))) &&
        isSeenThrough(context, arg, isError || (changed === args[0] && arg.value.kind !== "variable")),
    );
    if (!other) continue;
    report(context.session, (isError ? aliasedArguments : overlappingArguments)(other.value.span, changed.value.span));
    return;
  }
}

/** An argument whose type the function declares as a mutable pointer or view counts as what it points into. */
export function verifyExclusiveOrigins(context: Context, signature: Signature, args: readonly PassedArgument[]): void {
  const reach = ({ value }: PassedArgument): Loan[] => [
    ...loansIn(value.type),
    ...(isPlace(value) && !isTrivial(context.session, value.type) ? reachOf(value) : []),
  ];
  const isMutableOrigin = (term: Term): boolean => isOrigin(term) && mutabilityOf(term) === TRUE;
  for (const [i, changed] of args.entries()) {
    if (!signature.args[i].type.args.some(isMutableOrigin)) continue;
    const loans = loansIn(changed.value.type).filter(({ variable }) => variable.name !== "");
    const other = args.find(
      (arg) => arg !== changed && reach(arg).some((seen) => loans.some((loan) => loansOverlap(loan, seen))),
    );
    if (!other) continue;
    report(context.session, aliasedArguments(other.value.span, changed.value.span));
    return;
  }
}

/** `v.resize(v.size)` is everyday code: plain bits are read before the call. */
function isSeenThrough({ session }: Context, { convention, value }: PassedArgument, allowsPlainBits: boolean): boolean {
  if (convention !== "read") return convention === "mutate";
  return !allowsPlainBits || !isTrivial(session, value.type);
}

function isDirect(expression: Expression): boolean {
  return expression.kind === "field"
    ? isDirect(expression.base)
    : expression.kind === "variable" && expression.variable.role !== "place";
}
