/** Lets desugared code mention a value several times while evaluating it once. */

import type { Expression, Statement } from "../../model/typed-tree.ts";
import { isPlace, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { makeVariable } from "../../model/variables.ts";
import type { Context } from "../session/context.ts";
import { originOf } from "./place-origins.ts";

/** Moves or copies the value into a variable without a name. */
export function hold(context: Context, value: Expression, into: Statement[]): Variable {
  const variable = makeVariable(context.fn, "temporary", "", value.span, value.type);
  into.push({ kind: "declare", span: value.span, variable, value });
  return variable;
}

/** A place stays the same place, and any other value is held. */
export function evaluateOnce(context: Context, value: Expression, into: Statement[]): Expression {
  if (value.kind === "parameter" || value.kind === "invalid" || value.kind === "variable") return value;
  if (!isPlace(value)) return variableAt(hold(context, value, into), value.span);
  const variable = makeVariable(context.fn, "place", "", value.span, value.type, { origin: originOf(value) });
  into.push({ kind: "bindPlace", span: value.span, variable, place: value });
  return variableAt(variable, value.span);
}

/** The last use of what was held gives it up, which spares a copy. */
export function release(held: Expression): Expression {
  const isHeld = held.kind === "variable" && held.variable.role === "temporary";
  return isHeld ? { kind: "transfer", type: held.type, span: held.span, place: held } : held;
}

/** A copy that the language makes by its own choice, so the type need not allow implicit ones. */
export function explicitCopy(value: Expression): Expression {
  return { kind: "copy", type: value.type, span: value.span, value, isExplicit: true };
}
