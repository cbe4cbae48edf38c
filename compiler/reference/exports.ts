/** Which public names each module of a library has, and where they are declared. Works on syntax alone. */
import { dialectOfLibrary } from "../dialects/editions.ts";
import type { Module, ModulePath, Statement } from "../syntax/ast.ts";
import { parseModule } from "../syntax/parse.ts";
import { declaredName } from "./entries.ts";
import { importPathOf, type Library } from "./libraries.ts";
import { packageOf } from "./packages.ts";

export interface Export {
  /** The module whose text declares it. */
  readonly declaredIn: string;
  /** Several for an overloaded function. */
  readonly statements: readonly Statement[];
  /** The private traits through which a struct gets members, which readers know only as its own. */
  readonly mixins: readonly Statement[];
}

export interface LibraryModule {
  readonly doc: string;
  readonly exports: ReadonlyMap<string, Export>;
}

interface ParsedModule {
  readonly syntax: Module;
  readonly isPackage: boolean;
}

/**
 * A module exports what it declares. It also exports what it imports from within its own package, if it is that
 * package or, in the library of 2023, takes the name from a private module. The prelude exports everything that it imports.
 */
export function libraryModules(library: Library, sources: ReadonlyMap<string, string>): Map<string, LibraryModule> {
  const prelude = importPathOf(library, library.dialect.prelude);
  const parsed = new Map<string, ParsedModule>();
  for (const [path, text] of sources) {
    const name = importPathOf(library, path.replace(/(\/__init__)?\.mojo$/, ""));
    if (name === undefined) continue;
    const { module } = parseModule({ path: `std:${path}`, text, isLibrary: true }, dialectOfLibrary(path).grammar);
    parsed.set(name, { syntax: module, isPackage: path.endsWith("/__init__.mojo") });
  }

  /** What `from module import name` finds. `visiting` breaks import cycles. */
  function* bindings(module: string, visiting: readonly string[], only?: string): Generator<Binding> {
    const { syntax, isPackage = false } = parsed.get(module) ?? {};
    if (syntax === undefined || visiting.includes(module)) return;
    for (const statement of syntax.cells.flatMap((cell) => cell.body)) {
      const declared = declaredName(statement);
      if (declared !== undefined && (only ?? declared) === declared) {
        yield { name: declared, statement, declaredIn: module };
      }
      if (statement.kind !== "importFrom") continue;
      const from = absoluteName(statement.path, module, isPackage);
      const wanted =
        statement.names === "all"
          ? [{ original: only, local: only }]
          : statement.names.map(({ name, alias }) => ({ original: name.text, local: (alias ?? name).text }));
      for (const { original, local } of wanted.filter(({ local }) => (only ?? local) === local)) {
        for (const found of bindings(from, [...visiting, module], original)) {
          yield { ...found, name: local ?? found.name, importedFrom: from };
        }
      }
    }
  }

  function mixinsOf(statement: Statement, module: string): Statement[] {
    const traits = statement.kind === "struct" || statement.kind === "trait" ? statement.traits : [];
    return traits
      .flatMap(({ trait }) =>
        trait.kind === "name" && isPrivate(trait.name) ? [...bindings(module, [], trait.name)] : [],
      )
      .flatMap((found) => [found.statement, ...mixinsOf(found.statement, found.declaredIn)]);
  }

  const modules = new Map<string, LibraryModule>();
  for (const [module, { syntax, isPackage }] of parsed) {
    const exports = new Map<string, Export>();
    for (const { name, statement, declaredIn, importedFrom } of bindings(module, [])) {
      const isPassedOn =
        importedFrom === undefined ||
        module === prelude ||
        (packageOf(importedFrom) === packageOf(module) &&
          (isPackage || (isPrivate(importedFrom) && library.dialect.grammar.era === "2023")));
      const isBorrowed = module !== prelude && isPrivate(declaredIn) && packageOf(declaredIn) !== packageOf(module);
      if (!isPassedOn || isBorrowed || isPrivate(name)) continue;
      const earlier = exports.get(name);
      exports.set(name, {
        declaredIn,
        mixins: mixinsOf(statement, declaredIn),
        statements: [...new Set([...(earlier?.statements ?? []), statement])],
      });
    }
    if (!isPrivate(module)) modules.set(module, { doc: syntax.doc ?? "", exports });
  }
  return modules;
}

interface Binding {
  readonly name: string;
  readonly statement: Statement;
  readonly declaredIn: string;
  readonly importedFrom?: string;
}

function absoluteName({ relativeLevel, parts }: ModulePath, importer: string, isPackage: boolean): string {
  const own = importer.split(".");
  const base = relativeLevel === 0 ? [] : own.slice(0, own.length - relativeLevel + Number(isPackage));
  return [...base, ...parts.map((part) => part.text)].join(".");
}

function isPrivate(dottedName: string): boolean {
  return /(^|\.)_/.test(dottedName);
}
