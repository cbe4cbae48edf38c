/** Implicit conversions: what they cost, which overload resolution compares, and the code that performs them. */

import type { Given } from "../messages/phrases.ts";
import { cannotConvert, type Purpose } from "../messages/types.ts";
import { findDecorator } from "../model/declarations.ts";
import { integerOf, isInvalid, isMetatype, scalarConstant, type Term, type TermOf } from "../model/term.ts";
import { type Expression, invalid, parameter } from "../model/typed-tree.ts";
import { referent } from "./accessors.ts";
import { buildCall } from "./calls.ts";
import { onlyFunction, planFunctionConversion } from "./function-values.ts";
import { planTupleConversion } from "./literals.ts";
import { isKnownType } from "./lookup.ts";
import { type FunctionSet, positional, type Value } from "./operand.ts";
import { chooseOverload } from "./overloads.ts";
import { asType, checkType, declarationContext } from "./parameter-expressions.ts";
import { type Context, fail, type Session } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { methodsOf, satisfies } from "./traits.ts";
import { compareTerms, isNonmaterializable } from "./types.ts";

export interface Conversion {
  readonly cost: number;
  readonly build: () => Expression;
}

export interface Leniency {
  /** May call a constructor. One conversion never leads to another. */
  readonly constructs: boolean;
  /** May accept parameters that cannot be proved equal, to be verified at instantiation. */
  readonly rebinds: boolean;
}

export const EXACT: Leniency = { constructs: false, rebinds: false };
export const STRICT: Leniency = { constructs: true, rebinds: false };
export const LENIENT: Leniency = { constructs: true, rebinds: true };

/** Any number of literals turning into their run-time types costs less than one constructor. */
const MATERIALIZATION_COST = 1;
const CONSTRUCTOR_COST = 1000;

export function typeOfValue(value: Value): Term | undefined {
  return value.kind === "functions" ? undefined : value.type;
}

export function planConversion(context: Context, value: Value, type: Term, leniency: Leniency): Conversion | undefined {
  const { session } = context;
  const { span } = value;
  if (value.kind !== "functions" && value.type.key === type.key) return { cost: 0, build: () => value };
  if (type.kind === "invalid" || typeOfValue(value)?.kind === "invalid") return { cost: 0, build: () => invalid(span) };
  if (value.kind === "functions") {
    return type.kind === "functionType"
      ? planFunctionConversion(context, value, type, leniency)
      : planConstruction(context, value, type, leniency);
  }
  const equality = compareTerms(session, value.type, type);
  if (equality === "equal") return { cost: 0, build: () => value };
  if (type.kind === "functionType") return planFunctionConversion(context, value, type, leniency);
  if (isMetatype(type)) {
    const denoted = asType(value);
    return denoted && satisfies(session, denoted, type)
      ? { cost: 0, build: () => parameter(denoted, type, span) }
      : undefined;
  }
  if (isNonmaterializable(value.type) && materializedType(session, value.type).key === type.key) {
    return { cost: MATERIALIZATION_COST, build: () => materialize(context, value) };
  }
  const target = referent(context, value);
  const throughReference = target && planConversion(context, target, type, leniency);
  if (throughReference) return { ...throughReference, cost: throughReference.cost + MATERIALIZATION_COST };
  const construction =
    planTupleConversion(context, value, type, leniency) ?? planConstruction(context, value, type, leniency);
  if (construction || equality === "different" || !leniency.rebinds) return construction;
  return { cost: MATERIALIZATION_COST, build: () => ({ kind: "rebind", type, span, value }) };
}

function planConstruction(context: Context, value: Value, type: Term, leniency: Leniency): Conversion | undefined {
  if (!leniency.constructs || type.kind !== "struct") return undefined;
  const initializer = findConstructor(context, value, type);
  return initializer && { cost: CONSTRUCTOR_COST, build: () => construct(context, initializer, value) };
}

function construct(context: Context, initializer: Term, value: Value): Expression {
  const set: FunctionSet = { kind: "functions", name: "__init__", span: value.span, candidates: [initializer] };
  const choice = chooseOverload(context, set, positional(value), EXACT);
  return choice.kind === "match" ? buildCall(context, set, choice, value.span) : invalid(value.span);
}

function findConstructor(context: Context, value: Value, type: TermOf<"struct">): Term | undefined {
  const { session } = context;
  const search = (): Term | undefined => {
    const set: FunctionSet = {
      kind: "functions",
      name: "__init__",
      span: value.span,
      candidates: implicitConstructors(session, type),
    };
    const choice = chooseOverload(context, set, positional(value), EXACT);
    return choice.kind === "match" ? choice.callee : undefined;
  };
  const from = typeOfValue(value);
  // Which function or type it is matters too, not only its type.
  if (!from || from.kind === "functionType" || isMetatype(from)) return search();
  const key = `${from.key} to ${type.key}`;
  const flags = from.flags | type.flags;
  const known = session.conversions.get(key, flags);
  return (known === undefined ? session.conversions.set(key, flags, search() ?? null) : known) ?? undefined;
}

/** Those that one argument, which they do not change, is enough to call. */
export function implicitConstructors(session: Session, type: Term): TermOf<"function">[] {
  return methodsOf(session, type, "__init__").filter(({ head }) => {
    const [first, ...rest] = signatureOf(session, head).args;
    if (!first || first.convention === "inout" || first.passing === "keywordOnly" || first.variadic === "keywords")
      return false;
    return !findDecorator(head.syntax, "explicit") && rest.every((arg) => arg.defaultValue || arg.variadic);
  });
}

/** The run-time type that stands in for a compile-time-only one; any other type as it is. */
export function materializedType(session: Session, type: Term): Term {
  if (type.kind !== "struct") return type;
  const target = findDecorator(type.head.syntax, "nonmaterializable")?.args[0]?.value;
  return target ? checkType(declarationContext(session, type.head.scope, target.span), target) : type;
}

export function materialize(context: Context, value: Expression): Expression {
  if (!isNonmaterializable(value.type)) return value;
  const type = materializedType(context.session, value.type);
  const literal =
    value.kind === "parameter" && isKnownType(value.type, "IntLiteral") ? integerOf(value.term) : undefined;
  // Most expressions hold a plain literal; this spares the interpreter a run for each.
  if (literal !== undefined) return parameter(scalarConstant(type, BigInt.asIntN(64, literal)), type, value.span);
  const initializer = type.kind === "struct" ? findConstructor(context, value, type) : undefined;
  return initializer ? construct(context, initializer, value) : value;
}

export function tryConvert(
  context: Context,
  value: Value,
  type: Term,
  leniency: Leniency = LENIENT,
): Expression | undefined {
  return planConversion(context, value, type, leniency)?.build();
}

export function convert(context: Context, value: Value, type: Term, purpose?: Purpose): Expression {
  const converted = tryConvert(context, value, type);
  if (converted) return converted;
  const given = value.kind === "functions" && value.candidates.length === 1 ? onlyFunction(context, value) : value;
  if (given.kind !== "functions" && (isInvalid(given.type) || isInvalid(type))) return invalid(value.span);
  return fail(context, cannotConvert(givenOf(context.session, given), type, purpose));
}

export function givenOf(session: Session, value: Value): Given {
  const { span } = value;
  if (value.kind === "functions") return { kind: "function", span, name: value.name };
  const denoted = isMetatype(value.type) ? asType(value) : undefined;
  if (denoted) return { kind: "type", span, type: denoted };
  const type = materializedType(session, value.type);
  const hasMethod = (name: string): boolean => methodsOf(session, type, name).length > 0;
  return { kind: "value", span, type, exactType: value.type, hasMethod };
}
