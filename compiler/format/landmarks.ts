/** What the syntax tree knows about tokens that look alike, such as the two meanings of `-` and of `^`. */
import type { Module } from "../syntax/ast.ts";
import { type SyntaxNode, walk } from "../syntax/walk.ts";

export type Role = "infix" | "prefix" | "postfix" | "slice";

/** All are by offset. */
export interface Landmarks {
  readonly roles: Map<number, Role>;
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
    declarationStarts: new Set(),
    declarationEnds: new Set(),
    decoratorEnds: new Set(),
    stringValues: new Set(),
  };
  for (const { body } of cells) walk(body, (node) => mark(landmarks, node));
  return landmarks;
}

function mark(landmarks: Landmarks, node: SyntaxNode): void {
  const { roles, declarationStarts, declarationEnds, decoratorEnds, stringValues } = landmarks;
  const { file, start, end } = node.span;
  const offsetsOf = (pattern: RegExp): number[] =>
    [...file.text.slice(start, end).matchAll(pattern)].map(({ index }) => start + index);
  for (const { span } of "decorators" in node ? (node.decorators ?? []) : []) decoratorEnds.add(span.end);
  switch (node.kind) {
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
      declarationStarts.add(node.decorators[0]?.span.start ?? start);
      declarationEnds.add(end);
      break;
  }
}
