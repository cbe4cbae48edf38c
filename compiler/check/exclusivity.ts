import { overlappingArguments } from "../messages/ownership.ts";
import type { Variable } from "../model/declarations.ts";
import type { Expression, PassedArgument } from "../model/typed-tree.ts";
import type { Session } from "./session.ts";
import { report } from "./session.ts";
import { isTrivial } from "./types.ts";

/**
 * Programs of the time do this and work, so it is a warning; the compiler never assumes that arguments are
 * disjoint.
 */
export function warnAboutOverlap(session: Session, args: readonly PassedArgument[]): void {
  for (const changed of args) {
    const path = changed.convention === "inout" ? pathOf(changed.value) : undefined;
    if (!path || (path[0] as Variable).name === "") continue;
    const other = args.find(
      (arg) => arg !== changed && overlaps(path, pathOf(arg.value)) && isSeenThrough(session, arg, changed === args[0]),
    );
    if (!other) continue;
    report(session, overlappingArguments(other.value.span, changed.value.span));
    return;
  }
}

/** `x += x` and `v.resize(v.size)` are everyday code: a receiver may meet its own plain bits, read beforehand. */
function isSeenThrough(session: Session, { convention, value }: PassedArgument, againstReceiver: boolean): boolean {
  if (convention !== "borrowed") return convention === "inout";
  return !isTrivial(session, value.type) || !againstReceiver || value.kind === "variable";
}

function pathOf(expression: Expression): (Variable | number)[] | undefined {
  if (expression.kind === "variable") return [expression.variable];
  if (expression.kind !== "field") return undefined;
  const base = pathOf(expression.base);
  return base && [...base, expression.index];
}

function overlaps(a: readonly unknown[], b: readonly unknown[] | undefined): boolean {
  return b !== undefined && a.every((step, i) => i >= b.length || step === b[i]);
}
