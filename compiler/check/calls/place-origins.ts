/** Where the place that an expression names lies, and whether it may be changed. */

import { mutabilityOf, origin, ownedBy, partOfOrigin, UNTRACKED, unionOfOrigins } from "../../model/origins.ts";
import type { Term } from "../../model/term.ts";
import { FALSE, integerOf, pointerTo, scalarConstant, TRUE } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { addressOf, isPlace, parameter, sequence, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { isMutable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import { itemType } from "../resolve/items.ts";
import type { Assuming, Context, InScope } from "../session/context.ts";
import { prove } from "../types/assumptions.ts";
import { asTerm } from "./as-term.ts";
import { hold } from "./temporaries.ts";

/** Undefined for a value that has no place. A constant lies in static memory. */
export function originOf(expression: Expression): Term | undefined {
  switch (expression.kind) {
    case "parameter":
      return origin(FALSE, []);
    case "invalid":
      return UNTRACKED;
    case "variable":
      return originOfVariable(expression.variable);
    case "dereference":
      return expression.origin;
    case "field": {
      const whole = originOf(expression.base);
      return whole && partOfOrigin(whole, expression.index);
    }
    case "element":
      return originOf(expression.base);
    case "writeBack":
      return originOf(expression.place);
    case "rebind":
    case "sequence":
      return originOf(expression.value);
    default:
      return undefined;
  }
}

function originOfVariable(variable: Variable): Term {
  const liesElsewhere = variable.role === "refer" || variable.role === "place";
  return (
    (liesElsewhere ? variable.origin : undefined) ?? origin(isMutable(variable) ? TRUE : FALSE, [ownedBy(variable)])
  );
}

/** Origins are values of the library's `Origin`, which holds nothing. */
export function originValue(context: InScope, term: Term, span: Span): Expression {
  const mutability = mutabilityOf(term);
  const known = integerOf(mutability);
  const flag = known === undefined ? mutability : scalarConstant(itemType(context, "bool"), known);
  return parameter(term, itemType(context, "origin", [flag]), span);
}

/** The value as something that can be referred to: one that has no place gets a temporary. */
export function withPlace(context: Context, value: Expression): Expression {
  if (originOf(value)) return value;
  // What is computed at compile time is a constant, which outlasts any view of it.
  const term = context.isParameter ? asTerm(value) : value;
  if ("key" in term) return parameter(term, value.type, value.span);
  return conditionalPlace(value) ?? ownedPlace(context, value);
}

/** A place that holds a value of its own. A part of a temporary stays in that. */
export function ownedPlace(context: Context, value: Expression): Expression {
  if ((value.kind === "field" || value.kind === "element") && !originOf(value))
    return { ...value, base: ownedPlace(context, value.base) };
  const before: Statement[] = [];
  const place = variableAt(hold(context, value, before), value.span);
  return sequence(before, place);
}

/** `a if condition else b` as the place that it chooses, if both are places. */
export function conditionalPlace(value: Expression): Expression | undefined {
  if (value.kind !== "conditional") return undefined;
  const sides = [value.whenTrue, value.whenFalse].flatMap((side) =>
    isPlace(side) ? side : (conditionalPlace(side) ?? []),
  );
  if (sides.length < 2) return undefined;
  const { type, span } = value;
  const pointer = { ...value, type: pointerTo(type), whenTrue: addressOf(sides[0]), whenFalse: addressOf(sides[1]) };
  const lies = unionOfOrigins(sides.map((side) => originOf(side) ?? UNTRACKED));
  return { kind: "dereference", type, span, pointer, mode: "live", origin: lies };
}

/** Whether the origin is known to allow changes. */
export function allowsChange(context: Assuming, lies: Term): boolean {
  const mutability = mutabilityOf(lies);
  return mutability === TRUE || (mutability !== FALSE && prove(context, mutability) === "yes");
}
