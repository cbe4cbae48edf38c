import { globalWithoutValue } from "../messages/declarations.ts";
import { cyclicGlobal } from "../messages/names.ts";
import { type GlobalDecl, makeVariable, type Variable } from "../model/declarations.ts";
import { INVALID_TERM } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";
import { toTerm } from "./as-term.ts";
import { defineImplicitFunction } from "./bodies.ts";
import { makeImplicitFunction } from "./declare.ts";
import { checkValue } from "./expressions.ts";
import { checkType, parameterContext } from "./parameter-expressions.ts";
import { observeName, report, type Session } from "./session.ts";
import { initialValue } from "./variables.ts";

/**
 * A user's global is set by a function that runs before `main`, after those of the globals that it
 * reads. The library's are computed at compile time, so that only a program that uses one pays for it.
 */
export function globalVariable(session: Session, decl: GlobalDecl, use: Span): Variable | undefined {
  if (decl.variable === "resolving") {
    report(session, cyclicGlobal(use, decl.name));
    return undefined;
  }
  if (decl.variable) return decl.variable;
  decl.variable = "resolving";
  const { syntax, span } = decl;
  const isLibrary = span.file.isLibrary;
  const initializer = makeImplicitFunction(decl.name, span, decl.scope);
  let declared: Variable | undefined;
  defineImplicitFunction(session, initializer, (contextIn) => {
    const context = isLibrary ? parameterContext(contextIn(decl.scope)) : contextIn(decl.scope);
    const type = syntax.type && checkType(context, syntax.type);
    const value = syntax.value && initialValue(context, checkValue(context, syntax.value), type);
    if (!value) report(session, globalWithoutValue(span, decl.name));
    const options = { isTopLevel: true, keywordSpan: syntax.keywordSpan };
    const variable = makeVariable(
      initializer,
      syntax.mutable ? "var" : "let",
      decl.name,
      span,
      value?.type ?? type ?? INVALID_TERM,
      options,
    );
    variable.isStatic = true;
    if (isLibrary && value) variable.initialValue = toTerm(context, value);
    declared = variable;
    return [{ kind: "declare", span, variable, value }];
  });
  if (!isLibrary) session.project.initializers.push(initializer);
  decl.variable = declared;
  observeName(session, span, decl, declared?.type);
  return declared;
}
