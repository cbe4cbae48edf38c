/** Globals, and the order in which they get their values. */

import { globalWithoutValue } from "../../messages/declarations.ts";
import type { FunctionDecl, GlobalDecl } from "../../model/declarations.ts";
import { INVALID_TERM } from "../../model/term.ts";
import type { Variable } from "../../model/variables.ts";
import { makeVariable } from "../../model/variables.ts";
import { toTerm } from "../calls/as-term.ts";
import { checkValue } from "../expressions/expressions.ts";
import { checkType } from "../expressions/parameter-expressions.ts";
import { initialValue } from "../expressions/variables.ts";
import { makeImplicitFunction, parameterContext } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { findingsReachedFrom } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { defineImplicitFunction } from "./bodies.ts";

/**
 * A user's global is set by a function that runs before `main`. The library's are computed at compile time, so that
 * only a program that uses one pays for it.
 */
export function resolveGlobal(session: Session, decl: GlobalDecl): Variable | undefined {
  const { syntax, span } = decl;
  const isLibrary = span.file.isLibrary;
  const initializer = makeImplicitFunction(decl.name, span, decl.scope);
  let declared: Variable | undefined;
  defineImplicitFunction(session, initializer, (contextIn) => {
    const context = isLibrary ? parameterContext(contextIn(decl.scope)) : contextIn(decl.scope);
    const type = syntax.type && checkType(context, syntax.type);
    const value = syntax.value && initialValue(context, checkValue(context, syntax.value), type);
    if (!value) report(session, globalWithoutValue(span, decl.name));
    const variable = makeVariable(
      initializer,
      syntax.mutable ? "var" : "let",
      decl.name,
      span,
      value?.type ?? type ?? INVALID_TERM,
      {
        isTopLevel: true,
        keywordSpan: syntax.keywordSpan,
        initialValue: isLibrary && value ? toTerm(context, value) : undefined,
      },
    );
    declared = variable;
    return [{ kind: "declare", span, variable, value }];
  });
  if (!isLibrary && declared) {
    session.project.initializers.push(initializer);
    session.project.staticVariables.add(declared);
  }
  observeName(session, span, decl, declared?.type);
  return declared;
}

/** As written, but each after those of the globals that it uses, through calls too. A cycle stays as it is. */
export function inOrderOfUse(session: Session, initializers: readonly FunctionDecl[]): FunctionDecl[] {
  const [seen, ordered] = [new Set<FunctionDecl>(), [] as FunctionDecl[]];
  const visit = (initializer: FunctionDecl): void => {
    if (seen.has(initializer)) return;
    seen.add(initializer);
    for (const { globals } of findingsReachedFrom(session, [initializer]))
      for (const { owner } of globals) if (initializers.includes(owner)) visit(owner);
    ordered.push(initializer);
  };
  for (const initializer of initializers) visit(initializer);
  return ordered;
}
