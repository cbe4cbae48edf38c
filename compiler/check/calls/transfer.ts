import { invalidTransfer, transferOfBorrowed, uselessTransfer } from "../../messages/ownership.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { isPlace, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { isGlobalTo, makeVariable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { walk } from "../../syntax/walk.ts";
import type { Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import { fieldsOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { can, isTrivial, lifecycleOf } from "../types/lifecycle.ts";
import { hasMethod, methodsOf } from "../types/methods.ts";
import { accessorOf } from "./accessors.ts";
import { callWith } from "./calls.ts";
import { positional } from "./operand.ts";
import { isWritable } from "./places.ts";

/**
 * `value^` ends the lifetime of a variable or a field. Where the source must stay whole, or
 * the type has no consuming move, it calls `__takeinit__`, which leaves the source alive.
 */
export function checkTransfer(context: Context, value: Expression, span: Span): Expression {
  const { session } = context;
  const { type } = value;
  if (isTrivial(session, type)) return value;
  if (value.kind === "rebind") return { ...value, value: checkTransfer(context, value.value, span) };
  let root: Expression = value;
  while (!accessorOf(root) && root.kind === "field") root = root.base;
  const variable = root.kind === "variable" ? root.variable : undefined;
  if (variable?.role === "read" && rulesOf(context).abilities === "traits" && can(context, type, "implicitCopy")) {
    report(session, uselessTransfer(span, variable));
    return value;
  }
  if (variable?.role === "read") {
    return fail(context, transferOfBorrowed(span, variable));
  }
  const isFollowed = variable !== undefined && !isGlobalTo(variable, context.fn);
  const record = type.kind === "struct" ? lifecycleOf(session, type.head) : undefined;
  const canTake =
    (record ? record.take !== undefined : hasMethod(context, type, "__takeinit__")) &&
    (isPlace(value) || accessorOf(root) !== undefined);
  const canEnd = (): boolean =>
    isFollowed && (isOwnedWhole(context, variable, value) || isAssignedLater(context, value));
  if (canTake && !((record ? typeof record.move === "object" : can(context, type, "move")) && canEnd())) {
    // Taking from a `let` is still a transfer, which a `let` allows.
    const source: Expression =
      variable?.role === "let" ? { kind: "writeBack", type, span, before: [], place: value, after: [] } : value;
    return callWith(
      context,
      { kind: "functions", name: "__takeinit__", span, candidates: methodsOf(context, type, "__takeinit__") },
      positional(source),
      span,
    );
  }
  if (isFollowed) return { kind: "transfer", type, span, place: value };
  if (!isPlace(value)) return value;
  return fail(context, invalidTransfer(span));
}

/** Where a copy is wanted of a variable whose type can only be taken from, it is taken from. */
export function takenImplicitly(context: Context, value: Expression): Expression {
  if (value.type.kind !== "struct" || !isPlace(value)) return value;
  const { take, copy, move } = lifecycleOf(context.session, value.type.head);
  return take && !copy && !move && isWritable(context, value) ? checkTransfer(context, value, value.span) : value;
}

/** In 2023, returning a field of an owned value that has no destructor of its own took that value apart. */
export function returnedField(context: Context, value: Expression): Expression {
  const field = value.kind === "transfer" && rulesOf(context).abilities === "methods" ? value.place : undefined;
  if (field?.kind !== "field" || field.base.kind !== "variable" || field.base.type.kind !== "struct") return value;
  const { variable: whole, span } = field.base;
  const { type } = field.base;
  const isApart = whole.role === "own" && lifecycleOf(context.session, type.head).destroy === "fields";
  if (!isApart || whole.owner !== context.fn) return value;
  const variable = makeVariable(context.fn, "dismantle", "", span, type);
  return sequence([{ kind: "declare", span, variable, value: { kind: "transfer", type, span, place: field.base } }], {
    ...value,
    kind: "transfer",
    place: { ...field, base: variableAt(variable, span) },
  });
}

/** A local variable, or a field of the value that `__del__` or `__moveinit__` takes apart. */
function isOwnedWhole({ fn }: Context, variable: Variable, value: Expression): boolean {
  if (variable.role === "mutate" || variable.owner !== fn) return false;
  return value.kind === "variable" || variable.role === "dismantle";
}

/**
 * Whether the function goes on to fill the hole that a transfer would leave. Ownership verifies that it does on
 * every path.
 */
function isAssignedLater({ session, fn }: Context, source: Expression): boolean {
  let found = false;
  walk(fn.syntax?.body ?? [], (node) => {
    found ||=
      node.kind === "assign" &&
      node.span.start > source.span.start &&
      node.targets.some((target) => namesPlace(session, target, source));
  });
  return found;
}

function namesPlace(session: Session, syntax: ast.Expression, place: Expression): boolean {
  if (syntax.kind === "name") return place.kind === "variable" && place.variable.name === syntax.name;
  if (syntax.kind !== "attribute" || place.kind !== "field" || place.base.type.kind !== "struct") return false;
  return (
    fieldsOf(session, place.base.type.head)[place.index].name === syntax.name.text &&
    namesPlace(session, syntax.base, place.base)
  );
}
