/** Pieces of wording that several messages share. */

import { describe } from "../model/describe.ts";
import type { Term } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";

/** What was written where a value is wanted. */
export type Given =
  | { readonly kind: "function"; readonly span: Span; readonly name: string }
  | { readonly kind: "type"; readonly span: Span; readonly type: Term }
  | {
      readonly kind: "value";
      readonly span: Span;
      /** The type that it has at run time, where `exactType` may be a literal's. */
      readonly type: Term;
      readonly exactType: Term;
      readonly hasMethod: (name: string) => boolean;
    };

export function describeGiven(given: Given): string {
  if (given.kind === "function") return `function '${given.name}'`;
  return `${given.kind === "type" ? "the type " : ""}'${describe(given.type)}'`;
}

export function isLibraryType(type: Term, name: string): boolean {
  return type.kind === "struct" && type.head.name === name && type.head.span.file.isLibrary;
}

export function conversionHint(given: Given, to: Term): string | undefined {
  if (given.kind !== "value") return undefined;
  const from = given.exactType;
  const isNumber = isLibraryType(from, "SIMD") || isLibraryType(from, "FloatLiteral");
  if (isNumber && isLibraryType(to, "Int")) return "numbers never narrow by themselves; call '.to_int()'";
  if (isLibraryType(from, "SIMD") && isLibraryType(to, "SIMD") && from.args[0].key !== to.args[0].key) {
    return `element types never mix by themselves; call '.cast[${describe(to.args[0])}]()'`;
  }
  if (isLibraryType(to, "StringLiteral") && from.kind === "struct" && from.head.name === "String") {
    return "a variable set from a literal is a 'StringLiteral'; declare it as a 'String'";
  }
  if (isLibraryType(to, "FloatLiteral") && isLibraryType(from, "SIMD")) {
    return `a variable set from a literal is a 'FloatLiteral'; declare it as a '${describe(from)}'`;
  }
  if (isLibraryType(to, "Optional")) {
    return `one conversion never leads to another; make it a '${describe(to.args[0])}' first`;
  }
  return undefined;
}
