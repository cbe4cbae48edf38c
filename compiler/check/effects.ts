import { unhandledError } from "../messages/statements.ts";
import type { Span } from "../source/source-file.ts";
import { type Context, report } from "./session.ts";

/** At compile time an error stops the compilation, so parameter expressions may always raise. */
export function requireRaising(context: Context, span: Span, callee: string | undefined): void {
  if (context.isParameter || !context.body || context.body.canRaise) return;
  report(context.session, unhandledError(span, context.fn, callee));
}
