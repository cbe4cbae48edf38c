/** Tells when a call may reach a variable that it is not given. */

import { findingsReachedFrom } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { functionsIn } from "./captures.ts";
import type { Call } from "./flow.ts";

/** Whether the call may run a closure of the caller's, or use a global, either of which may be this very argument. */
export function mayRunOutsideCode(
  session: Session,
  { callee, args }: Pick<Call, "callee" | "args">,
  argument: Variable,
): boolean {
  const isClosure = (type: Term): boolean => type.kind === "functionType" && type.head.closure !== "thin";
  if (callee.kind !== "constant" || args.some((arg) => isClosure(arg.kind === "constant" ? arg.type : arg.place.type)))
    return true;
  if (callee.term.free.some((binder) => isClosure(binder.type))) return true;
  if (session.project.staticVariables.size === 0 || isTrivial(session, argument.type)) return false;
  const globals = findingsReachedFrom(session, functionsIn(callee.term)).flatMap((findings) => [...findings.globals]);
  return globals.some(({ type }) => !isTrivial(session, type));
}
