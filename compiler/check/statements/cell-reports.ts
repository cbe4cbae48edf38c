/** Makes a script tell its host where each cell starts, and what value it ends in. */

import type { CellReport } from "../../api.ts";
import { spell } from "../../messages/spelling.ts";
import { isItem } from "../../model/language-items.ts";
import { isRaw, NEVER_TYPE } from "../../model/term.ts";
import { type Expression, evaluate, type Statement } from "../../model/typed-tree.ts";
import { positionAt } from "../../source/locate.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { callWith, finishCall, itemSet } from "../calls/calls.ts";
import { stringLiteral } from "../calls/constants.ts";
import { EXACT, materialize } from "../calls/conversions.ts";
import { positional } from "../calls/operand.ts";
import { chooseOverload } from "../calls/overloads.ts";
import { evaluateOnce } from "../calls/temporaries.ts";
import { checkExpression } from "../expressions/expressions.ts";
import type { InBody } from "../session/context.ts";

export function reportCellStart(context: InBody, { body, python, loneText }: ast.Cell): Statement[] {
  const span = (python ?? loneText ?? body[0])?.span;
  if (!span || context.session.project.cellMark === undefined) return [];
  const start = printReport(context, { line: positionAt(span.file, span.start).line }, span);
  return loneText ? [start, ...printValue(context, stringLiteral(context, loneText.text, span))] : [start];
}

/** Undefined unless reports are wanted and the statement is an expression. */
export function reportCellValue(context: InBody, last: ast.Statement): Statement[] | undefined {
  if (context.session.project.cellMark === undefined) return undefined;
  if (last.kind !== "expression" || last.value.kind === "ellipsis") return undefined;
  return printValue(context, checkExpression(context, last.value));
}

function printValue(context: InBody, given: Expression): Statement[] {
  const value = materialize(context, given);
  const { type, span } = value;
  if (value.kind === "invalid" || type === NEVER_TYPE || isRaw(type, "none")) return [evaluate(value)];

  // What the expression itself prints comes before the report.
  const statements: Statement[] = [];
  const args = positional(evaluateOnce(context, value, statements));
  const isText = isItem(type, "string") || isItem(type, "stringLiteral");
  statements.push(printReport(context, { type: spell(type), isText }, span));
  const print = itemSet(context, "print", "print", span);
  const choice = chooseOverload(context, print, args, EXACT);
  return "candidate" in choice ? [...statements, evaluate(finishCall(context, print, choice, args, span))] : statements;
}

function printReport(context: InBody, report: CellReport, span: Span): Statement {
  const text = stringLiteral(context, `${context.session.project.cellMark}${JSON.stringify(report)}`, span);
  return evaluate(callWith(context, itemSet(context, "print", "print", span), positional(text), span));
}
