import { unknownField } from "../../messages/names.ts";
import { fieldGivenTwice, fieldNotGiven, literalOfMemoryStruct } from "../../messages/structs.ts";
import { isInvalid } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { invalid, sequence } from "../../model/typed-tree.ts";
import type * as ast from "../../syntax/ast.ts";
import { convert } from "../calls/conversions.ts";
import { evaluateOnce, release } from "../calls/temporaries.ts";
import type { Context } from "../session/context.ts";
import { fail } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { fieldsOf } from "../session/queries.ts";
import { lifecycleOf } from "../types/lifecycle.ts";
import { fieldTypeAt } from "../types/structs.ts";
import { checkValue } from "./expressions.ts";
import { checkType } from "./parameter-expressions.ts";

/** `Self {field: value, …}` makes a register-passable value from its fields, evaluated as written. */
export function checkStructLiteral(context: Context, syntax: ast.ExpressionOf<"structLiteral">): Expression {
  const { session } = context;
  const { span } = syntax;
  const type = checkType(context, syntax.type);
  if (isInvalid(type)) return invalid(span);
  if (type.kind !== "struct" || lifecycleOf(session, type.head).passing === "memory") {
    return fail(context, literalOfMemoryStruct(span, type));
  }
  const declared = fieldsOf(session, type.head);
  const names = declared.map((field) => field.name);
  const isInOrder = syntax.fields.every(({ name }, i) => name.text === names[i]);
  const before: Statement[] = [];
  const values = new Map<string, Expression>();
  for (const { name, value } of syntax.fields) {
    const index = names.indexOf(name.text);
    if (index < 0) return fail(context, unknownField(name, type.head, names));
    if (values.has(name.text)) return fail(context, fieldGivenTwice(name));
    const fieldType = fieldTypeAt(session, type, index);
    observeName(session, name.span, { kind: "field", field: declared[index] }, fieldType);
    const converted = convert(context, checkValue(context, value), fieldType, { kind: "field", name: name.text });
    values.set(
      name.text,
      isInOrder || converted.kind === "transfer" ? converted : release(evaluateOnce(context, converted, before)),
    );
  }
  const missing = names.find((name) => !values.has(name));
  if (missing !== undefined) return fail(context, fieldNotGiven(span, missing));
  return sequence(before, { kind: "aggregate", type, span, fields: names.flatMap((name) => values.get(name) ?? []) });
}
