/** What the syntax tree knows about tokens that look alike, such as the two meanings of `-` and of `^`. */
import type { Module, Pattern, Signature } from "../syntax/ast.ts";
import { patternsIn, type SyntaxNode, walk } from "../syntax/walk.ts";

export type Role = "infix" | "prefix" | "postfix" | "slice";

/** All are by offset. */
export interface Landmarks {
  readonly roles: Map<number, Role>;
  /** Where words are names that a bracket may follow, since some are keywords elsewhere. */
  readonly names: Set<number>;
  /** Where functions, structs and traits start, with their decorators, and where they end. */
  readonly declarationStarts: Set<number>;
  readonly declarationEnds: Set<number>;
  readonly decoratorEnds: Set<number>;
  /** The quotes within strings that are values. Any other string is a docstring. */
  readonly stringValues: Set<number>;
}

export function landmarksOf({ cells }: Module): Landmarks {
  const landmarks: Landmarks = {
    roles: new Map(),
    names: new Set(),
    declarationStarts: new Set(),
    declarationEnds: new Set(),
    decoratorEnds: new Set(),
    stringValues: new Set(),
  };
  for (const { body } of cells) walk(body, (node) => mark(landmarks, node));
  return landmarks;
}

function mark(landmarks: Landmarks, node: SyntaxNode): void {
  const { roles, names, declarationStarts, declarationEnds, decoratorEnds, stringValues } = landmarks;
  const { file, start, end } = node.span;
  const offsetsOf = (pattern: RegExp): number[] =>
    [...file.text.slice(start, end).matchAll(pattern)].map(({ index }) => start + index);
  for (const { span } of "decorators" in node ? (node.decorators ?? []) : []) decoratorEnds.add(span.end);
  if (node.kind === "name") names.add(start);
  else if ("name" in node) names.add(node.name.span.start);
  switch (node.kind) {
    case "leadingDot":
    case "unpackKeywords":
      roles.set(start, "prefix");
      break;
    case "match":
      for (const { pattern } of node.cases) markPattern(landmarks, pattern);
      break;
    case "caseTest":
      markPattern(landmarks, node.pattern);
      break;
    case "binary":
    case "augmentedAssign":
      roles.set(node.operatorSpan.start, "infix");
      break;
    case "comparison":
      for (const { operatorSpan } of node.rest) roles.set(operatorSpan.start, "infix");
      break;
    case "unary":
    case "unpack":
      if (node.kind === "unpack" || node.operator !== "not") roles.set(start, "prefix");
      break;
    case "transfer":
      roles.set(end - 1, "postfix");
      break;
    case "slice":
      for (const colon of offsetsOf(/:/g)) roles.set(colon, "slice");
      break;
    case "string":
    case "template":
      for (const quote of offsetsOf(/["']/g)) stringValues.add(quote);
      break;
    case "function":
    case "struct":
    case "trait":
      if (node.kind === "function") markCaptures(landmarks, node.signature);
      // A lambda is the one function whose name is its keyword.
      if (node.name.span.start === start) {
        names.delete(start);
      } else {
        declarationStarts.add(node.decorators[0]?.span.start ?? start);
        declarationEnds.add(end);
      }
      break;
  }
}

function markCaptures({ roles }: Landmarks, { captures = [] }: Signature): void {
  for (const { mode, span } of captures) if (mode === "move") roles.set(span.end - 1, "postfix");
}

function markPattern({ roles }: Landmarks, pattern: Pattern): void {
  for (const part of patternsIn(pattern)) {
    const { file, start } = part.span;
    if (part.kind === "case") roles.set(start, "prefix");
    if (part.kind === "value" && file.text.startsWith("==", start)) roles.set(start, "infix");
    if (part.kind !== "either") continue;
    for (const { span } of part.alternatives.slice(1)) roles.set(file.text.lastIndexOf("|", span.start), "infix");
  }
}
