/** Turns declarations into the text that a reader looks up. */

import type { Edition } from "../api.ts";
import { featuresOf } from "../dialects/editions.ts";
import type { Decorator, Statement } from "../syntax/ast.ts";
import { type Declaration, headingOf, oneLine } from "../syntax/headings.ts";
import type { Library } from "./libraries.ts";
import type { ReferenceDeclaration, ReferenceEntry } from "./types.ts";

/** The decorators that change how a declaration is used. The rest concern its implementation. */
const SHOWN_DECORATORS: ReadonlySet<string> = new Set([
  "staticmethod",
  "register_passable",
  "value",
  "implicit",
  "fieldwise_init",
  "deprecated",
]);
const HIDING_DECORATORS: ReadonlySet<string> = new Set(["doc_private", "doc_hidden", "unavailable"]);

export function declaredName(statement: Statement): string | undefined {
  if (statement.kind === "variable") return statement.target.kind === "name" ? statement.target.name : undefined;
  return isDeclaration(statement) && "name" in statement ? statement.name.text : undefined;
}

/** Gives `undefined` if nothing in `statements` is for users. */
export function entryOf(library: Library, name: string, statements: readonly Statement[]): ReferenceEntry | undefined {
  const declarations = statements.filter(isDeclaration);
  const [first] = declarations;
  const shown = declarations.flatMap((declaration) => describe(library, name, declaration) ?? []);
  return first && shown.length > 0 ? { kind: first.kind, name, declarations: shown } : undefined;
}

/** Of the structs and traits among the statements. Each hides what a later one has under the same name. */
export function membersOf(library: Library, statements: readonly Statement[]): ReferenceEntry[] {
  const overloads = new Map<string, Statement[]>();
  for (const owner of statements.filter((statement) => statement.kind === "struct" || statement.kind === "trait")) {
    const overridden = new Set(overloads.keys());
    for (const member of owner.body) {
      const name = declaredName(member);
      if (name !== undefined && /^([^_]|__\w+__$)/.test(name) && !overridden.has(name))
        overloads.set(name, [...(overloads.get(name) ?? []), member]);
    }
  }
  return [...overloads].flatMap(([name, members]) => entryOf(library, name, members) ?? []);
}

function isDeclaration(statement: Statement): statement is Declaration {
  return ["function", "struct", "trait", "alias", "variable"].includes(statement.kind);
}

function describe(library: Library, name: string, declaration: Declaration): ReferenceDeclaration | undefined {
  const decorators = declaration.decorators ?? [];
  const editions = library.editions.filter((edition) => decorators.every((decorator) => allows(decorator, edition)));
  const signature = [
    ...decorators.filter((decorator) => SHOWN_DECORATORS.has(decorator.name.text)).map(oneLine),
    headingOf(name, declaration, library.dialect.grammar.era),
  ].join(" ");
  if (decorators.some(({ name }) => HIDING_DECORATORS.has(name.text))) return undefined;
  // Primitives and private arguments mark what only the library itself uses.
  if (editions.length === 0 || /__mlir_|, _\w+:/.test(signature)) return undefined;
  return { signature, doc: declaration.doc ?? "", ...(editions.length < library.editions.length && { editions }) };
}

function allows({ name, args }: Decorator, edition: Edition): boolean {
  const feature = args[0]?.value;
  if (feature?.kind !== "string" || !["__when", "__unless"].includes(name.text)) return true;
  return featuresOf(edition, false).has(String.fromCharCode(...feature.bytes)) === (name.text === "__when");
}
