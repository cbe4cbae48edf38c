/** Rewrites the uses of the library's old names. */

import { methodsNamed } from "../check/resolve/members.ts";
import type { NameTarget } from "../check/session/observations.ts";
import { signatureOf } from "../check/session/queries.ts";
import { ANY_TYPE, NEVER_TYPE, type Term } from "../model/term.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { isText, keywordFor } from "./expressions.ts";
import { NAMES_OF_2023, NAMES_SINCE_2024 } from "./library-names.ts";
import { importModule } from "./module-imports.ts";
import type { Piece, Rewriter } from "./rewriter.ts";
import { asReceiver, isLibraryType, joined, spellElement, spellType, VECTORS } from "./source-text.ts";
import type { TypedPlaces } from "./typed-places.ts";

/** A name, with the brackets and the call that follow it. */
interface Use {
  readonly name: ast.ExpressionOf<"name" | "attribute">;
  readonly brackets?: ast.ExpressionOf<"subscript">;
  readonly call?: ast.ExpressionOf<"call">;
}

const CONVERSIONS = ["Int", "int", "float", "Float32", "Float64", "SIMD"];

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
    // A method that is read as a field has no target.
    const isField = node.kind === "attribute" && (target?.kind ?? "field") === "field";
    const owner = isField ? places.typeOf(node.base) : undefined;
    const key =
      owner?.kind === "struct" && owner.head.span.file.isLibrary
        ? `${owner.head.name}.${spanText(span)}`
        : keyOf(target);
    // A name may be another one for the declaration that it leads to.
    const keys = key ? [`${key}/${use.call?.args.length}`, key, ...(key.includes(".") ? [] : [spanText(span)])] : [];
    const successor = keys.map((each) => names.get(each)).find(Boolean);
    const parent = places.parentOf(node);
    const isListed = parent?.kind === "struct" && parent.traits.some(({ trait }) => trait === node);
    const isSet =
      (parent?.kind === "assign" && parent.targets.includes(node)) ||
      (parent?.kind === "augmentedAssign" && parent.target === node);
    if (successor && !isListed && !isSet)
      applySuccessor(places, rewriter, isField ? { name: node } : use, span, successor);
    const called = use.call && (key ?? initializedBy(places, use.call));
    if (use.call && called) rewriteCall(places, rewriter, called, use, use.call);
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

export function keyOf(target: NameTarget | undefined): string | undefined {
  const decl = target?.kind === "overloads" ? target.functions[0] : target;
  if (!decl || !("span" in decl) || !("name" in decl) || !decl.span.file.isLibrary) return undefined;
  return "parent" in decl && decl.parent ? `${decl.parent.name}.${decl.name}` : decl.name;
}

/** The library's struct that a call makes by way of an alias. */
function initializedBy(places: TypedPlaces, call: ast.ExpressionOf<"call">): string | undefined {
  const value = places.valueAt(call);
  const callee = value?.kind === "call" && value.callee.kind === "parameter" ? value.callee.term : undefined;
  return callee?.kind === "function" && callee.head.lifecycle === "init" ? keyOf(callee.head.parent) : undefined;
}

