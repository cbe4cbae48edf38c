import {
  invalidOperation,
  misusedBuiltin,
  needsRawPointer,
  unknownOperation,
  unknownRawSyntax,
  unnamedAttribute,
} from "../messages/primitives.ts";
import { ANY_TYPE, attribute, isInvalid, isRaw, rawType, scalarConstant, type Term } from "../model/term.ts";
import { type Expression, invalid, isPlace, parameter, type Statement, sequence } from "../model/typed-tree.ts";
import { type LibraryTypes, parseRawAttribute, parseRawType } from "../primitives/raw-types.ts";
import { PRIMITIVES } from "../primitives/table.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { accessOf } from "./accessors.ts";
import { toTerm } from "./as-term.ts";
import { materialize } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { isKnownType, knownType } from "./lookup.ts";
import type { Builtin, Operand } from "./operand.ts";
import { checkType, checkTypedTerm, parameterContext } from "./parameter-expressions.ts";
import { type Context, fail, type Session } from "./session.ts";
import { evaluateOnce } from "./temporaries.ts";
import { fold } from "./types.ts";

const DEREFERENCES: ReadonlyMap<string, "live" | "empty"> = new Map([
  ["__get_address_as_lvalue", "live"],
  ["__get_address_as_uninit_lvalue", "empty"],
  ["__get_address_as_owned_value", "live"],
]);

export function isBuiltinName(name: string): boolean {
  return (
    DEREFERENCES.has(name) ||
    ["__mlir_type", "__mlir_attr", "__mlir_op", "__get_lvalue_as_address", "__rebind"].includes(name)
  );
}

function libraryTypes(session: Session): LibraryTypes {
  return {
    int: (value) => scalarConstant(knownType(session, "Int"), value),
    dtype: (code) => scalarConstant(knownType(session, "DType"), code),
    stringLiteral: () => knownType(session, "StringLiteral"),
  };
}

export function builtinMember(context: Context, base: Builtin, member: ast.Identifier, span: Span): Operand {
  if (base.name === "__mlir_type" || base.name === "__mlir_attr")
    return rawSyntax(context, base.name, [member.text], span);
  if (base.name !== "__mlir_op" || base.member) return misused(context, base);
  if (PRIMITIVES.has(member.text)) return { ...base, member, span };
  return fail(context, unknownOperation(member, PRIMITIVES.keys()));
}

export function builtinSubscript(context: Context, base: Builtin, syntax: ast.ExpressionOf<"subscript">): Operand {
  if (base.name !== "__mlir_type" && base.name !== "__mlir_attr")
    return { ...base, parameters: syntax.args, span: syntax.span };
  const pieces = syntax.args.map(({ value }) => {
    if (value.kind === "name" && value.backticked) return value.name;
    const inner = parameterContext(context);
    return fold(context.session, toTerm(inner, materialize(inner, checkExpression(inner, value))));
  });
  return pieces.some((piece) => typeof piece !== "string" && isInvalid(piece))
    ? invalid(syntax.span)
    : rawSyntax(context, base.name, pieces, syntax.span);
}

function rawSyntax(context: Context, name: string, pieces: readonly (string | Term)[], span: Span): Expression {
  const isType = name === "__mlir_type";
  const term = (isType ? parseRawType : parseRawAttribute)(pieces, libraryTypes(context.session));
  if (term)
    return parameter(term, isType ? ANY_TYPE : term.kind === "constant" ? term.args[0] : rawType("attribute"), span);
  return fail(context, unknownRawSyntax(span, isType, pieces));
}

export function callBuiltin(context: Context, callee: Builtin, syntax: ast.ExpressionOf<"call">): Expression {
  const { span } = syntax;
  const args = syntax.args.map(({ value }) => checkExpression(context, value));
  if (args.some((arg) => isInvalid(arg.type))) return invalid(span);
  if (callee.member) return applyPrimitive(context, callee.member.text, callee.parameters ?? [], args, span);
  if (args.length !== 1) return misused(context, callee);
  const [value] = args;
  if (callee.name === "__rebind" && callee.parameters?.length === 1) {
    return { kind: "rebind", type: checkType(context, callee.parameters[0].value), span, value };
  }
  if (callee.name === "__get_lvalue_as_address") {
    const before: Statement[] = [];
    const place = isPlace(value) ? value : evaluateOnce(context, value, before);
    return sequence(before, { kind: "addressOf", type: rawType("pointer", [value.type]), span, place });
  }
  const mode = DEREFERENCES.get(callee.name);
  if (!mode) return misused(context, callee);
  // Up to 0.6, subscripting variadic arguments of a memory-only type gave their addresses.
  const container = accessOf(value)?.base.type;
  const isVariadicItem =
    container && (isKnownType(container, "VariadicList") || isKnownType(container, "VariadicListMem"));
  if (isVariadicItem && !isRaw(value.type, "pointer")) return value;
  if (!isRaw(value.type, "pointer")) {
    return fail(context, needsRawPointer(value.span, callee.name, value.type));
  }
  const place: Expression = { kind: "dereference", type: value.type.args[0], span, pointer: value, mode };
  return callee.name === "__get_address_as_owned_value" ? { kind: "transfer", type: place.type, span, place } : place;
}

function applyPrimitive(
  context: Context,
  name: string,
  written: readonly ast.Argument[],
  args: readonly Expression[],
  span: Span,
): Expression {
  const attributes = new Map<string, Term>();
  for (const { keyword, value } of written) {
    if (!keyword) return fail(context, unnamedAttribute(value.span));
    const isType = keyword.text === "_type";
    attributes.set(
      keyword.text,
      isType
        ? checkType(context, value)
        : value.kind === "name" && value.backticked
          ? attribute(value.name)
          : checkTypedTerm(context, value).term,
    );
  }
  if ([...attributes.values()].some(isInvalid)) return invalid(span);
  const type = PRIMITIVES.get(name)?.typeOf({
    operands: args.map((arg) => arg.type),
    attributes,
    library: libraryTypes(context.session),
  });
  if (typeof type === "object") return { kind: "operation", type, span, name, attributes, args };
  return fail(context, invalidOperation(span, name, type));
}

export function misused(context: Context, { name, span }: Builtin): Expression {
  return fail(context, misusedBuiltin(span, name));
}
