/** Rewrites the uses of the library's old names. */
import type { NameTarget } from "../check/session/observations.ts";
import { ANY_TYPE } from "../model/term.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { isText } from "./expressions.ts";
import { NAMES_OF_2023, NAMES_SINCE_2024 } from "./library-names.ts";
import type { Piece, Rewriter } from "./rewriter.ts";
import { asReceiver, isLibraryType, joined, spellElement } from "./source-text.ts";
import type { TypedPlaces } from "./typed-places.ts";

/** A name, with the brackets and the call that follow it. */
interface Use {
  readonly name: ast.ExpressionOf<"name" | "attribute">;
  readonly brackets: ast.ExpressionOf<"subscript"> | undefined;
  readonly call: ast.ExpressionOf<"call"> | undefined;
}

export function namesOf({ modules }: TypedPlaces): Readonly<Record<string, string>> {
  return modules[0].era === "2023" ? NAMES_OF_2023 : NAMES_SINCE_2024;
}

export function rewriteLibraryUses(places: TypedPlaces, rewriter: Rewriter): void {
  const names = new Map(Object.entries(namesOf(places)));
  for (const node of places.syntax) {
    if (node.kind !== "name" && node.kind !== "attribute") continue;
    const span = node.kind === "name" ? node.span : node.name.span;
    const use = useOf(places, node);
    const target = places.targetOf({ span });
    const owner = node.kind === "attribute" && target?.kind === "field" ? places.typeOf(node.base) : undefined;
    const key =
      owner?.kind === "struct" && owner.head.span.file.isLibrary
        ? `${owner.head.name}.${spanText(span)}`
        : keyOf(target);
    const successor = names.get(`${key}/${use.call?.args.length}`) ?? names.get(key ?? "");
    const parent = places.parentOf(node);
    const isListed = parent?.kind === "struct" && parent.traits.some(({ trait }) => trait === node);
    if (successor && !isListed) applySuccessor(places, rewriter, use, span, successor);
    if (use.call && key) rewriteCall(places, rewriter, key, use, use.call);
    // An `AnyType` of 2023 could be copied and destroyed.
    const value = node.kind === "name" && node.name === "AnyType" ? places.valueAt(node) : undefined;
    if (value?.kind === "parameter" && value.term === ANY_TYPE)
      rewriter.replace(span, "ImplicitlyCopyable & Deinitable");
  }
}

function useOf(places: TypedPlaces, name: Use["name"]): Use {
  const parent = places.parentOf(name);
  const brackets = parent?.kind === "subscript" && parent.base === name ? parent : undefined;
  const outer = brackets ? places.parentOf(brackets) : parent;
  return { name, brackets, call: outer?.kind === "call" && outer.callee === (brackets ?? name) ? outer : undefined };
}

function keyOf(target: NameTarget | undefined): string | undefined {
  const decl = target?.kind === "overloads" ? target.functions[0] : target;
  if (!decl || !("span" in decl) || !("name" in decl) || !decl.span.file.isLibrary) return undefined;
  return "parent" in decl && decl.parent ? `${decl.parent.name}.${decl.name}` : decl.name;
}

function applySuccessor(places: TypedPlaces, rewriter: Rewriter, use: Use, nameSpan: Span, successor: string): void {
  const { name, brackets, call } = use;
  if (!successor.includes("$")) {
    rewriter.replace(/^(Mut|Imm)/.test(successor) ? name.span : nameSpan, successor);
    return;
  }
  const whole = successor.includes("(") || successor.startsWith("$self") ? call : brackets;
  const parts = successor.split(/(\$(?:\[\d\]|\d|self|args|element)\.?)/).map((part) => piecesFor(places, use, part));
  if (whole && parts.every((part) => part !== undefined)) rewriter.replace(whole.span, ...parts.flat());
}

/** Undefined if the use lacks what the placeholder stands for. */
function piecesFor(places: TypedPlaces, { name, brackets, call }: Use, part: string): Piece[] | undefined {
  const [, placeholder, dot] = /^\$(.*?)(\.?)$/.exec(part) ?? [];
  if (!placeholder) return [part];
  if (placeholder === "args") return joined(call?.args.map((arg) => [spanOf(arg)]) ?? [], ", ");
  if (placeholder === "element") {
    const pointer = call && places.typeOf(call);
    return pointer && [spellElement(pointer)];
  }
  const receiver = name.kind === "attribute" ? name.base : undefined;
  const operand =
    placeholder === "self"
      ? receiver
      : (placeholder[0] === "[" ? brackets : call)?.args[Number(placeholder.replace(/\D/g, ""))]?.value;
  return operand && (dot ? [...asReceiver(operand), dot] : [operand.span]);
}

function spanOf({ keyword, value }: ast.Argument): Span {
  return keyword ? { ...value.span, start: keyword.span.start } : value.span;
}

/** The calls whose successor depends on what they are given. */
function rewriteCall(
  places: TypedPlaces,
  rewriter: Rewriter,
  key: string,
  use: Use,
  call: ast.ExpressionOf<"call">,
): void {
  const { args, span } = call;
  const [first] = args.map(({ value }) => value);
  const isPositional = args.length > 0 && args.every(({ keyword }) => !keyword);
  const [made, given] = [places.typeOf(call), first && places.typeOf(first)];
  if (key === "len" && isText(given)) rewriter.replace(span, ...asReceiver(first), ".byte_length()");
  else if (key === "constrained" && use.brackets && places.parentOf(call)?.kind === "expression")
    rewriter.replace(
      span,
      "comptime assert ",
      ...joined(
        use.brackets.args.map(({ value }) => [value.span]),
        ", ",
      ),
    );
  else if (key === "show_image" && isLibraryType(given, "DTypePointer") && args.length > 2)
    rewriter.replace(
      first.span,
      "Span(unsafe_ptr=",
      first.span,
      ", length=",
      ...asReceiver(args[1].value),
      " * ",
      ...asReceiver(args[2].value),
      ")",
    );
  else if (key === "DynamicVector" && isPositional && args.length === 1 && !isLibraryType(given, key))
    rewriter.replace(first.span, "capacity=", first.span);
  else if (key === "List" && isPositional && made && (args.length > 1 || !isLibraryType(given, "List", "Span"))) {
    const items = { ...first.span, end: args[args.length - 1].value.span.end };
    rewriter.replace(items, "[", items, "]");
  }
}
