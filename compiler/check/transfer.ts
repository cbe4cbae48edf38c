import { invalidTransfer, transferOfBorrowed } from "../messages/ownership.ts";
import type { Variable } from "../model/declarations.ts";
import { type Expression, isPlace } from "../model/typed-tree.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { walk } from "../syntax/walk.ts";
import { accessOf } from "./accessors.ts";
import { callWith } from "./calls.ts";
import { positional } from "./operand.ts";
import { type Context, fail } from "./session.ts";
import { hasMethod, methodsOf } from "./traits.ts";
import { isTrivial } from "./types.ts";

/**
 * `value^` ends the lifetime of a variable or a field. Where the source must stay whole, or
 * the type has no consuming move, it calls `__takeinit__`, which leaves the source alive.
 */
export function checkTransfer(context: Context, value: Expression, span: Span): Expression {
  const { session } = context;
  const { type } = value;
  if (isTrivial(session, type)) return value;
  let root = value;
  while (!accessOf(root) && root.kind === "field") root = root.base;
  const variable = root.kind === "variable" ? root.variable : undefined;
  if (variable?.role === "borrowed") {
    return fail(context, transferOfBorrowed(span, variable));
  }
  const isFollowed = variable !== undefined && (variable.owner === context.fn || !variable.isStatic);
  const canTake = hasMethod(session, type, "__takeinit__") && (isPlace(value) || accessOf(root) !== undefined);
  const canEnd = (): boolean =>
    isFollowed && (isOwnedWhole(context, variable, value) || isAssignedLater(context, value.span));
  if (canTake && !(hasMethod(session, type, "__moveinit__") && canEnd())) {
    // Taking from a `let` is still a transfer, which a `let` allows.
    const source: Expression =
      variable?.role === "let" ? { kind: "writeBack", type, span, before: [], place: value, after: [] } : value;
    return callWith(
      context,
      { kind: "functions", name: "__takeinit__", span, candidates: methodsOf(session, type, "__takeinit__") },
      positional(source),
      span,
    );
  }
  if (isFollowed) return { kind: "transfer", type, span, place: value };
  if (!isPlace(value)) return value;
  return fail(context, invalidTransfer(span));
}

/** A local variable, or a field of the value that `__del__` or `__moveinit__` takes apart. */
function isOwnedWhole({ fn }: Context, variable: Variable, value: Expression): boolean {
  if (variable.role === "inout" || variable.owner !== fn) return false;
  return (
    value.kind === "variable" || (variable.role === "owned" && (fn.lifecycle === "destroy" || fn.lifecycle === "move"))
  );
}

/**
 * Whether the function goes on to fill the hole that a transfer would leave. Ownership verifies that it does on
 * every path.
 */
function isAssignedLater({ fn }: Context, source: Span): boolean {
  let found = false;
  walk(fn.syntax?.body ?? [], (node) => {
    found ||=
      node.kind === "assign" &&
      node.span.start > source.start &&
      node.targets.some(({ span }) => spanText(span) === spanText(source));
  });
  return found;
}
