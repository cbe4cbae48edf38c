/**
 * `pack.each[f]()` and `pack.each_idx[f]()`, which served before there were compile-time loops. No method could declare
 * them, as `f` is bound by whichever trait the pack is.
 */

import { isItem } from "../../model/language-items.ts";
import { hiddenParameter } from "../../model/signatures.ts";
import { reference } from "../../model/term.ts";
import { evaluate, parameter, type Statement } from "../../model/typed-tree.ts";
import type * as ast from "../../syntax/ast.ts";
import { toTerm } from "../calls/as-term.ts";
import { callWith } from "../calls/calls.ts";
import { positional } from "../calls/operand.ts";
import { checkExpression, checkOperand } from "../expressions/expressions.ts";
import { protocolCall } from "../expressions/iteration.ts";
import { subscriptValue } from "../expressions/subscripts.ts";
import { itemType } from "../resolve/items.ts";
import { lookup } from "../resolve/lookup.ts";
import { type InBody, parameterContext, rulesOf, withBody } from "../session/context.ts";

/** Undefined for any other expression. */
export function checkPackVisit(outer: InBody, syntax: ast.Expression): Statement[] | undefined {
  if (!rulesOf(outer).predatesDeprecations || syntax.kind !== "call" || syntax.callee.kind !== "subscript")
    return undefined;
  const { base: method, args } = syntax.callee;
  if (method.kind !== "attribute" || method.base.kind !== "name" || args.length !== 1) return undefined;
  const entity = ["each", "each_idx"].includes(method.name.text)
    ? lookup(outer.session, outer.scope, method.base.name)
    : undefined;
  if (entity?.kind !== "variable" || !isItem(entity.variable.type, "variadicPack")) return undefined;
  const visitor = checkOperand(outer, args[0].value);
  if (visitor.kind !== "functions") return undefined;

  const { span } = syntax;
  const pack = checkExpression(outer, method.base);
  const index = hiddenParameter("index", span, itemType(outer, "int"));
  const count = toTerm(outer, protocolCall(parameterContext(outer), pack, "__len__", span));
  const context = withBody(outer, { loopParameters: [...outer.body.loopParameters, index] });
  const position = positional(parameter(reference(index), index.type, span));
  const set = method.name.text === "each" ? visitor : { ...visitor, parameters: position };
  const call = callWith(context, set, positional(subscriptValue(context, pack, position, span)), span);
  return [{ kind: "parameterLoop", span, loop: { index, count }, body: [evaluate(call)], otherwise: [] }];
}
