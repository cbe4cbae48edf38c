/**
 * Turns a typed body into a control-flow graph.
 *
 * Expects: a body from `check`, errors and all. Invariant: that of `flow.ts`. Nothing is destroyed
 * yet, except where the source says so or ownership cannot follow the place.
 */
import type { Session } from "../check/session.ts";
import { describe } from "../model/describe.ts";
import { isInvalid } from "../model/term.ts";
import type { TypedBody } from "../model/typed-tree.ts";
import { error, warning } from "../source/problem.ts";
import type { FlowFunction } from "./flow.ts";
import { type ErrorTarget, GraphBuilder } from "./graph-builder.ts";
import { lowerStatements } from "./lower-statements.ts";

export function lowerBody(session: Session, body: TypedBody): FlowFunction {
  const { decl, args, self, implicitReturn, resultType } = body;
  const graph = new GraphBuilder(session, decl, body.errorType);
  const exit: ErrorTarget = { error: graph.temporary(body.errorType, decl.span), block: graph.newBlock(decl.span) };
  if (body.canRaise) graph.regions = [{ kind: "handler", target: exit }];
  lowerStatements(graph, body.statements);
  if (implicitReturn) lowerStatements(graph, [implicitReturn]);
  const hasSyntaxError = decl.syntax?.hasSyntaxError ?? false;
  if (graph.isReachable && (hasSyntaxError || isInvalid(resultType))) graph.isBroken = true;
  else if (graph.isReachable) {
    const message = `'${decl.name}' must return a '${describe(resultType)}', but can reach its end without a 'return'`;
    // Mojo looked at an imported function only if it was used, and packages hold unfinished ones.
    session.project.problems.push((decl.scope.module.isEntry ? error : warning)("missing-return", decl.span, message));
    graph.end({ kind: "missingReturn", span: decl.span, message });
  }
  if (graph.enter(exit.block)) graph.end({ kind: "raise", span: decl.span, error: exit.error });
  return { decl, args, self, blocks: graph.blocks, isBroken: graph.isBroken || hasSyntaxError };
}
