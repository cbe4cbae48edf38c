/** Takes a function through `check`, `flow` and `ownership` on first use, and keeps the result. */
import { bodyOf } from "../check/bodies.ts";
import type { Session } from "../check/session.ts";
import { findCaptures } from "../flow/captures.ts";
import type { FlowFunction } from "../flow/flow.ts";
import { lowerBody } from "../flow/lower.ts";
import type { FunctionDecl, Variable } from "../model/declarations.ts";
import { resolveOwnership } from "./ownership.ts";

const lowered = new WeakMap<FunctionDecl, FlowFunction>();
const captures = new WeakMap<FunctionDecl, readonly Variable[]>();
const resolved = new WeakSet<FlowFunction>();

function loweredFunction(session: Session, decl: FunctionDecl): FlowFunction | undefined {
  const body = lowered.has(decl) ? undefined : bodyOf(session, decl);
  if (body) lowered.set(decl, lowerBody(session, body));
  return lowered.get(decl);
}

/** Undefined while the closure, or one that it uses, is still being checked. */
export function capturesOf(session: Session, closure: FunctionDecl): readonly Variable[] | undefined {
  const found = captures.get(closure) ?? findCaptures(closure, (decl) => loweredFunction(session, decl));
  if (found) captures.set(closure, found);
  return found;
}

/** Undefined while the function is still being checked. */
export function ownedFunction(session: Session, decl: FunctionDecl): FlowFunction | undefined {
  const flow = loweredFunction(session, decl);
  if (flow && !resolved.has(flow)) {
    resolved.add(flow);
    resolveOwnership(session, flow, (closure) => capturesOf(session, closure) ?? []);
  }
  return flow;
}

/** The functions and all that are nested in them. */
export function ownedFunctions(session: Session, roots: readonly FunctionDecl[]): FlowFunction[] {
  return roots.flatMap((decl) => [
    ...(ownedFunction(session, decl) ? [lowered.get(decl) as FlowFunction] : []),
    ...ownedFunctions(session, decl.closures),
  ]);
}
