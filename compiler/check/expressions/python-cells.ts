/** `%%python` cells run in Python's main module, and the names that they define are its attributes. */

import { pythonCellsUnsupported } from "../../messages/statements.ts";
import type { Scope } from "../../model/declarations.ts";
import type { FunctionItem } from "../../model/language-items.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import { callWith, itemSet } from "../calls/calls.ts";
import { stringLiteral } from "../calls/constants.ts";
import { positional } from "../calls/operand.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";

export function pythonName(context: Context, name: string, span: Span): Expression {
  return callBridge(context, "pythonName", name, span);
}

export function runPythonCell(context: Context, source: string, span: Span): Expression {
  return callBridge(context, "pythonCell", source, span);
}

function callBridge(context: Context, item: FunctionItem, text: string, span: Span): Expression {
  const set = itemSet(context, item, "Python", span);
  if (set.candidates.length === 0) return fail(context, pythonCellsUnsupported(span));
  return callWith(context, set, positional(stringLiteral(context, text, span)), span);
}

/** Finds the names that the cell binds at its top level, by the shape of its lines. */
export function declarePythonNames(scope: Scope, source: string): void {
  const names: string[] = [];
  for (const [, name] of source.matchAll(/^(?:async\s+def|def|class)\s+(\w+)/gm)) names.push(name);
  for (const [, targets] of source.matchAll(/^\(?([\w\s,]+?)\)?\s*(?::[^=\n]+)?=(?!=)/gm))
    names.push(...targets.split(/[\s,]+/));
  for (const [, imported] of source.matchAll(/^(?:from\s+\S+\s+)?import\s+(\([^)]*\)|.*)/gm)) {
    for (const item of imported.replace(/[()]|#.*/g, "").split(","))
      names.push(
        item
          .trim()
          .split(/\s+as\s+/)
          .at(-1)
          ?.split(".")[0] ?? "",
      );
  }
  for (const name of names) if (/^\w+$/.test(name)) scope.names.set(name, { kind: "python" });
}
