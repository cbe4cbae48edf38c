/** Decides what may be changed, and arranges the write-back for changes through accessors. */

import {
  changedImmutable,
  changedLetField,
  changedNonVariable,
  noSetter,
  toleratedChange,
} from "../../messages/ownership.ts";
import { changedReadOnlyCapture, changedThroughReadOnly } from "../../messages/references.ts";
import type { FunctionDecl } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { loansIn, UNTRACKED } from "../../model/origins.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, isPlace, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { isGlobalTo, isMutable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import { spanText } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Context } from "../session/context.ts";
import { fieldsOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { candidateOf } from "../types/candidates.ts";
import { lifecycleOf } from "../types/lifecycle.ts";
import { hasMethod } from "../types/methods.ts";
import {
  type Accessor,
  accessorOf,
  getThrough,
  hasSetter,
  referenceThrough,
  setThrough,
  withoutAccessor,
} from "./accessors.ts";
import { methodSet } from "./calls.ts";
import { convert } from "./conversions.ts";
import type { Value } from "./operand.ts";
import { isExpression } from "./operand.ts";
import { allowsChange } from "./place-origins.ts";
import { evaluateOnce, explicitCopy, hold, release } from "./temporaries.ts";
import { takenImplicitly } from "./transfer.ts";

/** Run `before`, change `place`, then run `after`. */
export interface WritablePlace {
  readonly before: readonly Statement[];
  readonly place: Expression;
  readonly after: readonly Statement[];
}

/** A `let` without a value may be assigned, once; ownership checks that. A `receiver` may be a temporary. */
export type Change = "assign" | "mutate" | "receiver";

export function isWritable(context: Context, expression: Expression): boolean {
  const accessor = accessorOf(expression);
  if (accessor) {
    if (isWritableInPlace(context, expression, accessor)) return true;
    return hasSetter(context, accessor) && (!setterMutates(context, accessor) || isWritable(context, accessor.base));
  }
  switch (expression.kind) {
    case "variable":
      return isChangeable(context, expression.variable);
    case "dereference":
      return allowsChange(context, expression.origin);
    case "field":
    case "element":
      return isWritable(context, expression.base);
    case "rebind":
    case "sequence":
      return isWritable(context, expression.value);
    default:
      return isPlace(expression);
  }
}

/** A getter says by its origin whether its place may be changed. What `__refitem__` gives may be if its base may. */
function isWritableInPlace(context: Context, expression: Expression, { kind, base }: Accessor): boolean {
  if (expression.kind !== "dereference") return false;
  if (!hasMethod(context, base.type, `__ref${kind}__`)) return allowsChange(context, expression.origin);
  return isItem(base.type, "reference") || isWritable(context, base);
}

function isChangeable(context: Context, variable: Variable): boolean {
  if (isCapturedReadOnly(context, variable)) return false;
  return variable.role === "refer" ? allowsChange(context, variable.origin ?? UNTRACKED) : isMutable(variable);
}

function isCapturedReadOnly({ fn }: Context, variable: Variable): boolean {
  return variable.owner !== fn && !variable.isTopLevel && captureOf(fn, variable.name)?.mode === "imm";
}

/** The entry of a closure's capture list that applies to a name. */
export function captureOf({ syntax }: FunctionDecl, name: string): Pick<ast.Capture, "mode"> | undefined {
  const captures = syntax?.signature.captures;
  return captures?.find((entry) => entry.name?.text === name) ?? captures?.find((entry) => !entry.name);
}

function setterMutates(context: Context, { kind, base, span }: Accessor): boolean {
  const { candidates } = methodSet(context, base, `__set${kind}__`, span);
  return candidates.every((source) => candidateOf(context.session, source).signature.args[0]?.convention === "mutate");
}

export function mutableArgument(context: Context, value: Expression, isReceiver: boolean): Expression {
  const { before, place, after } = writable(context, value, isReceiver ? "receiver" : "mutate");
  return before.length + after.length === 0
    ? place
    : { kind: "writeBack", type: place.type, span: place.span, before, place, after };
}

/** Reports what is immutable, and carries on as if it were not. */
export function writable(
  context: Context,
  target: Expression,
  change: Change,
  whole: Span = target.span,
): WritablePlace {
  const accessor = accessorOf(target);
  if (accessor) return writableThrough(context, target, accessor, change, whole);
  const unchanged: WritablePlace = { before: [], place: target, after: [] };
  switch (target.kind) {
    case "variable":
      if (
        !isChangeable(context, target.variable) &&
        !(change === "assign" && target.variable.role === "let" && target.variable.startsEmpty)
      )
        reportImmutable(context, target.variable, whole, change);
      if (target.variable.owner !== context.fn) context.body?.findings.changes.add(target.variable);
      return unchanged;
    case "field":
    case "element": {
      if (target.kind === "field") verifyFieldIsMutable(context, target, whole);
      const inner = writable(context, target.base, change, whole);
      return { ...inner, place: { ...target, base: inner.place } };
    }
    case "rebind":
    case "sequence": {
      const inner = writable(context, target.value, change, whole);
      if (target.kind === "rebind") return { ...inner, place: { ...target, value: inner.place } };
      return { ...inner, before: [...target.statements, ...inner.before] };
    }
    case "dereference":
      if (!allowsChange(context, target.origin))
        report(context.session, changedThroughReadOnly(whole, target.span, target.origin));
      for (const { variable } of loansIn(target.origin))
        if (variable.owner !== context.fn) context.body?.findings.changes.add(variable);
      return unchanged;
    case "invalid":
    case "writeBack":
      return unchanged;
    default: {
      if (change !== "receiver" || target.kind === "parameter") {
        report(context.session, changedNonVariable(whole, target.span, target.kind === "parameter"));
      }
      const before: Statement[] = [];
      return { before, place: variableAt(hold(context, target, before), target.span), after: [] };
    }
  }
}

function writableThrough(
  context: Context,
  target: Expression,
  accessor: Accessor,
  change: Change,
  whole: Span,
): WritablePlace {
  // Even plain bits are changed in place, so that `ownership` sees what the change is to.
  const referred = isItem(accessor.base.type, "reference") ? referenceThrough(context, accessor, true) : undefined;
  if (referred) return writable(context, referred, change, whole);
  const canSet = hasSetter(context, accessor);
  const baseChange = change === "assign" ? "mutate" : change;
  const byPointer = hasMethod(context, accessor.base.type, `__ref${accessor.kind}__`);
  const isInPlace = isWritableInPlace(context, target, accessor);
  // What a temporary gives may be changed as far as its origin says.
  const isOfTemporary = !canSet && target.kind === "dereference" && !isPlace(accessor.base);
  if ((isInPlace || isOfTemporary) && !byPointer) return writable(context, withoutAccessor(target), change, whole);
  if (!canSet || isInPlace) {
    const isPlaceOfBase = byPointer
      ? referenceThrough(context, accessor, true) !== undefined
      : target.kind === "dereference";
    if (isPlaceOfBase) {
      const errors = context.session.project.problems.length;
      const base = writable(context, accessor.base, baseChange, whole);
      const again = { ...accessor, base: base.place };
      const place = byPointer ? (referenceThrough(context, again, true) ?? target) : getThrough(context, again);
      const isReported = context.session.project.problems.length > errors;
      return { ...base, place: byPointer || isReported ? place : writable(context, place, change, whole).place };
    }
    report(context.session, noSetter(whole, accessor.base.type, accessor.kind));
    return { before: [], place: { kind: "invalid", type: target.type, span: target.span }, after: [] };
  }
  const base = setterMutates(context, accessor)
    ? writable(context, accessor.base, baseChange, whole)
    : { before: [], place: accessor.base, after: [] };
  const before = [...base.before];
  const stable: Accessor = {
    ...accessor,
    base: evaluateOnce(context, base.place, before),
    args: accessor.args.map((arg) =>
      isExpression(arg.value) ? { ...arg, value: evaluateOnce(context, arg.value, before) } : arg,
    ),
  };
  const place = variableAt(hold(context, explicitCopy(getThrough(context, stable)), before), target.span);
  return { before, place, after: [evaluate(setThrough(context, stable, release(place))), ...base.after] };
}

function verifyFieldIsMutable(context: Context, { base, index }: Expression & { kind: "field" }, whole: Span): void {
  if (base.type.kind !== "struct") return;
  const field = fieldsOf(context.session, base.type.head)[index];
  if (field.syntax.mutable || (base.kind === "variable" && base.variable === context.body?.namedResult)) return;
  report(context.session, changedLetField(whole, field));
}

function reportImmutable(context: Context, variable: Variable, span: Span, change: Change): void {
  const { name, role } = variable;
  if (isCapturedReadOnly(context, variable)) {
    report(context.session, changedReadOnlyCapture(span, variable, context.fn));
    return;
  }
  const isReplaced = change === "assign" && spanText(span) === name;

  // Mojo of the time let two changes pass, and real programs rely on both: a call's change to a
  // notebook's top-level `let`, and a closure's change inside a `let` that lives in memory.
  const isInMemory =
    variable.type.kind === "struct" && lifecycleOf(context.session, variable.type.head).passing === "memory";
  const isCaptured = role === "let" && variable.owner !== context.fn && !isGlobalTo(variable, context.fn);
  const isTolerated =
    variable.owner === context.fn
      ? variable.isTopLevel &&
        (change === "receiver" || (change === "mutate" && context.scope.module.syntax?.hasCellMarkers))
      : isCaptured && isInMemory && !isReplaced;
  report(context.session, isTolerated ? toleratedChange(span, variable) : changedImmutable(span, variable, isReplaced));
}

/** As in Python, the value is computed before the place that it goes to. */
export function computeFirst(context: Context, value: Value, into: Statement[]): Value {
  if (
    !isExpression(value) ||
    value.kind === "parameter" ||
    value.kind === "invalid" ||
    value.kind === "transfer" ||
    isPlace(value)
  )
    return value;
  return release(variableAt(hold(context, value, into), value.span));
}

export function assignTo(context: Context, target: Expression, given: Value): Statement[] {
  const { before, place, after } = writable(context, target, "assign");
  const statements: Statement[] = [];
  const converted = takenImplicitly(context, convert(context, given, target.type, { kind: "assignment" }));
  const value = before.length === 0 ? converted : (computeFirst(context, converted, statements) as Expression);
  return [...statements, ...before, { kind: "assign", span: target.span, target: place, value }, ...after];
}
