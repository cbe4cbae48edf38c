/** Sums up all that decides which overload a call chooses. */

import type { Dialect } from "../../dialects/dialect.ts";
import { INVALID, NAMED, ORIGIN, SYMBOLIC } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
import { attribute, list, type Term } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { isPlace } from "../../model/typed-tree.ts";
import type { Context } from "../session/context.ts";
import { dialectOf } from "../session/session.ts";
import { factsOf } from "../types/assumptions.ts";
import { seesAddedInitializers } from "../types/structs.ts";
import type { Leniency } from "./conversions.ts";
import type { CallArgument, FunctionSet } from "./operand.ts";
import { isExpression } from "./operand.ts";
import { isWritable } from "./places.ts";

export interface CallShape {
  /** The candidates and the types of the arguments. */
  readonly terms: Term;
  /** All else. */
  readonly manner: string | number;
}

/** Undefined where more than types and places may matter: a value itself, an origin, or what the scope assumes. */
export function shapeOfCall(
  context: Context,
  { candidates, parameters, self }: FunctionSet,
  args: readonly CallArgument[],
  { constructs, rebinds }: Leniency,
): CallShape | undefined {
  if (parameters || seesAddedInitializers(context)) return undefined;
  if (!candidates.every((source) => source.kind === "function") || args.length > MOST_ARGUMENTS) return undefined;
  const parts = [listOf(candidates), dialectTerm(dialectOf(context.session, context.scope.module))];
  let manner = +context.isParameter + 2 * +constructs + 4 * +rebinds + 8 * +!!self;
  let keywords = "";
  for (let i = self ? -1 : 0; i < args.length; i++) {
    const value = i < 0 ? self : args[i].value;
    if (!value || !isExpression(value) || value.type.kind !== "struct" || isItem(value.type, "origin"))
      return undefined;
    if (value.type.flags & (INVALID | NAMED | ORIGIN)) return undefined;
    if (i >= 0 && (args[i].keyword || args[i].position))
      keywords += ` ${i} ${args[i].keyword?.text}=${args[i].position}`;
    parts.push(value.type);
    manner = manner * STANDINGS + standingOf(context, value);
  }
  const terms = list(parts);
  const isOpen = terms.flags & (INVALID | NAMED | ORIGIN) || (terms.flags & SYMBOLIC && factsOf(context).length > 0);
  return isOpen ? undefined : { terms, manner: keywords ? manner + keywords : manner };
}

const STANDINGS = 8;
/** With more, their standings would not fit in one number. */
const MOST_ARGUMENTS = 15;
const known = new WeakMap<object, Term>();

/** The candidates of a method are one array for as long as they are remembered. */
function listOf(candidates: readonly Term[]): Term {
  if (!known.has(candidates)) known.set(candidates, list(candidates));
  return known.get(candidates) as Term;
}

function dialectTerm(dialect: Dialect): Term {
  if (!known.has(dialect)) known.set(dialect, attribute(`${dialect.prelude} ${dialect.extensions}`));
  return known.get(dialect) as Term;
}

function standingOf(context: Context, value: Expression): number {
  if (value.kind === "parameter") return 0;
  const kind = value.kind === "variable" ? 2 : isPlace(value) ? 4 : 6;
  return kind + Number(isWritable(context, value));
}
