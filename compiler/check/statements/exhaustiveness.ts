/** Decides whether the cases of a `match` leave any value unmatched. */

import { missingCases, unreachableCase } from "../../messages/patterns.ts";
import { isItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Context } from "../session/context.ts";
import { report } from "../session/session.ts";
import { casesOf } from "./patterns.ts";

/** One pattern for each of several values. Undefined matches anything. */
type Row = readonly (ast.Pattern | undefined)[];

/** Warns of cases that cannot be reached, and of those that a `Bool` or an `EnumLike` subject lacks. */
export function isExhaustive(context: Context, type: Term, cases: readonly ast.MatchCase[], span: Span): boolean {
  const rows: Row[] = [];
  let isCovered = false;
  for (const { pattern, guard } of cases) {
    if (isCovered) report(context.session, unreachableCase(pattern.span));
    if (!guard && !isCovered) isCovered = rows.push([pattern]) > 0 && coverAll(context, rows, [type]);
  }
  const missing = isCovered ? [] : namedValues(context, type)?.filter((name) => rowsFor(name, rows).length === 0);
  if (missing?.length) report(context.session, missingCases({ ...span, end: span.start + "match".length }, missing));
  return isCovered;
}

function namedValues(context: Context, type: Term): string[] | undefined {
  return isItem(type, "bool") ? ["True", "False"] : casesOf(context, type);
}

function coverAll(context: Context, rows: readonly Row[], [type, ...others]: readonly Term[]): boolean {
  if (rows.length === 0 || !type) return rows.length > 0;
  if (isItem(type, "tuple") && type.args[0].kind === "list") {
    const items = type.args[0].args;
    const spread = rows.flatMap(alternatives).flatMap(([first, ...rest]): Row[] => {
      if (matchesAll(first)) return [[...items.map(() => undefined), ...rest]];
      return first?.kind === "tuple" && first.items.length === items.length ? [[...first.items, ...rest]] : [];
    });
    return coverAll(context, spread, [...items, ...others]);
  }
  const isTested = rows.some(([first]) => !matchesAll(first));
  const names = (isTested ? namedValues(context, type) : undefined) ?? [undefined];
  return names.every((name) => coverAll(context, rowsFor(name, rows), others));
}

/** What remains of the rows whose first pattern takes every value of that name, or without one, every value. */
function rowsFor(name: string | undefined, rows: readonly Row[]): Row[] {
  return rows
    .flatMap(alternatives)
    .filter(([first]) => matchesAll(first) || (first && name !== undefined && nameOf(first) === name))
    .map((row) => row.slice(1));
}

function alternatives([first, ...rest]: Row): Row[] {
  if (first?.kind === "as") return alternatives([first.pattern, ...rest]);
  return first?.kind === "either"
    ? first.alternatives.flatMap((one) => alternatives([one, ...rest]))
    : [[first, ...rest]];
}

function nameOf(pattern: ast.Pattern): string | undefined {
  if (pattern.kind === "case") return (pattern.payload ?? []).every(matchesAll) ? pattern.name.text : undefined;
  if (pattern.kind !== "value") return undefined;
  if (pattern.value.kind === "boolean") return pattern.value.value ? "True" : "False";
  return pattern.value.kind === "none" ? "None" : undefined;
}

function matchesAll(pattern: ast.Pattern | undefined): boolean {
  switch (pattern?.kind) {
    case undefined:
    case "wildcard":
    case "capture":
      return true;
    case "as":
      return matchesAll(pattern.pattern);
    case "either":
      return pattern.alternatives.some(matchesAll);
    case "tuple":
      return pattern.items.every(matchesAll);
    case "sequence":
      return pattern.items.length === 1 && pattern.rest === 0;
    case "fields":
      return pattern.fields.every((field) => matchesAll(field.pattern));
    default:
      return false;
  }
}
