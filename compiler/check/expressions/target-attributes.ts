/** The `#kgen.param.expr<…>` attributes that ask about the target, which the library answers. */
import type { Expression } from "../../model/typed-tree.ts";
import { parameter } from "../../model/typed-tree.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { callWith } from "../calls/calls.ts";
import { stringLiteral } from "../calls/constants.ts";
import { positional } from "../calls/operand.ts";
import { itemFunctions } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { parameterContext } from "../session/context.ts";
import { openFunction } from "../types/candidates.ts";
import { checkExpression } from "./expressions.ts";

const QUESTION = /^#kgen\.param\.expr<\s*target_(get_field|has_feature)\s*,/;

/** Undefined for any other attribute. What is asked for is quoted in the text, or is the last piece spliced in. */
export function targetAttribute(outer: Context, pieces: readonly ast.Expression[], span: Span): Expression | undefined {
  const text = pieces.map((piece) => (piece.kind === "name" && piece.backticked ? piece.name : "")).join("");
  const question = QUESTION.exec(text)?.[1];
  const [decl] = question ? itemFunctions(outer, question === "get_field" ? "targetField" : "targetFeature") : [];
  const spliced = pieces.findLast((piece) => !(piece.kind === "name" && piece.backticked));
  if (!decl || !spliced) return undefined;
  const context = parameterContext(outer);
  const quoted = /"([^"]*)"/.exec(text)?.[1];
  const subject = quoted === undefined ? checkExpression(context, spliced) : stringLiteral(context, quoted, span);
  const candidates = [openFunction(context.session, decl)];
  const answer = callWith(context, { kind: "functions", name: decl.name, span, candidates }, positional(subject), span);
  return parameter(toTerm(context, answer), answer.type, span);
}
