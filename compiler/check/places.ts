/** Decides what may be changed, and arranges the write-back for changes through accessors. */

import {
  changedImmutable,
  changedLetField,
  changedNonVariable,
  noSetter,
  toleratedChange,
} from "../messages/ownership.ts";
import { isMutable, type Variable } from "../model/declarations.ts";
import { type Expression, evaluate, isPlace, type Statement, sequence, variableAt } from "../model/typed-tree.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { type Access, accessOf, getThrough, hasSetter, referenceThrough, setThrough } from "./accessors.ts";
import { methodSet } from "./calls.ts";
import { candidateOf } from "./function-values.ts";
import { type Context, report } from "./session.ts";
import { fieldsOf } from "./structs.ts";
import { evaluateOnce, hold, release } from "./temporaries.ts";

/** Run `before`, change `place`, then run `after`. */
export interface WritablePlace {
  readonly before: readonly Statement[];
  readonly place: Expression;
  readonly after: readonly Statement[];
}

/** A `let` without a value may be assigned, once; ownership checks that. A `receiver` may be a temporary. */
export type Change = "assign" | "mutate" | "receiver";

export function isWritable(context: Context, expression: Expression): boolean {
  const access = accessOf(expression);
  if (access) {
    if (expression.kind === "dereference" && isWritable(context, access.base)) return true;
    return hasSetter(context, access) && (!setterMutates(context, access) || isWritable(context, access.base));
  }
  switch (expression.kind) {
    case "variable":
      return isMutable(expression.variable);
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

function setterMutates(context: Context, { kind, base, span }: Access): boolean {
  const { candidates } = methodSet(context, base, `__set${kind}__`, span);
  return candidates.every((source) => candidateOf(context.session, source).signature.args[0]?.convention === "inout");
}

export function mutableArgument(context: Context, value: Expression, isReceiver: boolean): Expression {
  const { before, place, after } = writable(context, value, isReceiver ? "receiver" : "mutate");
  return before.length + after.length === 0
    ? place
    : { kind: "writeBack", type: place.type, span: place.span, before, place, after };
}

/** A place that holds a value of its own, for a callee to change. */
export function ownedPlace(context: Context, value: Expression): Expression {
  const before: Statement[] = [];
  const place = variableAt(hold(context, value, before), value.span);
  return sequence(before, place);
}

/** Reports what is immutable, and carries on as if it were not. */
export function writable(
  context: Context,
  target: Expression,
  change: Change,
  whole: Span = target.span,
): WritablePlace {
  const access = accessOf(target);
  if (access) return writableThrough(context, target, access, change, whole);
  const unchanged: WritablePlace = { before: [], place: target, after: [] };
  switch (target.kind) {
    case "variable":
      if (!isMutable(target.variable) && !(change === "assign" && target.variable.startsEmpty)) {
        reportImmutable(context, target.variable, whole, change);
      }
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
    case "invalid":
    case "dereference":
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
  access: Access,
  change: Change,
  whole: Span,
): WritablePlace {
  const canSet = hasSetter(context, access);
  const baseChange = change === "assign" ? "mutate" : change;
  if (!canSet || (target.kind === "dereference" && isWritable(context, access.base))) {
    const isReference = referenceThrough(context, access, true) !== undefined;
    if (isReference) {
      const base = writable(context, access.base, baseChange, whole);
      return { ...base, place: referenceThrough(context, { ...access, base: base.place }, true) ?? target };
    }
    report(context.session, noSetter(whole, access.base.type, access.kind));
    return { before: [], place: { kind: "invalid", type: target.type, span: target.span }, after: [] };
  }
  const base = setterMutates(context, access)
    ? writable(context, access.base, baseChange, whole)
    : { before: [], place: access.base, after: [] };
  const before = [...base.before];
  const stable: Access = {
    ...access,
    base: evaluateOnce(context, base.place, before),
    args: access.args.map((arg) =>
      arg.value.kind === "functions" ? arg : { ...arg, value: evaluateOnce(context, arg.value, before) },
    ),
  };
  const place = variableAt(hold(context, getThrough(context, stable), before), target.span);
  return { before, place, after: [evaluate(setThrough(context, stable, release(place))), ...base.after] };
}

function verifyFieldIsMutable(context: Context, { base, index }: Expression & { kind: "field" }, whole: Span): void {
  if (base.type.kind !== "struct") return;
  const field = fieldsOf(context.session, base.type.head)[index];
  if (field.syntax.mutable || (base.kind === "variable" && base.variable === context.body?.self)) return;
  report(context.session, changedLetField(whole, field));
}

function reportImmutable(context: Context, variable: Variable, span: Span, change: Change): void {
  const { name, role } = variable;
  const isReplaced = change === "assign" && spanText(span) === name;

  // Mojo of the time let two changes pass, and real programs rely on both: a method's change to a
  // notebook's top-level `let`, and a closure's change inside a `let` that lives in memory.
  const isInMemory = variable.type.kind === "struct" && variable.type.head.passing === "memory";
  const isCaptured = role === "let" && variable.owner !== context.fn && !variable.isStatic;
  const isTolerated =
    variable.owner === context.fn
      ? change === "receiver" && variable.isTopLevel
      : isCaptured && isInMemory && !isReplaced;
  report(context.session, isTolerated ? toleratedChange(span, variable) : changedImmutable(span, variable, isReplaced));
}
