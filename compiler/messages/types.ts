/** Values and types that do not fit where they stand. */

import type { FunctionDecl } from "../model/declarations.ts";
import { ANY_TYPE, type Term } from "../model/term.ts";
import { error, type Problem, replaceWith } from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { conversionHint } from "./conversion-advice.ts";
import type { Refusal } from "./forms.ts";
import { counted, describeGiven, type Given, pointAt } from "./phrases.ts";
import { isDef, isInternalOverload, spell, spellSignature } from "./spelling.ts";
import { isLater, wordsAt } from "./vocabulary.ts";

export function notSubscriptable(span: Span, type: Term, getter: string): Problem {
  return error("not-subscriptable", span, `'${spell(type)}' has no '${getter}', so it cannot be subscripted`);
}

export function notACondition(span: Span, type: Term, boolResult: Term | undefined): Problem {
  const reason = boolResult ? `its '__bool__' gives '${spell(boolResult)}', not 'Bool'` : "it has no '__bool__'";
  return error("not-a-condition", span, `'${spell(type)}' cannot be used as a condition: ${reason}`);
}

export function conditionalSidesDiffer(span: Span, sides: readonly Given[]): Problem {
  return error(
    "type-mismatch",
    span,
    `the two sides of this conditional have different types, ${sides.map(describeGiven).join(" and ")}`,
  );
}

export function unpackOfNonTypes(span: Span): Problem {
  return error("not-a-type", span, "'*' in a type needs a variadic list of types");
}

export function pythonTypeName(span: Span, mojoName: string): Problem {
  const fix = replaceWith(span, mojoName, `Change it to '${mojoName}'`);
  return error("not-a-type", span, `'${spanText(span)}' is Python's name; in Mojo the type is '${mojoName}'`, { fix });
}

export function valueAsType(span: Span, type: Term): Problem {
  return error("not-a-type", span, `expected a type, but this is a value of type '${spell(type)}'`);
}

export function traitAsType(span: Span, type: Term): Problem {
  const name = spell(type);
  return error(
    "trait-as-type",
    span,
    `'${name}' is a ${type.kind === "trait" ? "trait" : "kind of type"}, not the type of a value`,
    {
      label: `declare a parameter '[T: ${name}]', and write 'T' here`,
    },
  );
}

export function typeAsValue(span: Span): Problem {
  return error("type-as-value", span, "a type is not a run-time value", {
    label: `name it with '${wordsAt(span).constant}', or call it to make a value`,
  });
}

export function tupleIndexOutOfRange(span: Span, index: bigint, count: bigint): Problem {
  return error("index-out-of-range", span, `index ${index} is out of range for ${counted(count, "element")}`);
}

export function typeTooLarge(span: Span): Problem {
  return error("limit", span, "this type is nested past the limit on the size of a type");
}

export function noUnaryOperator(span: Span, operator: string, type: Term, method: string): Problem {
  return error("no-operator", span, `cannot apply '${operator}' to '${spell(type)}': it has no '${method}'`);
}

export function noMembershipOperator(span: Span, operator: string, type: Term): Problem {
  return error("no-operator", span, `cannot apply '${operator}' to '${spell(type)}': it has no '__contains__'`);
}

/** What a converted value is for. */
export type Purpose =
  | { readonly kind: "assignment" | "raise" | "index" }
  | { readonly kind: "update"; readonly operator: string }
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "result"; readonly fn: FunctionDecl };

function describePurpose(purpose: Purpose): string {
  switch (purpose.kind) {
    case "assignment":
      return "in this assignment";
    case "raise":
      return "to raise it";
    case "index":
      return "for an index";
    case "update":
      return `to store the result of '${purpose.operator}='`;
    case "field":
      return `for field '${purpose.name}'`;
    case "result":
      return `as the result of '${purpose.fn.name}'`;
  }
}

export function cannotConvert(given: Given, type: Term, purpose: Purpose | undefined): Problem {
  const where = purpose ? ` ${describePurpose(purpose)}` : "";
  const fn = purpose?.kind === "result" && !purpose.fn.syntax?.signature.result ? purpose.fn : undefined;
  return error("type-mismatch", given.span, `cannot convert ${describeGiven(given)} to '${spell(type)}'${where}`, {
    label: conversionHint(given, type) ?? `expected '${spell(type)}'`,
    notes: fn
      ? [
          `${isLater(given.span) ? "a function" : isDef(fn) ? "a 'def'" : "an 'fn'"} without '-> Type' returns '${spell(type)}'`,
        ]
      : [],
  });
}

const MOST_OPERATORS_SHOWN = 4;

/** `refusals` are those of the left operand's overloads of `method`. */
export function noBinaryOperator(
  span: Span,
  operator: string,
  method: string,
  left: Given,
  right: Given,
  refusals: readonly Refusal[],
): Problem {
  const type = left.kind === "value" ? left.type : ANY_TYPE;
  const message = `cannot apply '${operator}' to ${describeGiven(left)} and ${describeGiven(right)}`;
  if (refusals.length === 0) {
    const isDerivable =
      isLater(span) && type.kind === "struct" && !type.head.span.file.isLibrary && ["==", "!="].includes(operator);
    const notes = isDerivable ? [`declare '${type.head.name}' as 'Equatable' to compare it field by field`] : [];
    return error("no-operator", span, `${message}: '${spell(type)}' has no '${method}'`, { notes });
  }
  const shown = refusals
    .filter(({ decl, signature }) => !isInternalOverload(decl, signature))
    .slice(0, MOST_OPERATORS_SHOWN);
  const places = shown.flatMap(({ decl, signature }) =>
    decl ? [{ span: decl.span, label: spellSignature(method, signature, decl) }] : [],
  );
  if (shown.length === 1) return error("no-operator", span, `${message}: ${shown[0].why.reason()}`, pointAt(places));
  return error("no-operator", span, message, { label: conversionHint(right, type), ...pointAt(places) });
}
