/** There are no coroutines, so an `async` function runs to its end where it is awaited or started as a task. */

import { findDecorator } from "../../model/declarations.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type * as ast from "../../syntax/ast.ts";
import { callMethod } from "../calls/calls.ts";
import type { Operand } from "../calls/operand.ts";
import type { Context } from "../session/context.ts";

function isMarked(callee: Operand, mark: string): boolean {
  return (
    callee.kind === "functions" &&
    callee.candidates.some((source) => source.kind === "function" && findDecorator(source.head.syntax, mark))
  );
}

/** A library function that is marked `@__starts_tasks` takes the results of the calls that it is given. */
export function withTasksStarted(callee: Operand, args: readonly ast.Argument[]): readonly ast.Argument[] {
  if (!isMarked(callee, "__starts_tasks")) return args;
  return args.map((arg) => (arg.value.kind === "call" ? { ...arg, value: { ...arg.value, isAwaited: true } } : arg));
}

/** `await create_task(…)` gives the task's result. */
export function awaitedResult(context: Context, callee: Operand, call: Expression): Expression {
  return (isMarked(callee, "__async") ? undefined : callMethod(context, call, "__await__", [], call.span)) ?? call;
}
