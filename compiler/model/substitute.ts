import { freshId, type Parameter, type Signature } from "./declarations.ts";
import { functionType, reference, SYMBOLIC, type Term, UNBOUND, USER, withArgs } from "./term.ts";

export type Bindings = ReadonlyMap<Parameter, Term>;

/** Pairs parameters with values, leaving out the unbound ones. */
export function bindingsOf(parameters: readonly Parameter[], values: readonly Term[]): Map<Parameter, Term> {
  const bindings = new Map<Parameter, Term>();
  for (let i = 0; i < values.length; i++) if (values[i] !== UNBOUND) bindings.set(parameters[i], values[i]);
  return bindings;
}

/** Replaces all bound parameters at once, so a value may mention the parameter that it replaces. Computes nothing. */
export function substitute(term: Term, bindings: Bindings): Term {
  if ((term.flags & SYMBOLIC) === 0 || bindings.size === 0) return term;
  if (term.kind === "reference") return bindings.get(term.head) ?? term;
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
      id: freshId(),
      type: substitute(parameter.type, bindings),
      defaultValue: defaultValue && ((): Term => substitute(defaultValue(), bindings)),
    };
    bindings.set(parameter, reference(renamed));
    parameters.push(renamed);
  }
  return {
    ...signature,
    parameters,
    args: signature.args.map((arg) => ({ ...arg, type: substitute(arg.type, bindings), defaultValue: undefined })),
    result: substitute(signature.result, bindings),
  };
}

export function mentions(term: Term, parameter: Parameter): boolean {
  return (term.flags & SYMBOLIC) !== 0 && term.key.includes(`$${parameter.id};`);
}

/** Remembers facts about terms: for good where they concern only the library, otherwise for one compile. */
export class TermCache<Value> {
  readonly #library = new Map<string, Value>();
  readonly #user = new Map<string, Value>();

  get(key: string, flags: number): Value | undefined {
    return (flags & USER ? this.#user : this.#library).get(key);
  }

  set(key: string, flags: number, value: Value): Value {
    (flags & USER ? this.#user : this.#library).set(key, value);
    return value;
  }

  forgetUser(): void {
    this.#user.clear();
  }
}
