/** A declaration as its author wrote it, on one line and without its body. */

import type { Grammar } from "../dialects/grammar.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Conformance, Constraint, Formal, Signature, StatementOf } from "./ast.ts";

export type Declaration = StatementOf<"function" | "struct" | "trait" | "alias" | "variable">;

/** A longer value is an implementation, not an explanation. */
const MAX_ALIAS_VALUE_LENGTH = 80;

export function headingOf(name: string, declaration: Declaration, era: Grammar["era"]): string {
  switch (declaration.kind) {
    case "function":
      return functionHeading(name, declaration.signature, era);
    case "struct": {
      const { parameters, traits, constraints } = declaration;
      return `struct ${name}${list("[", formals(parameters), "]")}${conformances(traits)}${clauses(constraints)}`;
    }
    case "trait":
      return `trait ${name}${conformances(declaration.traits)}`;
    case "alias": {
      const value = declaration.value ? oneLine(declaration.value) : "";
      const explains = value !== "" && value.length <= MAX_ALIAS_VALUE_LENGTH && !/\b_/.test(value);
      const head = `${era === "later" ? "comptime" : "alias"} ${name}${list("[", formals(declaration.parameters), "]")}`;
      return `${head}${annotation(declaration)}${clauses(declaration.constraints)}${explains ? ` = ${value}` : ""}`;
    }
    case "variable":
      return `${declaration.mutable ? "var" : "let"} ${name}${annotation(declaration)}`;
  }
}

function functionHeading(name: string, signature: Signature, era: Grammar["era"]): string {
  const { keyword, parameters, resultParameters, args, raises, errorType, result, resultOrigins } = signature;
  const results = resultParameters.length > 0 ? ` -> ${formals(resultParameters).join(", ")}` : "";
  const head = `${keyword} ${name}${list("[", formals(parameters), `${results}]`)}`;
  const saysRaises = raises && (keyword === "fn" || era === "later");
  const effects = saysRaises ? ` raises${errorType ? ` ${oneLine(errorType)}` : ""}` : "";
  const place = resultOrigins ? `ref${list("[", resultOrigins.map(oneLine), "]")} ` : "";
  const ending = `${result ? ` -> ${place}${oneLine(result)}` : ""}${clauses(signature.constraints)}`;
  return `${head}(${formals(args).join(", ")})${effects}${ending}`;
}

/** With the `//`, `/` and `*` that separate inferred, positional-only and keyword-only ones. */
function formals(all: readonly Formal[]): string[] {
  return all.flatMap((formal, index) => {
    const [previous, next] = [all[index - 1], all[index + 1]];
    const opensKeywords = formal.passing === "keywordOnly" && !formal.variadic && !previous?.variadic;
    const closes = (passing: Formal["passing"]): boolean => formal.passing === passing && next?.passing !== passing;
    return [
      ...(opensKeywords && previous?.passing !== "keywordOnly" ? ["*"] : []),
      oneLine(formal),
      ...(closes("inferred") ? ["//"] : closes("positionalOnly") ? ["/"] : []),
    ];
  });
}

/** Without the library's private traits. */
function conformances(traits: readonly Conformance[]): string {
  const isPrivate = ({ trait }: Conformance): boolean =>
    trait.span.file.isLibrary && trait.kind === "name" && trait.name.startsWith("_");
  const items = traits
    .filter((trait) => !isPrivate(trait))
    .map(({ trait, refusal, constraints }) => `${refusal ? "not " : ""}${oneLine(trait)}${clauses(constraints)}`);
  return list("(", items, ")");
}

function clauses(constraints: readonly Constraint[]): string {
  return constraints.map(({ condition }) => ` where ${oneLine(condition)}`).join("");
}

function annotation({ type }: StatementOf<"alias" | "variable">): string {
  return type ? `: ${oneLine(type)}` : "";
}

function list(open: string, items: readonly string[], close: string): string {
  return items.length > 0 ? `${open}${items.join(", ")}${close}` : "";
}

export function oneLine({ span }: { readonly span: Span }): string {
  return spanText(span)
    .replace(/([([])\n\s*|,?\n\s*([)\]])/g, "$1$2")
    .replace(/\n\s*/g, " ");
}
