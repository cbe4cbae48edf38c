/**
 * Turns a typed body into a control-flow graph.
 *
 * Expects: a body from `check`, errors and all. Invariant: that of `flow.ts`. Nothing is destroyed
 * yet, except where the source says so or ownership cannot follow the place.
 */

import type { Assuming } from "../check/session/context.ts";
import { headingOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { report } from "../check/session/session.ts";
import { missingReturn } from "../messages/statements.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { findDecorator } from "../model/declarations.ts";
import { isInvalid, NEVER_TYPE } from "../model/term.ts";
import type { Findings, TypedBody } from "../model/typed-tree.ts";
import type { FlowFunction } from "./flow.ts";
import { type ErrorTarget, GraphBuilder } from "./graph-builder.ts";
import { lowerStatements } from "./lower-statements.ts";

export function lowerBody(session: Session, body: TypedBody): FlowFunction {
  const { decl, args, namedResult, implicitReturn, resultType, findings, destroysNewestFirst } = body;
  const graph = new GraphBuilder(session, decl, assumedIn(session, decl, findings));
  const exit: ErrorTarget = { error: graph.temporary(body.errorType, decl.span), block: graph.newBlock(decl.span) };
  if (body.errorType !== NEVER_TYPE) graph.regions = [{ kind: "handler", target: exit }];
  lowerStatements(graph, body.statements);
  if (implicitReturn) lowerStatements(graph, [implicitReturn]);
  const hasSyntaxError = decl.syntax?.hasSyntaxError ?? false;
  if (graph.isReachable && (hasSyntaxError || isInvalid(resultType))) graph.isBroken = true;
  else if (graph.isReachable) {
    const problem = missingReturn(decl, resultType);
    // Mojo looked at an imported function only if it was used, and packages hold unfinished ones.
    const isCallable = !findDecorator(decl.syntax, "unavailable");
    if (isCallable) report(session, decl.scope.module.isEntry ? problem : { ...problem, severity: "warning" });
    graph.end({ kind: "missingReturn", span: decl.span, problem });
  }
  if (graph.enter(exit.block)) graph.end({ kind: "raise", span: decl.span, error: exit.error });
  return {
    decl,
    args,
    namedResult,
    findings,
    destroysNewestFirst,
    blocks: graph.blocks,
    isBroken: graph.isBroken || hasSyntaxError,
  };
}

/** All that any part of the function assumes. What that lets through wrongly, instantiation still finds. */
export function assumedIn(session: Session, decl: FunctionDecl, { assumptions }: Findings): Assuming["scope"] {
  return { assumptions, parent: headingOf(session, decl).scope, module: decl.scope.module };
}
