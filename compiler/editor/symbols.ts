/** What an editor shows of a declaration, and where it is. */

import { declarationSpan } from "../check/resolve/declare.ts";
import type { NameTarget } from "../check/session/observations.ts";
import { globalVariable, meaningOfAlias, signatureOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { fold } from "../check/types/fold.ts";
import { inPlainWords, isLibrarySecret, signatureInPlainWords, spell } from "../messages/spelling.ts";
import type { Era, FunctionDecl } from "../model/declarations.ts";
import { eraOf } from "../model/declarations.ts";
import { describeFormal, describeSignature } from "../model/describe.ts";
import type { Argument, Parameter } from "../model/signatures.ts";
import { isMetatype, type Term } from "../model/term.ts";
import { variableAt } from "../model/typed-tree.ts";
import type { Variable, VariableRole } from "../model/variables.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { headingOf } from "../syntax/headings.ts";
import type { SymbolKind } from "./api.ts";

export interface SymbolInfo {
  readonly kind: SymbolKind;
  /** One for each overload. */
  readonly declarations: readonly string[];
  readonly documentation: string | undefined;
}

/** `type` is the name's type where it is used, if that is known. */
export function symbolInfo(session: Session, target: NameTarget, type?: Term): SymbolInfo | undefined {
  const info = (kind: SymbolKind, declaration: string, documentation?: string): SymbolInfo => ({
    kind,
    declarations: [declaration],
    documentation,
  });
  switch (target.kind) {
    case "function":
    case "overloads": {
      const functions = target.kind === "function" ? [target] : target.functions;
      const kind = functions[0].parent && functions[0].parent.kind !== "function" ? "method" : "function";
      return {
        kind,
        declarations: functions.map((decl) => functionText(session, decl)),
        documentation: functions.find((decl) => decl.syntax?.doc)?.syntax?.doc,
      };
    }
    case "self":
      return symbolInfo(session, target.decl);
    case "struct":
    case "trait":
      return info(target.kind, headingOf(target.name, target.syntax, eraOf(target)), target.syntax.doc);
    case "alias": {
      const { parameters, type: valueType, value } = meaningOfAlias(session, target, target.span);
      // `Int` is itself the best name for its value.
      if (!value || parameters.length > 0 || spell(value) === target.name)
        return info("alias", headingOf(target.name, target.syntax, eraOf(target)), target.syntax.doc);
      const keyword = eraOf(target) === "later" ? "comptime" : "alias";
      return info("alias", `${keyword} ${target.name}${constantText(session, value, valueType)}`, target.syntax.doc);
    }
    case "constant":
      return info("parameter", `${spanText(target.span)}: ${spell(target.value.type)}`);
    case "global": {
      const variable = globalVariable(session, target, target.span);
      return variable && info("variable", variableText(variable), target.syntax.doc);
    }
    case "variable":
      return info(
        ["let", "var", "binding"].includes(target.variable.role) ? "variable" : "argument",
        variableText(target.variable),
      );
    case "argument":
      return info("argument", formalText(target.argument));
    case "parameter":
      return info("parameter", formalText(target.parameter));
    case "field": {
      const { name, syntax } = target.field;
      return info(
        "field",
        `${syntax.mutable ? "var" : "let"} ${name}: ${spell(type ?? target.field.type)}`,
        syntax.doc,
      );
    }
    case "module":
      return info("module", `module ${target.name}`, target.syntax?.doc);
    default:
      return undefined;
  }
}

/** A later function says all in its heading, where one of 2023 may leave its types out. */
export function functionText(session: Session, decl: FunctionDecl): string {
  if (decl.syntax && eraOf(decl) === "later" && isWritten(decl)) return headingOf(decl.name, decl.syntax, "later");
  const signature = signatureInPlainWords(signatureOf(session, decl));
  const parameters = signature.parameters.filter((parameter) => !isLibrarySecret(parameter));
  return describeSignature(decl.name, { ...signature, parameters }, formalText);
}

/** With its default value as it is written. */
export function formalText(formal: Argument | Parameter): string {
  const written = formal.defaultSpan && spanText(formal.defaultSpan).replace(/\s*\n\s*/g, " ");
  return (
    describeFormal({ ...formal, type: inPlainWords(formal.type) }) + (formal.defaultValue ? ` = ${written ?? "…"}` : "")
  );
}

/** What the compiler derives for a struct has borrowed spans. */
function isWritten({ syntax, parent }: FunctionDecl): boolean {
  return parent?.kind !== "struct" || parent.syntax.body.some((statement) => statement === syntax);
}

function constantText(session: Session, value: Term, type: Term): string {
  return `${isMetatype(type) || type.kind === "invalid" ? "" : `: ${spell(type)}`} = ${spell(fold(session, value))}`;
}

const ROLE_WORDS: Readonly<Record<Era, Partial<Record<VariableRole, string>>>> = {
  "2023": { read: "borrowed", mutate: "inout", result: "inout", own: "owned", dismantle: "owned" },
  later: { read: "imm", mutate: "mut", result: "out", own: "var", dismantle: "deinit", refer: "ref", binding: "ref" },
};

function variableText(variable: Variable): string {
  const { role, name, owner, span } = variable;
  return `${ROLE_WORDS[eraOf(owner)][role] ?? role} ${name}: ${spell(variableAt(variable, span).type)}`;
}

export function declarationSpans(target: NameTarget): Span[] {
  switch (target.kind) {
    case "overloads":
      return target.functions.map((decl) => decl.span);
    case "function":
      return [target.span];
    case "field":
      return [target.field.span];
    case "argument":
      return [target.argument.span];
    case "module":
      return target.syntax ? [{ file: target.syntax.file, start: 0, end: 0 }] : [];
    default:
      return [declarationSpan(target) ?? []].flat();
  }
}
