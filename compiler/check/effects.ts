import { insertAfter } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { type Context, report } from "./session.ts";

/** At compile time an error stops the compilation, so parameter expressions may always raise. */
export function requireRaising(context: Context, span: Span, what: string): void {
  if (context.isParameter || !context.body || context.body.canRaise) return;
  const { fn } = context;
  const argsEnd = (fn.lifecycle ?? "init") === "init" ? fn.syntax?.signature.argsEnd : undefined;
  report(context.session, "unhandled-error", span, `${what}, but '${fn.name}' is not declared 'raises'`, {
    label: "catch it with 'try', or let it out",
    related: [{ span: fn.span, label: argsEnd ? "an 'fn' raises only if it says so" : "this can never raise" }],
    fix: argsEnd && insertAfter(argsEnd, " raises", `Declare '${fn.name}' as 'raises'`),
  });
}
