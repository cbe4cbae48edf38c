/** Pieces of wording that several messages share. */

import { eraOf } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import { partsOfBound } from "../model/term.ts";
import type { ProblemDetails, RelatedSpan } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import { spell } from "./spelling.ts";

/** What was written where a value is wanted. */
export type Given =
  | { readonly kind: "function"; readonly span: Span; readonly name: string }
  /** One that has no type but what is expected of it. */
  | { readonly kind: "literal"; readonly span: Span }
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
  if (given.kind === "literal") return `'${spanText(given.span)}'`;
  // Its type is spelled with `fn` even if it is a `def`.
  if (given.kind === "value" && given.type.kind === "functionType") return `a function of type '${spell(given.type)}'`;
  return `${given.kind === "type" ? "the type " : ""}'${spell(given.type)}'`;
}

/** "1 lane", "2 lanes". */
export function counted(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** "'a'", "'a' and 'b'", "'a', 'b' and 'c'". */
export function quotedList(items: readonly string[], conjunction: "and" | "or"): string {
  const quoted = items.map((item) => `'${item}'`);
  return quoted.length < 2 ? quoted.join("") : `${quoted.slice(0, -1).join(", ")} ${conjunction} ${quoted.at(-1)}`;
}

/** Points at places in the program. What is in the library becomes a note, as its source is full of internal names. */
export function pointAt(places: readonly RelatedSpan[], notes: readonly string[] = []): ProblemDetails {
  return {
    related: places.filter(({ span }) => !span.file.isLibrary),
    notes: [...places.filter(({ span }) => span.file.isLibrary).map(({ label }) => label), ...notes],
  };
}

export function inSuggestedEdition(edition: string): string {
  return `the program names no edition and fits none; it was read as Mojo ${edition}, which it comes closest to`;
}

/** In 2023 a type lacks a method, and later a trait. */
export function whyItCannot(type: Term, action: "copy" | "move"): string {
  const bound = type.kind === "reference" ? partsOfBound(type.head.type)[0] : type;
  if ((bound?.kind === "struct" || bound?.kind === "trait") && eraOf(bound.head) === "later")
    return `it is not '${action === "copy" ? "Copyable" : "Movable"}'`;
  return action === "copy" ? "it has no '__copyinit__'" : "it has neither '__moveinit__' nor '__copyinit__'";
}