function applySuccessor(places: TypedPlaces, rewriter: Rewriter, use: Use, nameSpan: Span, successor: string): void {
  const { name, brackets, call } = use;
  if (!successor.includes("$")) {
    rewriter.replace(/^(Mut|Imm)/.test(successor) ? name.span : nameSpan, successor);
    return;
  }
  const isCall = successor.includes("(") || /^\$(self|\d)/.test(successor);
  const whole = !call && name.kind === "attribute" && successor.includes("$self") ? name : isCall ? call : brackets;
  const written = successor.split(/(\$(?:\[\d\]|\d|self|args|element|type))/);
  const parts = written.map((part, i) => piecesFor(places, use, part, /^(\.|\[| ==)/.test(written[i + 1] ?? "")));
  if (whole && parts.every((part) => part !== undefined)) rewriter.replace(whole.span, ...parts.flat());
}

/** Undefined if the use lacks what the placeholder stands for. */
function piecesFor(
  places: TypedPlaces,
  { name, brackets, call }: Use,
  part: string,
  bindsTightly: boolean,
): Piece[] | undefined {
  if (!part.startsWith("$")) return [part];
  const placeholder = part.slice(1);
  if (placeholder === "args") return joined(call?.args.map((arg) => [spanOf(arg)]) ?? [], ", ");
  if (placeholder === "element" || placeholder === "type") {
    const result = call && places.typeOf(call);
    return result && [placeholder === "type" ? spellType(result) : spellElement(result)];
  }
  const receiver = name.kind === "attribute" ? name.base : undefined;
  const operand =
    placeholder === "self"
      ? receiver
      : (placeholder[0] === "[" ? brackets : call)?.args[Number(placeholder.replace(/\D/g, ""))]?.value;
  return operand && (bindsTightly ? asReceiver(operand) : [operand.span]);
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
  else if (VECTORS.includes(key) && isPositional && args.length === 1 && !isLibraryType(given, key))
    rewriter.replace(first.span, "capacity=", first.span);
  else if (key === "DTypePointer" && args.length === 1 && isLibraryType(given, "Pointer", key))
    rewriter.replace(span, first.span);
  else if (CONVERSIONS.includes(key) && isPositional && keywordFor(given, made))
    rewriter.replace(first.span, keywordFor(given, made), first.span);
  else if (key === "str" && hasRaisingStr(places, given)) rewriter.replace(span, ...asReceiver(first), ".__str__()");
  else if (key.endsWith(".__str__") && use.name.kind === "attribute")
    rewriter.replace(span, "String(", use.name.base.span, ")");
  else if (key.endsWith(".join") && args.length > 1 && isText(made)) {
    const items = joined(
      args.map(({ value }) => ["String(", value.span, ")"]),
      ", ",
    );
    rewriter.replace({ ...first.span, end: args[args.length - 1].value.span.end }, "[", ...items, "]");
  } else if (key === "vectorize" && use.brackets) putFunctionFirst(places, rewriter, use.brackets);
  else if (key === "Benchmark.run") rewriteBenchmark(places, rewriter, use, call);
  else if (key === "List" && isPositional && made && (args.length > 1 || !isLibraryType(given, "List", "Span"))) {
    const items = { ...first.span, end: args[args.length - 1].value.span.end };
    rewriter.replace(items, "[", items, "]");
  }
}

/** Such a struct cannot be `Writable`. */
function hasRaisingStr({ session }: TypedPlaces, type: Term | undefined): boolean {
  const methods =
    type?.kind === "struct" && !type.head.span.file.isLibrary ? methodsNamed(session, type.head, "__str__") : [];
  return methods.some((method) => signatureOf(session, method).raises !== NEVER_TYPE);
}

function putFunctionFirst(places: TypedPlaces, rewriter: Rewriter, { args }: ast.ExpressionOf<"subscript">): void {
  const [width, second, third] = args.map(({ value }) => value.span);
  const { kind } = places.targetOf({ span: width }) ?? {};
  if (!second || args.some(({ keyword }) => keyword) || kind === "overloads" || kind === "function") return;
  const all = { ...width, end: (third ?? second).end };
  rewriter.replace(all, third ?? second, ", ", width, ...(third ? [", size=", second] : []));
}

const BENCHMARK_LIMITS = [
  ["num_warmup", "num_warmup_iters"],
  ["max_iters", "max_iters"],
  ["min_time_ns", "min_runtime_secs"],
  ["max_time_ns", "max_runtime_secs"],
];

/** The limits were those of a struct, in nanoseconds, as was the result. */
function rewriteBenchmark(
  places: TypedPlaces,
  rewriter: Rewriter,
  { name, brackets }: Use,
  call: ast.ExpressionOf<"call">,
): void {
  const limits = name.kind === "attribute" && name.base.kind === "call" ? name.base.args : undefined;
  if (!limits || !brackets) return;
  const args = limits.map(({ keyword, value }, i): Piece[] => {
    const [old, now] = BENCHMARK_LIMITS.find(([each]) => each === keyword?.text) ?? BENCHMARK_LIMITS[i];
    return old.endsWith("_ns") ? [`${now}=Float64(`, value.span, ") / 1e9"] : [`${now}=`, value.span];
  });
  const measure = ["benchmark.run[", brackets.args[0].value.span, "](", ...joined(args, ", "), ")"];
  rewriter.replace(call.span, "Int(", ...measure, '.mean("ns"))');
  importModule(places, rewriter, call.span, "benchmark");
}
