/**
 * A library function may have two overloads, of which one raises an error where the other stops the program. The first
 * is marked `@__where_caught`, and is a candidate only where an `Error` can be caught.
 */
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Context } from "../session/context.ts";
import { decoratorTypes } from "../session/queries.ts";
import { conformanceOf } from "../types/conformance.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { isExpression } from "./operand.ts";

export function isWhereCaught(source: Term | Expression): boolean {
  return source.kind === "function" && findDecorator(source.head.syntax, "__where_caught") !== undefined;
}

export function catchesErrors({ body, isParameter }: Context): boolean {
  const errors = isParameter ? undefined : body?.errors;
  return errors !== undefined && (!errors.type || isItem(errors.type, "error"));
}

/** If the mark names a trait, an argument must also conform to that. */
export function withoutUncaught(context: Context, set: FunctionSet, args: readonly CallArgument[]): FunctionSet {
  if (!set.candidates.some(isWhereCaught)) return set;
  const isGiven = (trait: Term): boolean =>
    args.some(({ value }) => isExpression(value) && conformanceOf(context, value.type, trait) === "yes");
  const applies = (source: Term | Expression): boolean =>
    source.kind !== "function" ||
    !isWhereCaught(source) ||
    (catchesErrors(context) && decoratorTypes(context.session, source.head, "__where_caught").every(isGiven));
  return { ...set, candidates: set.candidates.filter(applies) };
}
