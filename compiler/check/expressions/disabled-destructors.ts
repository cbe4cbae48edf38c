/** `__disable_del x`, which ended a value without its destructor before there were `deinit` arguments. */
import type { Expression } from "../../model/typed-tree.ts";
import type * as ast from "../../syntax/ast.ts";
import { walk } from "../../syntax/walk.ts";
import { callWith, itemSet } from "../calls/calls.ts";
import { noneLiteral } from "../calls/constants.ts";
import { positional } from "../calls/operand.ts";
import { checkTransfer } from "../calls/transfer.ts";
import type { Context } from "../session/context.ts";
import { checkExpression } from "./expressions.ts";

/** What the expression disables, if it is that statement or the operation `lit.ownership.mark_destroyed`. */
export function disabledBy(syntax: ast.Expression): ast.Expression | undefined {
  if (syntax.kind !== "call" || syntax.args.length !== 1) return undefined;
  const {
    callee,
    args: [{ value }],
  } = syntax;
  if (callee.kind === "name") return callee.name === "__disable_del" ? value : undefined;
  const isOperation = callee.kind === "attribute" && callee.base.kind === "name" && callee.base.name === "__mlir_op";
  const marks = isOperation && callee.name.text === "lit.ownership.mark_destroyed";
  return marks && value.kind === "call" ? value.args[0]?.value : undefined;
}

/** Whether the body moves fields out of the argument and always disables the rest. That makes it a `deinit` one. */
export function isTakenApart(body: readonly ast.Statement[], name: string): boolean {
  const namesIt = (syntax: ast.Expression | undefined): boolean => syntax?.kind === "name" && syntax.name === name;
  if (!body.some((statement) => statement.kind === "expression" && namesIt(disabledBy(statement.value)))) return false;
  let found = false;
  walk(body, (node) => {
    found ||= node.kind === "transfer" && node.operand.kind === "attribute" && namesIt(node.operand.base);
  });
  return found;
}

export function checkDisabling(context: Context, syntax: ast.Expression): Expression {
  const { span } = syntax;
  const value = checkExpression(context, syntax);
  if (value.kind === "variable" && value.variable.role === "dismantle") return noneLiteral(span);
  return callWith(
    context,
    itemSet(context, "forget", "__disable_del", span),
    positional(checkTransfer(context, value, span)),
    span,
  );
}
