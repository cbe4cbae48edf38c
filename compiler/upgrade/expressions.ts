/** Rewrites the expressions whose meaning has changed, so that they keep the old one. */
import { isFloat } from "../ir/types.ts";
import { isItem } from "../model/language-items.ts";
import { integerOf, isRaw, type Term } from "../model/term.ts";
import type * as ast from "../syntax/ast.ts";
import type { Piece, Rewriter } from "./rewriter.ts";
import { asReceiver, isLibraryType, spellType, VECTORS, withParentheses } from "./source-text.ts";
import { dtypeOf, placeKey, type TypedPlaces } from "./typed-places.ts";

const LANE_COMPARISONS: Readonly<Record<string, string>> = {
  "==": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};
const SEQUENCES = ["List", ...VECTORS, "Span", "Array", "Deque"];
const POINTERS = ["Pointer", "DTypePointer", "AnyPointer"];

export function rewriteExpressions(places: TypedPlaces, rewriter: Rewriter): void {
  for (const node of places.syntax) {
    if (node.kind === "binary" && node.operator === "/") keepTrueDivision(places, rewriter, node);
    else if (node.kind === "comparison") keepMask(places, rewriter, node);
    else if (node.kind === "subscript") keepSubscript(places, rewriter, node);
    else if (node.kind === "variable" && !node.type) keepList(places, rewriter, node.target, node.value);
    else if (node.kind === "assign" && !node.type) keepList(places, rewriter, node.targets[0], node.value);
  }
}

/** Comes after all else, as a conversion goes around whatever its operand has become. */
export function spellOutConversions({ observations }: TypedPlaces, rewriter: Rewriter): void {
  const done = new Set<string>();
  for (const seen of observations) {
    if (seen.kind !== "conversion" || done.has(placeKey(seen.span)) || !isNoLongerImplicit(seen.from, seen.to))
      continue;
    done.add(placeKey(seen.span));
    const maker = isItem(seen.to, "bool") ? "all" : spellType(seen.to);
    rewriter.replace(withParentheses(seen.span), `${maker}(${keywordFor(seen.from, seen.to)}`, seen.span, ")");
  }
}

/** What a number's initializer now wants written before such a value. */
export function keywordFor(from: Term | undefined, to: Term | undefined): string {
  if (!from || !to || !(isItem(to, "int") || isItem(to, "simd"))) return "";
  return isLibraryType(from, "PythonObject") ? "py=" : isRaw(from, "index") ? "mlir_value=" : "";
}

function isNoLongerImplicit(from: Term, to: Term): boolean {
  if (to.kind === "struct" && !to.head.span.file.isLibrary) return true;
  if (keywordFor(from, to)) return true;
  if (isItem(to, "int")) return isItem(from, "simd") && !isInt(from);
  if (isItem(to, "bool")) return isVector(from);
  if (isItem(to, "string")) return !isText(from);
  if (!isItem(to, "simd") && !isItem(to, "floatLiteral")) return false;
  if (isItem(from, "simd")) return isItem(to, "simd") && from.args[0].key !== to.args[0].key;
  return isInt(from) || (isItem(from, "bool") && (dtypeOf(to)?.name !== "bool" || isVector(to)));
}

function isInt(type: Term | undefined): boolean {
  return type !== undefined && (isItem(type, "int") || (dtypeOf(type)?.name === "int" && !isVector(type)));
}

function isVector(type: Term | undefined): boolean {
  return type !== undefined && isItem(type, "simd") && integerOf(type.args[1]) !== 1n;
}

export function isText(type: Term | undefined): boolean {
  return isLibraryType(type, "String", "StringLiteral", "StringRef", "StringSpan");
}

function keepTrueDivision(places: TypedPlaces, rewriter: Rewriter, node: ast.ExpressionOf<"binary">): void {
  const result = places.typeOf(node);
  const sides = [node.left, node.right].map((side) => ({ side, type: places.typeOf(side) }));
  const isExact = result && (isItem(result, "floatLiteral") || isFloat(dtypeOf(result)?.lane ?? "bool"));
  if (!isExact || !sides.every(({ type }) => type && (isInt(type) || isItem(type, "intLiteral")))) return;
  for (const { side, type } of sides)
    if (isInt(type)) rewriter.replace(withParentheses(side.span), "Float64(", side.span, ")");
}

function keepMask(places: TypedPlaces, rewriter: Rewriter, node: ast.ExpressionOf<"comparison">): void {
  const [{ operator, right }, further] = node.rest;
  if (further || !isVector(places.typeOf(node)) || !Object.hasOwn(LANE_COMPARISONS, operator)) return;
  const left = isVector(places.typeOf(node.first))
    ? asReceiver(node.first)
    : [`type_of(`, right.span, ")(", node.first.span, ")"];
  rewriter.replace(node.span, ...left, `.${LANE_COMPARISONS[operator]}(`, right.span, ")");
}

function keepSubscript(places: TypedPlaces, rewriter: Rewriter, node: ast.ExpressionOf<"subscript">): void {
  const { base, args, span } = node;
  const [type, index] = [places.typeOf(base), args[0]?.value];
  if (!type || places.session.dialect.rules.implicitCopies !== "all") return;
  if (!index) {
    const isItself = (isItem(type, "reference") && isLoopItem(places, base)) || places.typeOf(node)?.key === type.key;
    if (isItself && base.kind === "name") rewriter.replace(span, base.span);
    return;
  }
  if (args.length > 1 || args[0].keyword) return;
  if (isLibraryType(type, ...POINTERS)) rewriter.replace(index.span, "unsafe_offset=", index.span);
  if (!isText(type) && !isLibraryType(type, ...SEQUENCES)) return;
  const length: Piece[] = isText(type) ? [...asReceiver(base), ".byte_length()"] : ["len(", base.span, ")"];
  const isStrided = index.kind === "slice" && index.step;
  for (const bound of index.kind !== "slice" ? [index] : isStrided ? [] : [index.start, index.stop]) {
    const isFromEnd = bound?.kind === "unary" && bound.operator === "-";
    if (isFromEnd) rewriter.replace(bound.span, ...length, " - ", withParentheses(bound.operand.span));
  }
  if (isText(type)) rewriter.replace(index.span, "byte=", index.span);
  const result = places.typeOf(node);
  if (isText(type) && result && isItem(result, "string")) rewriter.replace(span, "String(", span, ")");
  else if (index.kind === "slice" && !isStrided && isLibraryType(result, "List"))
    rewriter.replace(span, "List(", span, ")");
}

function isLoopItem(places: TypedPlaces, name: ast.Expression): boolean {
  const target = places.targetOf(name);
  const declared = target?.kind === "variable" ? placeKey(target.variable.span) : undefined;
  return places.syntax.some((node) => node.kind === "for" && placeKey(node.target.span) === declared);
}

/** Without a type to go by, a list literal is now an `Array`. */
function keepList(
  places: TypedPlaces,
  rewriter: Rewriter,
  target: ast.Expression,
  value: ast.Expression | undefined,
): void {
  const declared = value?.kind === "list" ? places.targetOf(target) : undefined;
  if (declared?.kind !== "variable" || placeKey(declared.variable.span) !== placeKey(target.span)) return;
  const { type } = declared.variable;
  if (isItem(type, "list")) rewriter.insertAfter(target.span, `: ${spellType(type)}`);
}
