/**
 * Mojo reads an imported function or import only when the program needs it, so packages hold code that does not
 * compile, or not for this target. An error there is a warning to a program that never reaches it.
 */

import { avoidableCode } from "../check/avoidable-code.ts";
import { inUnusedCode } from "../messages/phrases.ts";
import type { Span } from "../source/source-file.ts";
import type { Analysis } from "./front-end.ts";

function holds(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.start <= outer.end;
}

/**
 * If the program may avoid all its errors, this bars their functions, so that instantiating fails if it reaches one.
 * It then gives what to call if instantiating succeeds.
 */
export function tryAvoidingErrors({ world, state: { problems }, functions }: Analysis): (() => void) | undefined {
  const errors = problems.filter(({ severity }) => severity === "error");
  const avoidable = errors.length > 0 ? avoidableCode(world.session) : [];
  const faulty = errors.flatMap((error) => avoidable.find((span) => holds(span, error.span)) ?? []);
  if (faulty.length < errors.length) return undefined;
  for (const flow of functions) flow.isBroken ||= faulty.some((span) => holds(span, flow.decl.span));
  return () => {
    for (const error of errors) {
      const notes = [...(error.notes ?? []), inUnusedCode()];
      problems[problems.indexOf(error)] = { ...error, severity: "warning", notes };
    }
  };
}
