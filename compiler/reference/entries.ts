/** Turns declarations into the text that a reader looks up. */

import type { Edition } from "../api.ts";
import { dialectOfEdition, EDITIONS, featuresOf } from "../dialects/editions.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Decorator, Formal, Statement, StatementOf } from "../syntax/ast.ts";
import type { ReferenceDeclaration, ReferenceEntry } from "./types.ts";

type Declaration = StatementOf<ReferenceEntry["kind"]>;

/** The decorators that change how a declaration is used. The rest concern its implementation. */
const SHOWN_DECORATORS: ReadonlySet<string> = new Set(["staticmethod", "register_passable", "value"]);
/** A longer value is an implementation, not an explanation. */
const MAX_ALIAS_VALUE_LENGTH = 80;

export function declaredName(statement: Statement): string | undefined {
  if (statement.kind === "variable") return statement.target.kind === "name" ? statement.target.name : undefined;
  return isDeclaration(statement) && "name" in statement ? statement.name.text : undefined;
}

/** Gives `undefined` if nothing in `statements` is for users. */
export function entryOf(name: string, statements: readonly Statement[]): ReferenceEntry | undefined {
  const declarations = statements.filter(isDeclaration);
  const [first] = declarations;
  const shown = declarations.flatMap((declaration) => describe(name, declaration) ?? []);
  return first && shown.length > 0 ? { kind: first.kind, name, declarations: shown } : undefined;
}

export function membersOf(statements: readonly Statement[]): ReferenceEntry[] {
  const owner = statements.find((statement) => statement.kind === "struct" || statement.kind === "trait");
  const overloads = new Map<string, Statement[]>();
  for (const member of owner?.body ?? []) {
    const name = declaredName(member);
    if (name !== undefined && /^([^_]|__\w+__$)/.test(name))
      overloads.set(name, [...(overloads.get(name) ?? []), member]);
  }
  return [...overloads].flatMap(([name, members]) => entryOf(name, members) ?? []);
}

function isDeclaration(statement: Statement): statement is Declaration {
  return ["function", "struct", "trait", "alias", "variable"].includes(statement.kind);
}

const EDITIONS_OF_2023 = EDITIONS.filter((edition) => dialectOfEdition(edition).prelude === "builtin");

function describe(name: string, declaration: Declaration): ReferenceDeclaration | undefined {
  const decorators = declaration.decorators ?? [];
  const editions = EDITIONS_OF_2023.filter((edition) => decorators.every((decorator) => allows(decorator, edition)));
  const signature = [
    ...decorators.filter((decorator) => SHOWN_DECORATORS.has(decorator.name.text)).map(decoratorText),
    signatureOf(name, declaration),
  ].join(" ");
  // Primitives and private arguments mark what only the library itself uses.
  if (editions.length === 0 || /__mlir_|, _\w+:/.test(signature)) return undefined;
  return { signature, doc: declaration.doc ?? "", ...(editions.length < EDITIONS_OF_2023.length && { editions }) };
}

function allows({ name, args }: Decorator, edition: Edition): boolean {
  const feature = args[0]?.value;
  if (feature?.kind !== "string" || !["__when", "__unless"].includes(name.text)) return true;
  return featuresOf(edition, false).has(String.fromCharCode(...feature.bytes)) === (name.text === "__when");
}

function decoratorText({ name, args }: Decorator): string {
  return `@${name.text}${list(
    "(",
    args.map(({ value }) => oneLine(value)),
    ")",
  )}`;
}

function signatureOf(name: string, declaration: Declaration): string {
  switch (declaration.kind) {
    case "function": {
      const { keyword, parameters, resultParameters, args, raises, result } = declaration.signature;
      const results = resultParameters.length > 0 ? ` -> ${formals(resultParameters).join(", ")}` : "";
      const head = `${keyword} ${name}${list("[", formals(parameters), `${results}]`)}`;
      const effects = raises && keyword === "fn" ? " raises" : "";
      return `${head}(${formals(args).join(", ")})${effects}${result ? ` -> ${oneLine(result)}` : ""}`;
    }
    case "struct":
      return `struct ${name}${list("[", formals(declaration.parameters), "]")}${list(
        "(",
        declaration.traits.map(({ trait }) => oneLine(trait)),
        ")",
      )}`;
    case "trait":
      return `trait ${name}${list(
        "(",
        declaration.traits.map(({ trait }) => oneLine(trait)),
        ")",
      )}`;
    case "alias": {
      const value = declaration.value ? oneLine(declaration.value) : "";
      const explains = value !== "" && value.length <= MAX_ALIAS_VALUE_LENGTH && !/\b_/.test(value);
      return `alias ${name}${annotation(declaration)}${explains ? ` = ${value}` : ""}`;
    }
    case "variable":
      return `${declaration.mutable ? "var" : "let"} ${name}${annotation(declaration)}`;
  }
}

/** With the `/` and `*` that separate positional-only and keyword-only ones. */
function formals(all: readonly Formal[]): string[] {
  return all.flatMap((formal, index) => {
    const [previous, next] = [all[index - 1], all[index + 1]];
    const opensKeywords = formal.passing === "keywordOnly" && !formal.variadic && !previous?.variadic;
    return [
      ...(opensKeywords && previous?.passing !== "keywordOnly" ? ["*"] : []),
      oneLine(formal),
      ...(formal.passing === "positionalOnly" && next?.passing !== "positionalOnly" ? ["/"] : []),
    ];
  });
}

function annotation({ type }: StatementOf<"alias" | "variable">): string {
  return type ? `: ${oneLine(type)}` : "";
}

function list(open: string, items: readonly string[], close: string): string {
  return items.length > 0 ? `${open}${items.join(", ")}${close}` : "";
}

function oneLine({ span }: { readonly span: Span }): string {
  return spanText(span)
    .replace(/([([])\n\s*|,?\n\s*([)\]])/g, "$1$2")
    .replace(/\n\s*/g, " ");
}
