/** Pairs the arguments of a call with a candidate's, by position and keyword. */

import type { Mismatch } from "../../messages/forms.ts";
import {
  argumentGivenTwice,
  missingArgument,
  noSuchArgument,
  spreadToPlainArgument,
  tooManyArguments,
} from "../../messages/mismatches.ts";
import type { Argument } from "../../model/signatures.ts";
import type { Span } from "../../source/source-file.ts";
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
    if (argument.position === "keywords") {
      index = formals.findIndex((formal) => formal.variadic === "keywords");
      if (index < 0) return spreadToPlainArgument(value.span);
    } else if (keyword) {
      index = formals.findIndex(
        (formal) => formal.name === keyword.text && formal.passing !== "positionalOnly" && !formal.variadic,
      );
      if (index < 0) index = formals.findIndex((formal) => formal.variadic === "keywords");
      if (index < 0) return noSuchArgument(keyword);
    } else if (argument.position === "last" ? index < next : !isPositional(formals[index])) {
      const most = formals.filter(isPositional).length - hidden;
      const count = given.filter((other) => !other.keyword).length - hidden;
      return tooManyArguments(
        value.span,
        most,
        count,
        formals.find((formal) => formal.passing === "keywordOnly" && !formal.defaultValue && !formal.variadic),
      );
    } else if (argument.position !== "last" && !formals[index].variadic) {
      next++;
    }
    const formal = formals[index];
    if (assigned[index].length > 0 && !formal.variadic) return argumentGivenTwice(value.span, formal);
    if (argument.position === "spread" && !formal.variadic) return spreadToPlainArgument(value.span);
    // A variadic argument can be handed on whole, with or without `*`.
    const isWhole = formal.variadic === "list" && value.kind === "variable" && value.type.key === formal.type.key;
    assigned[index].push(isWhole ? { ...argument, position: "spread" } : argument);
  }
  const missing = formals.findIndex(
    (formal, i) => assigned[i].length === 0 && !formal.variadic && !formal.defaultValue,
  );
  if (missing < 0) return assigned;
  return missingArgument(span, formals[missing], missing + 1 - hidden);
}

export function isSpread(args: readonly CallArgument[]): boolean {
  return args.length === 1 && (args[0].position === "spread" || args[0].position === "keywords");
}
