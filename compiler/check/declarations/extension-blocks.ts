/** `__extension Name(Traits):` is declared like a struct, whose parameters and `Self` are those of another. */

import { invalidExtension } from "../../messages/structs.ts";
import type { StructDecl } from "../../model/declarations.ts";
import type { Parameter } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { INVALID_TERM, isInvalid } from "../../model/term.ts";
import { openLiteralType } from "../calls/valued-literals.ts";
import { checkType } from "../expressions/parameter-expressions.ts";
import { allMethods } from "../resolve/members.ts";
import { declarationContext } from "../session/context.ts";
import { conformancesOf, extendedBy, parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { report } from "../session/session.ts";
import { fold } from "../types/fold.ts";

export function resolveExtended(session: Session, { scope, span, name }: StructDecl): Term {
  const context = declarationContext(session, scope, span);
  const type = fold(session, checkType(context, { kind: "name", span, name, backticked: false }, "partial"));
  if (type.kind === "struct") return openLiteralType(context, type) ?? type;
  if (!isInvalid(type)) report(session, invalidExtension(span, "target"));
  return INVALID_TERM;
}

export function adoptParameters(session: Session, extension: StructDecl): readonly Parameter[] {
  const type = extendedBy(session, extension);
  const parameters = type.kind === "struct" ? parametersOf(session, type.head) : [];
  for (const parameter of parameters)
    for (const name of [parameter.otherName ?? parameter.name, parameter.name])
      extension.innerScope.names.set(name, { kind: "parameter", parameter });
  return parameters;
}

/** The library is checked once for all projects, so none may change what it knows of its own types and traits. */
export function verifyExtension(session: Session, extension: StructDecl): void {
  const { parameters, body } = extension.syntax;
  const others = [
    ...parameters,
    ...body.filter(({ kind }) => kind === "variable" || kind === "alias"),
    ...allMethods(session, extension).filter(({ lifecycle }) => lifecycle && lifecycle !== "init"),
  ];
  for (const { span } of others) report(session, invalidExtension(span, "member"));
  const type = extendedBy(session, extension);
  if (type.kind !== "struct" || !type.head.span.file.isLibrary) return;
  for (const { trait, span } of conformancesOf(session, extension).values())
    if (trait.span.file.isLibrary && !trait.item && !conformancesOf(session, type.head).has(trait))
      report(session, invalidExtension(span, "trait"));
}
