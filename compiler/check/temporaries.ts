/** Lets desugared code mention a value several times while evaluating it once. */
import { makeVariable, type Variable } from "../model/declarations.ts";
import { type Expression, isPlace, type Statement, variableAt } from "../model/typed-tree.ts";
import type { Context } from "./session.ts";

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
  const variable = makeVariable(context.fn, "reference", "", value.span, value.type);
  into.push({ kind: "bindPlace", span: value.span, variable, place: value });
  return variableAt(variable, value.span);
}

/** The last use of what was held gives it up, which spares a copy. */
export function release(held: Expression): Expression {
  const isHeld = held.kind === "variable" && held.variable.role === "temporary";
  return isHeld ? { kind: "transfer", type: held.type, span: held.span, place: held } : held;
}
