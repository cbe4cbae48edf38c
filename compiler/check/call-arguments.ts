/** Pairs the arguments of a call with a candidate's, by position and keyword. */

import type { Argument } from "../model/declarations.ts";
import type { Span } from "../source/source-file.ts";
import { type Mismatch, mismatch, wrongCount } from "./mismatch.ts";
import type { CallArgument } from "./operand.ts";

/** The arguments given for each formal one. */
export function assignArguments(
  formals: readonly Argument[],
  given: readonly CallArgument[],
  hidden: number,
  span: Span,
): CallArgument[][] | Mismatch {
  const assigned: CallArgument[][] = formals.map(() => []);
  const isPositional = (formal: Argument | undefined): boolean =>
    !!formal && formal.passing !== "keywordOnly" && formal.variadic !== "keywords";
  let next = 0;
  for (const argument of given) {
    const { keyword, value } = argument;
    let index = argument.position === "last" ? formals.length - 1 : next;
    if (keyword) {
      index = formals.findIndex(
        (formal) => formal.name === keyword.text && formal.passing !== "positionalOnly" && !formal.variadic,
      );
      if (index < 0) index = formals.findIndex((formal) => formal.variadic === "keywords");
      if (index < 0) return mismatch(keyword.span, () => `it has no argument named '${keyword.text}'`);
    } else if (argument.position === "last" ? index < next : !isPositional(formals[index])) {
      const most = formals.filter(isPositional).length - hidden;
      const count = given.filter((other) => !other.keyword).length - hidden;
      return wrongCount(
        value.span,
        () => `it takes ${most} argument${most === 1 ? "" : "s"}, but ${count} ${count === 1 ? "was" : "were"} given`,
      );
    } else if (argument.position !== "last" && !formals[index].variadic) {
      next++;
    }
    const formal = formals[index];
    if (assigned[index].length > 0 && !formal.variadic)
      return mismatch(value.span, () => `argument '${formal.name}' is given twice`);
    if (argument.position === "spread" && !formal.variadic)
      return mismatch(value.span, () => "'*' can only pass on a variadic argument");
    // A variadic argument can be handed on whole, with or without `*`.
    const isWhole = formal.variadic === "list" && value.kind === "variable" && value.type.key === formal.type.key;
    assigned[index].push(isWhole ? { ...argument, position: "spread" } : argument);
  }
  const missing = formals.findIndex(
    (formal, i) => assigned[i].length === 0 && !formal.variadic && !formal.defaultValue,
  );
  if (missing < 0) return assigned;
  return wrongCount(
    span,
    () => `argument ${formals[missing].name ? `'${formals[missing].name}'` : missing + 1 - hidden} is missing`,
  );
}

export function isSpread(args: readonly CallArgument[]): boolean {
  return args.length === 1 && args[0].position === "spread";
}
