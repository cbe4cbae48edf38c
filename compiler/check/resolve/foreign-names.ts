/** Finds out where a name that is unknown here may come from. */

import type { Dialect } from "../../dialects/dialect.ts";
import { dialectOfLibrary, isOfOldNames } from "../../dialects/editions.ts";
import type { ModuleSearch, NameSearch } from "../../messages/name-hints.ts";
import type { ModuleDecl, Scope } from "../../model/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Session } from "../session/session.ts";
import { dialectOf } from "../session/session.ts";
import { namesInModule } from "./lookup.ts";
import { libraryModule } from "./modules.ts";
import { projectModules } from "./project-modules.ts";

export function searchModule(session: Session, module: ModuleDecl, name: string): NameSearch {
  return {
    home: module.isLibrary ? libraryHomes(session, module).get(name) : undefined,
    known: namesInModule(session, module),
  };
}

/** For an import whose module does not exist. A module is offered only if it has some of what is imported. */
export function searchForModule(session: Session, scope: Scope, path: ast.ModulePath): ModuleSearch {
  const wanted = [...scope.imports.values()].flat().flatMap((entry) => (entry.path === path && entry.name?.text) || []);
  const own = scope.module.isLibrary
    ? []
    : projectModules(session).filter((module) => module.path !== path.span.file.path);
  const hasSome = (names: Iterable<string>): boolean =>
    wanted.length === 0 || [...names].some((name) => wanted.includes(name));
  return {
    isPython: isProjectPython(session, path),
    home: own.find(({ declared }) => wanted.length > 0 && wanted.every((name) => declared.has(name)))?.name,
    known: [...own.map(({ name }) => name), ...libraryModuleNames(session, scope.module)],
    mayBeMeant(name): boolean {
      const inLibrary = own.some((module) => module.name === name)
        ? undefined
        : libraryModule(session, name.replaceAll(".", "/"));
      return (
        !inLibrary ||
        (inLibrary.isPackage && wanted.some((sub) => libraryModule(session, `${inLibrary.location}/${sub}`))) ||
        hasSome(namesInModule(session, inLibrary))
      );
    },
  };
}

function isProjectPython(session: Session, path: ast.ModulePath): boolean {
  return session.project.readFile(`${path.parts.map((part) => part.text).join("/")}.py`) !== undefined;
}

/** The files of the library that are written in the same Mojo as the module. */
function librarySourcesFor(session: Session, from: ModuleDecl): [path: string, text: string][] {
  const { era } = dialectOf(session, from).grammar;
  return [...session.librarySources].filter(
    ([path]) => dialectOfLibrary(path).grammar.era === era && !isOfOldNames(path),
  );
}

function libraryModuleNames(session: Session, from: ModuleDecl): string[] {
  return librarySourcesFor(session, from).map(([path]) => moduleName(path));
}

function moduleName(path: string): string {
  return path.replace(/(\/__init__)?\.mojo$/, "").replaceAll("/", ".");
}

/** The module from which a name can be imported. The project's own come first. */
export function homeOf(session: Session, from: ModuleDecl, name: string): string | undefined {
  const own = from.isLibrary ? [] : projectModules(session);
  const home = own.find(({ path, declared }) => path !== from.syntax?.file.path && declared.has(name));
  return home?.name ?? libraryHomes(session, from).get(name);
}

const homesByDialect = new WeakMap<Dialect, ReadonlyMap<string, string>>();

/** By name, the public library module that declares it. This is only for hints, so it skims the text and parses nothing. */
export function libraryHomes(session: Session, from: ModuleDecl): ReadonlyMap<string, string> {
  const dialect = dialectOf(session, from);
  const known = homesByDialect.get(dialect);
  if (known) return known;
  const homes = new Map<string, string>();
  const depth = dialect.prelude.split("/").length;
  for (const [path, text] of librarySourcesFor(session, from)) {
    const folder = path.split("/").slice(0, depth).join("/");
    const packageText = session.librarySources.get(`${folder}/__init__.mojo`) ?? "";
    const packageWords = new Set(packageText.match(/\w+/g));
    for (const [, name] of text.matchAll(/^(?:fn|def|struct|trait|alias|comptime) ([A-Za-z]\w*)/gm)) {
      const isReexported = packageWords.has(name) || packageText.includes("import *");
      if (!isReexported && /(^|\/)_(?!_init)/.test(path)) continue;
      const home = moduleName(isReexported ? folder : path);
      if (!homes.has(name) || (home.endsWith("math") && !homes.get(name)?.endsWith("math"))) homes.set(name, home);
    }
  }
  homesByDialect.set(dialect, homes);
  return homes;
}
