/** Rebuilds terms with other parts. Nothing here computes. */

import { intern, NAMED, ORIGIN, twinOf } from "./intern.ts";
import { ERASED_ORIGIN, origin, partsOf } from "./origins.ts";
import type { Parameter, Signature } from "./signatures.ts";
import type { Binder, Term, TermOf } from "./term.ts";
import {
  aggregate,
  apply,
  attribute,
  bind,
  conforms,
  constant,
  elementOf,
  fieldOf,
  functionTerm,
  invoker,
  list,
  memberOf,
  operation,
  rawType,
  rebound,
  reference,
  reflection,
  resultOf,
  select,
  structType,
  TRUE,
  traitSet,
  tuningTerm,
  UNBOUND,
} from "./term.ts";

export type Bindings = ReadonlyMap<Binder, Term>;

/** Pairs parameters with values, leaving out the unbound ones. */
export function bindingsOf(parameters: readonly Parameter[], values: readonly Term[]): Map<Binder, Term> {
  const bindings = new Map<Binder, Term>();
  for (let i = 0; i < values.length; i++) if (values[i] !== UNBOUND) bindings.set(parameters[i], values[i]);
  return bindings;
}

/** Replaces all bound parameters at once, so a value may mention the parameter that it replaces. */
export function substitute(term: Term, bindings: Bindings): Term {
  if (term.kind === "reference" || term.kind === "owner") return bindings.get(term.head) ?? term;
  if (!term.free.some((binder) => bindings.has(binder))) return term;
  if (term.kind === "functionType") return functionType(substituteSignature(term.head, bindings));
  return withArgs(
    term,
    term.args.map((arg) => substitute(arg, bindings)),
  );
}

/** The signature's own parameters are dropped where bound, and otherwise renamed so that no value can capture them. */
export function substituteSignature(signature: Signature, outer: Bindings): Signature {
  const bindings = new Map(outer);
  const parameters: Parameter[] = [];
  for (const parameter of signature.parameters) {
    if (outer.has(parameter)) continue;
    const { defaultValue } = parameter;
    const renamed: Parameter = {
      ...parameter,
      type: substitute(parameter.type, bindings),
      defaultValue: defaultValue && ((): Term => substitute(defaultValue(), bindings)),
    };
    bindings.set(parameter, reference(renamed));
    parameters.push(renamed);
  }
  return { ...mapSignature(signature, (term) => substitute(term, bindings)), parameters };
}

/** Changes each term of a signature but the types of its parameters. Arguments lose their defaults. */
export function mapSignature(signature: Signature, change: (term: Term) => Term): Signature {
  const { args, result, resultOrigin, raises, constraints } = signature;
  return {
    ...signature,
    args: args.map((arg) => ({
      ...arg,
      type: change(arg.type),
      origin: arg.origin && change(arg.origin),
      defaultValue: undefined,
    })),
    result: change(result),
    resultOrigin: resultOrigin && change(resultOrigin),
    raises: change(raises),
    constraints: constraints.map((constraint) => ({ ...constraint, condition: change(constraint.condition) })),
  };
}

/** The key leaves out the names of arguments and numbers the type's own parameters, as neither matters to a caller. */
export function functionType(signature: Signature): TermOf<"functionType"> {
  const { parameters, args, result, resultOrigin, raises, closure } = signature;
  const parts = [...parameters, ...args].map(({ type }) => type).concat(result, raises);
  const level = levelOf(parts);
  const own: Binder[] = [...parameters, ...args.map(({ variable }) => variable)];
  const numbered = new Map(own.map((binder, i) => [binder, attribute(`${level}.${i}`)]));
  const shape = [
    closure,
    level,
    resultOrigin ? "ref" : "",
    ...parameters.map(({ isVariadic }) => (isVariadic ? "*" : "p")),
    ...args.map(({ convention, variadic }) => convention + (variadic ?? "")),
  ];
  const meaning = parts.map((part) => substitute(part, numbered));
  return twinOf(intern("functionType", signature, shape.join(" "), NAMED, meaning), signature, meaning);
}

/** How deeply function types nest in these, so that each numbers its parameters apart from those inside it. */
function levelOf(terms: readonly Term[]): number {
  const levels = terms.map((term) =>
    term.flags & NAMED ? levelOf(term.args) + Number(term.kind === "functionType") : 0,
  );
  return Math.max(0, ...levels);
}

/** What instantiation sees of a term: one instance serves every origin. */
export function eraseOrigins(term: Term): Term {
  if ((term.flags & ORIGIN) === 0) return term;
  if (term.kind === "origin") return ERASED_ORIGIN;
  if (term.kind === "functionType") return functionType(mapSignature(term.head, eraseOrigins));
  return withArgs(term, term.args.map(eraseOrigins));
}

/** The same kind of term over other arguments, simplified where they allow. */
export function withArgs(term: Term, args: readonly Term[]): Term {
  if (args.every((arg, i) => arg === term.args[i])) return term;
  switch (term.kind) {
    case "bind":
      return bind(args[0], args.slice(1));
    case "element":
      return elementOf(args[0], args[1]);
    case "rebind":
      return rebound(args[0], args[1], args[2]);
    case "struct":
      return structType(term.head, args);
    case "traitSet":
      return traitSet(args);
    case "function":
      return functionTerm(term.head, args);
    case "invoker":
      return invoker(args);
    case "raw":
      return rawType(term.head, args);
    case "constant":
      return constant(args[0], term.head);
    case "list":
      return list(args);
    case "apply":
      return apply(args[0], args.slice(1));
    case "field":
      return fieldOf(args[0], args[1], term.head);
    case "member":
      return memberOf(term.head, args);
    case "conforms":
      return conforms(args[0], args[1]);
    case "reflection":
      return reflection(term.head, args);
    case "select":
      return select(args[0], args[1], args[2]);
    case "aggregate":
      return aggregate(args[0], args.slice(1));
    case "operation":
      return operation(term.head, args);
    case "result":
      return resultOf(args[0], term.head);
    case "fork":
    case "search":
      return tuningTerm(term.kind, term.head, args);
    case "origin":
      return origin(args[0], args.slice(1));
    case "part":
      return origin(TRUE, partsOf(args[0], term.head));
    default:
      return term;
  }
}
