/** Gives each origin parameter a variable that stands for whatever it points into, so that there can be loans of that. */

import { allParameters, signatureOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isOrigin } from "../check/types/compare.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Loan } from "../model/origins.ts";
import { originMembers, rootAndPath } from "../model/origins.ts";
import type { Parameter } from "../model/signatures.ts";
import { NONE_TYPE, type Term } from "../model/term.ts";
import { makeVariable, type Variable } from "../model/variables.ts";

export class StandIns {
  readonly #byFunction = new WeakMap<FunctionDecl, Map<Parameter, Variable>>();
  readonly #parameters = new WeakMap<Variable, Parameter>();

  constructor(readonly session: Session) {}

  /** What the origins in a term borrow from origin parameters. The library's own pointers are raw, so it has none. */
  loansIn(term: Term, fn: FunctionDecl): Loan[] {
    if (term.free.length === 0 || term.kind === "functionType" || fn.span.file.isLibrary) return [];
    if (!isOrigin(term)) return term.args.flatMap((arg) => this.loansIn(arg, fn));
    return originMembers(term).flatMap((member) => {
      const [root, path] = rootAndPath(member);
      return root.kind === "reference" ? { variable: this.#variableFor(root.head, fn), path, isMutable: true } : [];
    });
  }

  /** Undefined for any other variable, and for a `ref` argument, which stands for its own origin. */
  parameterOf(variable: Variable): Parameter | undefined {
    return this.#parameters.get(variable);
  }

  #variableFor(parameter: Parameter, fn: FunctionDecl): Variable {
    if (fn.parent?.kind === "function" && allParameters(this.session, fn.parent).includes(parameter))
      return this.#variableFor(parameter, fn.parent);
    const known = this.#byFunction.get(fn) ?? new Map<Parameter, Variable>();
    const variable = known.get(parameter) ?? this.#make(parameter, fn);
    this.#byFunction.set(fn, known.set(parameter, variable));
    return variable;
  }

  #make(parameter: Parameter, fn: FunctionDecl): Variable {
    const args = fn.syntax ? signatureOf(this.session, fn).args.map(({ variable }) => variable) : [];
    const [referred, other] = args.filter(({ origin }) =>
      (origin ? originMembers(origin) : []).some((member) => member.head === parameter),
    );
    if (referred && !other) return referred;
    const holder = referred ?? args.find(({ type }) => type.free.includes(parameter));
    const variable = makeVariable(fn, "refer", holder?.name ?? parameter.name, holder?.span ?? fn.span, NONE_TYPE);
    this.#parameters.set(variable, parameter);
    return variable;
  }
}
