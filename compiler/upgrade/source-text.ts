/** Pieces of source for the rewrites: operands, indentation and the names of types. */
import { describe } from "../model/describe.ts";
import { isItem } from "../model/language-items.ts";
import type { Term } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { Piece } from "./rewriter.ts";

const ATOMS: readonly string[] = ["name", "attribute", "call", "subscript", "string", "list"];

/** What `List` has taken the place of. */
export const VECTORS: readonly string[] = ["DynamicVector", "UnsafeFixedVector", "InlinedFixedVector"];

/** The expression as what a dot or a bracket can follow. */
export function asReceiver({ kind, span }: ast.Expression): Piece[] {
  return ATOMS.includes(kind) ? [span] : ["(", span, ")"];
}

/** With the parentheses that are directly around it, unless they are those of a call. */
export function withParentheses(span: Span): Span {
  const { text } = span.file;
  const isGrouped =
    text[span.start - 1] === "(" && text[span.end] === ")" && !/[\w\])`]/.test(text[span.start - 2] ?? "");
  return isGrouped ? { ...span, start: span.start - 1, end: span.end + 1 } : span;
}

/** Of the line on which the span starts. */
export function indentOf({ file: { text }, start }: Span): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start - 1) + 1, start))?.[0] ?? "";
}

/** With the rest of its line, if nothing else is on it. */
export function wholeLine(span: Span): Span {
  const { text } = span.file;
  const start = span.start - indentOf(span).length;
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(span.end, span.end + 200));
  return rest && (start === 0 || text[start - 1] === "\n") ? { ...span, start, end: span.end + rest[0].length } : span;
}

export function startOf(statement: ast.Statement): Span {
  return ("decorators" in statement && statement.decorators?.[0]?.span) || statement.span;
}

export function joined(items: readonly (readonly Piece[])[], separator: string): Piece[] {
  return items.flatMap((item, i) => (i === 0 ? item : [separator, ...item]));
}

/** The library's struct of this name. */
export function isLibraryType(type: Term | undefined, ...names: readonly string[]): boolean {
  return type?.kind === "struct" && type.head.span.file.isLibrary && names.includes(type.head.name);
}

/** As edition 1.2 writes it. */
export function spellType(type: Term): string {
  if (isItem(type, "floatLiteral")) return "Float64";
  if (isItem(type, "stringLiteral")) return "String";
  if (type.kind !== "struct" || !type.head.span.file.isLibrary) return describe(type);
  const [first] = type.args;
  if (isLibraryType(type, ...VECTORS, "List")) return `List[${spellType(first)}]`;
  if (isLibraryType(type, "DTypePointer", "Pointer", "AnyPointer"))
    return `Pointer[${spellElement(type)}, MutUntrackedOrigin]`;
  return describe(type)
    .replace(/^SIMD\[(.*), 1\]$/, "Scalar[$1]")
    .replace("DType.index", "DType.int");
}

/** What a pointer points to. */
export function spellElement(pointer: Term): string {
  if (isLibraryType(pointer, "DTypePointer")) return `Scalar[${describe(pointer.args[0])}]`;
  const formals = pointer.kind === "struct" ? pointer.head.syntax.parameters : [];
  return spellType(pointer.args[formals.findIndex(({ passing }) => passing !== "inferred")]);
}
