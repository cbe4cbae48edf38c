/** Sums up all that decides which overload a call chooses. */

import { INVALID, NAMED, ORIGIN, SYMBOLIC } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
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
  readonly key: string;
  /** Those of all the terms in it. */
  readonly flags: number;
}

/** Undefined where more than types and places may matter: a value itself, an origin, or what the scope assumes. */
export function shapeOfCall(
  context: Context,
  { candidates, parameters, self }: FunctionSet,
  args: readonly CallArgument[],
  { constructs, rebinds }: Leniency,
): CallShape | undefined {
  if (parameters || seesAddedInitializers(context)) return undefined;
  const { prelude, extensions } = dialectOf(context.session, context.scope.module);
  let key = `${prelude}${extensions}${+context.isParameter}${+constructs}${+rebinds}${self ? "." : ""}`;
  let flags = 0;
  for (const source of candidates) {
    if (source.kind !== "function") return undefined;
    key += ` ${source.key}`;
    flags |= source.flags;
  }
  for (let i = self ? -1 : 0; i < args.length; i++) {
    const value = i < 0 ? self : args[i].value;
    if (!value || !isExpression(value) || value.type.kind !== "struct" || isItem(value.type, "origin"))
      return undefined;
    if (i >= 0 && (args[i].keyword || args[i].position)) key += ` ${args[i].keyword?.text}=${args[i].position}`;
    key += `,${value.type.key}${standingOf(context, value)}`;
    flags |= value.type.flags;
  }
  const isOpen = flags & (INVALID | NAMED | ORIGIN) || (flags & SYMBOLIC && factsOf(context).length > 0);
  return isOpen ? undefined : { key, flags };
}

function standingOf(context: Context, value: Expression): string {
  if (value.kind === "parameter") return "constant";
  const kind = value.kind === "variable" ? "variable" : isPlace(value) ? "place" : "value";
  return isWritable(context, value) ? `${kind}!` : kind;
}
