/**
 * Closures are lambda-lifted: an instantiation whose parameters mention a closure takes that closure's
 * captured variables as further arguments, so that after inlining nothing of the closure is left.
 */

import { allParameters } from "../check/session/queries.ts";
import { isStatic } from "../check/session/session.ts";
import { closuresIn } from "../flow/captures.ts";
import { capturesUnavailable } from "../messages/instantiation.ts";
import { bindingsOf, substitute } from "../model/substitute.ts";
import { list, type Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isMutable } from "../model/variables.ts";
import { evaluate } from "./evaluate.ts";
import { ElaborationError } from "./failure.ts";
import { layoutOf } from "./layout.ts";
import type { World } from "./world.ts";

export interface Capture {
  readonly variable: Variable;
  /** The parameters of the instantiation that owns the variable, as a key. */
  readonly owner: number;
  readonly type: Term;
  /** What cannot change and has no address is passed as its values. */
  readonly byAddress: boolean;
}

/** `values` are the parameters of the variable's function, or of one nested in it, which start with those. */
export function ownerKey(world: World, variable: Variable, values: readonly Term[]): number {
  return list(values.slice(0, allParameters(world.session, variable.owner).length)).key;
}

export function capturesIn(world: World, term: Term): Capture[] {
  const { session } = world;
  const captures: Capture[] = [];
  for (const { head, args } of closuresIn(term).values()) {
    const variables = world.shared.functions.capturesOf(head);
    if (!variables) throw new ElaborationError(capturesUnavailable(head));
    const bindings = bindingsOf(allParameters(session, head), args);
    for (const variable of variables) {
      const owner = ownerKey(world, variable, args);
      if (isStatic(session, variable) || captures.some((other) => other.variable === variable && other.owner === owner))
        continue;
      const type = evaluate(world, substitute(variable.type, bindings));
      const canChange = isMutable(variable) || variable.isTopLevel;
      captures.push({ variable, owner, type, byAddress: canChange || !layoutOf(world, type).isDirect });
    }
  }
  return captures;
}
