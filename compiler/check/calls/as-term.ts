import { runtimeValueInParameter } from "../../messages/parameters.ts";
import type { Term } from "../../model/term.ts";
import {
  aggregate,
  apply,
  elementOf,
  fieldOf,
  INVALID_TERM,
  list,
  operation,
  rebound,
  select,
} from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import type { Context } from "../session/context.ts";
import { report } from "../session/session.ts";

/** Reports the first run-time value that the expression depends on. */
export function toTerm(context: Context, expression: Expression): Term {
  const outcome = asTerm(expression);
  if ("key" in outcome) return outcome;
  const variable = outcome.kind === "variable" ? outcome.variable : undefined;
  report(context.session, runtimeValueInParameter(outcome.span, variable));
  return INVALID_TERM;
}

/** Gives the term that computes the expression, or else the part of it that only exists at run time. */
export function asTerm(expression: Expression, temporaries: Map<Variable, Term> = new Map()): Term | Expression {
  const over = (parts: readonly Expression[], build: (terms: Term[]) => Term): Term | Expression => {
    const terms: Term[] = [];
    for (const part of parts) {
      const term = asTerm(part, temporaries);
      if (!("key" in term)) return term;
      terms.push(term);
    }
    return build(terms);
  };
  switch (expression.kind) {
    case "invalid":
      return INVALID_TERM;
    case "parameter":
      return expression.term;
    case "variable":
      return temporaries.get(expression.variable) ?? expression;
    case "field":
      return over([expression.base], ([base]) => fieldOf(base, expression.base.type, expression.index));
    case "element":
      return over([expression.base], ([base]) => elementOf(base, expression.index));
    case "rebind":
      return over([expression.value], ([value]) => rebound(value, expression.value.type, expression.type));
    case "copy":
      return asTerm(expression.value, temporaries);
    case "transfer":
      return asTerm(expression.place, temporaries);
    case "call":
      return over([expression.callee, ...expression.args.map((arg) => arg.value)], ([callee, ...args]) =>
        apply(callee, args),
      );
    case "operation": {
      const head = { name: expression.name, attributeNames: [...expression.attributes.keys()] };
      return over(expression.args, (args) =>
        operation(head, [expression.type, ...expression.attributes.values(), ...args]),
      );
    }
    case "dereference":
      if (expression.pointer.kind === "addressOf") return asTerm(expression.pointer.place, temporaries);
      return over([expression.pointer], ([pointer]) =>
        operation({ name: "pop.load", attributeNames: [] }, [expression.type, pointer]),
      );
    case "addressOf":
      return over([expression.place], ([value]) =>
        operation({ name: "kindling.address_of_constant", attributeNames: [] }, [expression.type, value]),
      );
    case "aggregate":
      return over(expression.fields, (fields) => aggregate(expression.type, fields));
    case "view": {
      const items = expression.items.map((item) => item.value);
      return over(items, (terms) => (expression.type.kind === "raw" ? aggregate(expression.type, terms) : list(terms)));
    }
    case "conditional":
      return over([expression.condition, expression.whenTrue, expression.whenFalse], ([test, yes, no]) =>
        select(test, yes, no),
      );
    case "sequence":
      for (const statement of expression.statements) {
        const value =
          statement.kind === "declare" ? statement.value : statement.kind === "bindPlace" ? statement.place : undefined;
        if (!value || !("variable" in statement) || statement.variable.name !== "") return expression;
        const term = asTerm(value, temporaries);
        if (!("key" in term)) return term;
        temporaries.set(statement.variable, term);
      }
      return asTerm(expression.value, temporaries);
    default:
      return expression;
  }
}
