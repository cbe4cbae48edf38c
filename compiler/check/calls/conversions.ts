/** Implicit conversions: what they cost, which overload resolution compares, and the code that performs them. */

import { isOfOldNames } from "../../dialects/editions.ts";
import { deprecatedConversion } from "../../messages/outdated.ts";
import type { Given } from "../../messages/phrases.ts";
import type { Purpose } from "../../messages/types.ts";
import { cannotConvert } from "../../messages/types.ts";
import type { FunctionDecl } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { ORIGIN, SYMBOLIC } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
import { origin } from "../../model/origins.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { constant, integerOf, isInvalid, isMetatype, NEVER_TYPE, scalarConstant } from "../../model/term.ts";
import type { Expression } from "../../model/typed-tree.ts";
import { evaluate, invalid, parameter, sequence } from "../../model/typed-tree.ts";
import { extensionsSeenBy } from "../resolve/extensions.ts";
import { methodsNamed } from "../resolve/members.ts";
import type { Assuming, Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import { observe } from "../session/observations.ts";
import { signatureOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { factsOf } from "../types/assumptions.ts";
import { fitFunction } from "../types/candidates.ts";
import { compareTerms, isOrigin } from "../types/compare.ts";
import { conformanceOf, isGeneric } from "../types/conformance.ts";
import { fold } from "../types/fold.ts";
import { hasMethod, openMethod, withAdded } from "../types/methods.ts";
import { extensionsOf, isNonmaterializable, materializedType, seesAddedInitializers } from "../types/structs.ts";
import { referent } from "./accessors.ts";
import { toTerm } from "./as-term.ts";
import { buildCall } from "./calls.ts";
import { callSignatureOf, isCallableType, onlyFunction, planFunctionConversion } from "./function-values.ts";
import type { Pending } from "./operand.ts";
import { asType, type FunctionSet, isExpression, positional, typeOfValue, type Value } from "./operand.ts";
import { chooseOverload } from "./overloads.ts";
import { originValue } from "./place-origins.ts";
import { planValuedLiteral } from "./valued-literals.ts";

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
export const MATERIALIZATION_COST = 1;
const CONSTRUCTOR_COST = 1000;

export function planConversion(context: Context, value: Value, type: Term, leniency: Leniency): Conversion | undefined {
  const { session } = context;
  const { span } = value;
  if (isExpression(value) && value.type.key === type.key) return { cost: 0, build: () => value };
  if (type.kind === "invalid" || typeOfValue(value)?.kind === "invalid") return { cost: 0, build: () => invalid(span) };
  if (isItem(type, "valuedLiteral") && value.kind !== "pending")
    return planValuedLiteral(context, value, type, leniency);
  if (value.kind === "pending") return planPending(context, value, fold(session, type), leniency);
  if (isCallableType(type) && (value.kind === "functions" || isCallableType(value.type)))
    return planFunctionConversion(context, value, type, leniency);
  if (value.kind === "functions") return planConstruction(context, value, type, leniency);
  if (type.kind === "functionType" && type.head.closure === "thin" && isGeneric(value.type)) {
    // Instantiation verifies that it is a function which captures nothing.
    const own = callSignatureOf(context, value.type);
    if (own && fitFunction(session, own, type.head)?.equality === "equal")
      return { cost: MATERIALIZATION_COST, build: () => ({ kind: "adaptFunction", type, span, value }) };
  }
  const equality = compareTerms(session, value.type, type);
  if (equality === "equal") return { cost: 0, build: () => value };
  if (isMetatype(type)) {
    const denoted = asType(value);
    const fits = denoted && meetsBound(context, denoted, type, leniency);
    return fits ? { cost: 0, build: () => parameter(denoted, type, span) } : undefined;
  }
  if (value.type === NEVER_TYPE) return { cost: 0, build: () => neverReached(value, type) };
  if (isNonmaterializable(value.type) && materializedType(session, value.type).key === type.key) {
    return { cost: MATERIALIZATION_COST, build: () => materialize(context, value) };
  }
  if (isItem(type, "origin") && isItem(value.type, "origin")) return planOriginConversion(context, value, type);
  const rebinding: Conversion = { cost: MATERIALIZATION_COST, build: () => retyped(value, type) };
  const widened = value.type.head === type.head ? compareTerms(session, value.type, type, "widened") : equality;
  if (widened === "equal") return rebinding;
  const target = referent(context, value);
  const throughReference = target && planConversion(context, target, type, leniency);
  if (throughReference) return { ...throughReference, cost: throughReference.cost + MATERIALIZATION_COST };
  const construction = planConstruction(context, value, fold(session, type), leniency);
  return construction || widened === "different" || !leniency.rebinds ? construction : rebinding;
}

/** The same value or place, under a type that instantiation verifies. */
export function retyped(value: Expression, type: Term): Expression {
  return value.type.key === type.key ? value : { kind: "rebind", type, span: value.span, value };
}

function planPending(context: Context, value: Pending, type: Term, leniency: Leniency): Conversion | undefined {
  const written = value.plan(type, leniency);
  if (written) return written;
  const { naturalType, span } = value;
  // Planning needs only the type, and building the natural value may report errors.
  const standIn: Expression | undefined = naturalType && { kind: "aggregate", type: naturalType, span, fields: [] };
  const natural = standIn && planConversion(context, standIn, type, leniency);
  if (!natural) return planConstruction(context, value, type, leniency);
  return { cost: natural.cost, build: () => convert(context, value.natural(), type) };
}

function neverReached(value: Expression, type: Term): Expression {
  const { span } = value;
  const nothing: Expression = {
    kind: "operation",
    type,
    span,
    name: "kindling.undef",
    attributes: new Map(),
    args: [],
  };
  return sequence([evaluate(value), { kind: "unreachable", span }], nothing);
}

/** An origin can give up being mutable. */
function planOriginConversion(context: Context, value: Expression, type: Term): Conversion | undefined {
  if (integerOf(type.args[0]) !== 0n && integerOf(value.type.args[0]) !== 1n) return undefined;
  const build = (): Expression => originValue(context, origin(type.args[0], [toTerm(context, value)]), value.span);
  return { cost: MATERIALIZATION_COST, build };
}

/** What is not known for a type that is only partly generic is left to instantiation, if nothing else fits. */
export function meetsBound(context: Context, type: Term, bound: Term, leniency: Leniency): boolean {
  const verdict = conformanceOf(context, type, bound);
  const isBare = (type.kind === "element" ? type.args[0] : type).kind === "reference";
  return verdict === "yes" || (verdict === "unknown" && leniency.rebinds && !isBare);
}

function planConstruction(context: Context, value: Value, type: Term, leniency: Leniency): Conversion | undefined {
  if (!leniency.constructs || type.kind !== "struct") return undefined;
  const initializer = findConstructor(context, value, type);
  if (!initializer) return undefined;
  if (!leniency.rebinds && initializer.kind === "function" && isLastResort(context, initializer.head)) return undefined;
  const isDeprecated =
    initializer.kind === "function" &&
    isDeprecatedConversion(initializer.head) &&
    heedsDeprecation(context, initializer.head);
  return {
    cost: CONSTRUCTOR_COST * (isDeprecated ? 4 : 1),
    build(): Expression {
      if (isDeprecated && !value.span.file.isLibrary)
        report(context.session, deprecatedConversion(givenOf(context, value), type));
      if (isExpression(value))
        observe(context.session, { kind: "conversion", span: value.span, from: value.type, to: type });
      return retyped(construct(context, initializer, value), type);
    },
  };
}

function isLastResort({ session }: Context, { syntax, scope }: FunctionDecl): boolean {
  if (findDecorator(syntax, "__last_resort")) return true;
  return rulesOf({ session, scope }).conversions === "lastResort" && !findDecorator(syntax, "implicit");
}

/** An earlier edition predates what `std` has deprecated, but not what its own old names mark so. */
export function heedsDeprecation(context: Context, { span, scope }: Pick<FunctionDecl, "span" | "scope">): boolean {
  return !span.file.isLibrary || !rulesOf(context).predatesDeprecations || isOfOldNames(scope.module.location);
}

function isDeprecatedConversion({ syntax }: FunctionDecl): boolean {
  return findDecorator(syntax, "implicit")?.args.some(({ keyword }) => keyword?.text === "deprecated") ?? false;
}

function construct(context: Context, initializer: Term, value: Value): Expression {
  const set: FunctionSet = { kind: "functions", name: "__init__", span: value.span, candidates: [initializer] };
  const choice = chooseOverload(context, set, positional(value), EXACT);
  return choice.kind === "match" ? buildCall(context, set, choice, value.span) : invalid(value.span);
}

/** With its own parameters open, as they may depend on where the value lies. */
function findConstructor(context: Context, value: Value, type: TermOf<"struct">): Term | undefined {
  const { session } = context;
  const search = (): Term | undefined => {
    const candidates = implicitConstructors(context, type);
    const choice = chooseOverload(
      context,
      { kind: "functions", name: "__init__", span: value.span, candidates },
      positional(value),
      EXACT,
    );
    return choice.kind === "match" ? (choice.candidate.source as Term) : undefined;
  };
  const from = isExpression(value) ? value.type : undefined;
  // Which function or type it is matters too, not only its type; and so may what is assumed, and origins.
  if (!from || from.kind === "functionType" || isMetatype(from) || seesAddedInitializers(context)) return search();
  const flags = from.flags | type.flags;
  if (flags & ORIGIN || (flags & SYMBOLIC && (factsOf(context).length > 0 || type.args.some(isOrigin))))
    return search();
  const { conversions } = session.answers;
  const source = extensionsSeenBy(context) ? -from.key : from.key;
  const known = conversions.get(type, source, flags);
  return (known === undefined ? conversions.set(search() ?? null, type, source, flags) : known) ?? undefined;
}

/** Those that one argument, which they do not change, is enough to call. */
export function implicitConstructors(context: Assuming, type: TermOf<"struct">): TermOf<"function">[] {
  const { session } = context;
  const mustBeMarked = rulesOf({ session, scope: type.head.scope }).conversions === "marked";
  const owners = [type.head, ...(seesAddedInitializers(context) ? extensionsOf(session, type) : [])];
  const own = owners.flatMap((owner) => methodsNamed(session, owner, "__init__"));
  return withAdded(context, type, "__init__", own).flatMap((decl) => {
    if (mustBeMarked ? !findDecorator(decl.syntax, "implicit") : findDecorator(decl.syntax, "explicit")) return [];
    const [first, ...rest] = signatureOf(session, decl).args;
    if (!first || first.convention === "mutate" || first.passing === "keywordOnly" || first.variadic === "keywords")
      return [];
    return rest.every((arg) => arg.defaultValue || arg.variadic) ? openMethod(session, decl, type) : [];
  });
}

export function materialize(context: Context, value: Expression): Expression {
  if (!isNonmaterializable(value.type)) return value;
  const type = materializedType(context.session, value.type);
  const literal = value.kind === "parameter" && isItem(value.type, "intLiteral") ? integerOf(value.term) : undefined;
  // Most expressions hold a plain literal; this spares the interpreter a run for each.
  if (literal !== undefined) return parameter(scalarConstant(type, BigInt.asIntN(64, literal)), type, value.span);
  if (
    value.kind === "parameter" &&
    value.term.kind === "constant" &&
    isItem(value.type, "floatLiteral") &&
    "literals" in value.term.head
  )
    return parameter(constant(type, { literals: value.term.head.literals.slice(0, 1) }), type, value.span);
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
  if (isInvalid(type) || (isExpression(given) && isInvalid(given.type))) return invalid(value.span);
  return fail(context, cannotConvert(givenOf(context, given), fold(context.session, type), purpose));
}

/** The value as a message needs it. */
export function givenOf(context: Assuming, value: Value): Given {
  const { span } = value;
  if (value.kind === "functions") return { kind: "function", span, name: value.name };
  const exactType = typeOfValue(value);
  if (!exactType) return { kind: "literal", span };
  const denoted = isMetatype(exactType) ? asType(value) : undefined;
  if (denoted) return { kind: "type", span, type: denoted };
  const type = materializedType(context.session, exactType);
  return { kind: "value", span, type, exactType, hasMethod: (name) => hasMethod(context, type, name) };
}
