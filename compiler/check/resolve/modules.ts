/** Finds, parses and lists the declarations of modules. Nothing in them is checked until it is used. */

import type { ImportRoot } from "../../dialects/dialect.ts";
import { dialectOfLibrary } from "../../dialects/editions.ts";
import { unknownModule } from "../../messages/names.ts";
import { importWithoutPrefix } from "../../messages/outdated.ts";
import type { ModuleDecl, Scope } from "../../model/declarations.ts";
import { makeScope } from "../../model/declarations.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { completeProblems, parseStretch } from "../../syntax/parse.ts";
import { observeName } from "../session/observations.ts";
import type { Session } from "../session/session.ts";
import { dialectOf, report } from "../session/session.ts";
import { declareTopLevel } from "./declare.ts";
import { searchForModule } from "./foreign-names.ts";

const EXTENSIONS = [".mojo", ".🔥"];

export function loadEntry(session: Session, file: SourceFile): ModuleDecl {
  const location = file.path.replace(/\.[^./]*$/, "");
  const place = { location, isLibrary: false, isPackage: false };
  return session.project.modules.get(location) ?? createModule(session, place, file, true);
}

export function libraryModule(session: Session, location: string): ModuleDecl | undefined {
  return moduleAt(session, location, true);
}

export function submodule(session: Session, parent: ModuleDecl, name: string): ModuleDecl | undefined {
  return parent.isPackage ? moduleAt(session, joinPath(parent.location, name), parent.isLibrary) : undefined;
}

/** Where a path may start, and the names that lead on from there. */
interface Start {
  readonly folder: string;
  readonly names: readonly string[];
  readonly isLibrary: boolean;
  readonly missingPrefix?: string;
}

/** The project's own modules come before the library's, but a program may share a library module's name. */
function startsOf(session: Session, from: ModuleDecl, { parts, relativeLevel }: ast.ModulePath): Start[] {
  const names = parts.map((part) => part.text);
  if (relativeLevel > 0) {
    let folder = from.isPackage ? from.location : folderOf(from.location);
    for (let level = 1; level < relativeLevel; level++) folder = folder === "" ? ".." : folderOf(folder);
    return [{ folder, names, isLibrary: from.isLibrary }];
  }
  const inLibrary = dialectOf(session, from).importRoots.flatMap(
    ({ folder, prefix, missingPrefix, isFlat }): Start[] => {
      const isOwn = dialectOfLibrary([folder, ...names].reduce(joinPath)) === dialectOfLibrary(folder);
      if (prefix ? names[0] !== prefix : !isOwn) return [];
      const path = prefix ? names.slice(1) : names;
      const paths = isFlat ? path.map((_, i) => path.slice(0, path.length - i)) : [path];
      return paths.map((part) => ({ folder, names: part, isLibrary: true, missingPrefix }));
    },
  );
  if (from.isLibrary) return inLibrary;
  const above: string[] = [];
  for (let folder = from.location; folder !== ""; above.push(folder)) folder = folderOf(folder);
  const inProject = (folder: string): Start => ({ folder, names, isLibrary: false });
  return [...session.project.roots.map(inProject), ...inLibrary, ...above.map(inProject)];
}

export function findModule(
  session: Session,
  from: ModuleDecl,
  path: ast.ModulePath,
): { module: ModuleDecl; missingPrefix?: string } | undefined {
  for (const { folder, names, isLibrary, missingPrefix } of startsOf(session, from, path)) {
    const location = names.reduce(joinPath, folder);
    const module = moduleAt(session, location, isLibrary) ?? (names.length === 0 ? bareFolder(location) : undefined);
    if (module && (module !== from || path.relativeLevel > 0 || from.isPackage)) return { module, missingPrefix };
  }
  return undefined;
}

export function resolveModule(session: Session, scope: Scope, path: ast.ModulePath): ModuleDecl | undefined {
  const from = scope.module;
  const found = findModule(session, from, path);
  if (found) {
    if (path.parts.length > 0) observeName(session, path.parts[path.parts.length - 1].span, found.module);
    if (found.missingPrefix) report(session, importWithoutPrefix(path.span, found.missingPrefix));
    return found.module;
  }
  if (path.parts.every(({ text }) => text !== "")) {
    const name = ".".repeat(path.relativeLevel) + path.parts.map(({ text }) => text).join(".");
    report(session, unknownModule(path, name, searchForModule(session, scope, path)));
  }
  return undefined;
}

/** A folder without `__init__.mojo`, which only holds modules. */
export function bareFolder(location: string): ModuleDecl {
  const name = location.replaceAll("/", ".");
  return {
    kind: "module",
    name,
    location,
    isLibrary: false,
    era: "2023",
    isPackage: true,
    isEntry: false,
    syntax: undefined,
    scopes: [],
  };
}

function moduleAt(session: Session, location: string, isLibrary: boolean): ModuleDecl | undefined {
  const known = isLibrary ? session.libraryModules : session.project.modules;
  if (known.has(location)) return known.get(location);
  for (const isPackage of [true, false]) {
    for (const extension of EXTENSIONS) {
      const path = (isPackage ? joinPath(location, "__init__") : location) + extension;
      const text = isLibrary ? session.librarySources.get(path) : session.project.readFile(path);
      if (text === undefined) continue;
      const { era } = (isLibrary ? dialectOfLibrary(location) : session.dialect).grammar;
      const file: SourceFile = { path: isLibrary ? `std:${path}` : path, text, isLibrary, era };
      return createModule(session, { location, isLibrary, isPackage }, file, false);
    }
  }
  known.set(location, undefined);
  return undefined;
}

function createModule(
  session: Session,
  place: Pick<ModuleDecl, "location" | "isLibrary" | "isPackage">,
  file: SourceFile,
  isEntry: boolean,
): ModuleDecl {
  const { grammar } = place.isLibrary ? dialectOfLibrary(place.location) : session.dialect;
  const start = performance.now();
  const { module: syntax, problems: local } = parseStretch({ file, start: 0, end: file.text.length }, grammar);
  const problems = completeProblems(syntax, local, grammar);
  session.project.parseMilliseconds += performance.now() - start;
  for (const problem of problems) session.project.problems.push(problem);
  const module: ModuleDecl = {
    kind: "module",
    name: place.location.replaceAll("/", "."),
    ...place,
    era: grammar.era,
    isEntry,
    syntax,
    scopes: [],
  };
  (place.isLibrary ? session.libraryModules : session.project.modules).set(place.location, module);
  if (!place.isLibrary) session.project.syntaxProblems.set(module, { local, complete: problems });
  const asScript = isEntry && isScript(syntax);
  for (const cell of syntax.cells) {
    const scope = makeScope(module, module.scopes.at(-1));
    module.scopes.push(scope);
    declareTopLevel(session, scope, cell, asScript);
  }
  return module;
}

export function isDeclaration(statement: ast.Statement): boolean {
  return ["function", "struct", "trait", "alias", "import", "importFrom", "invalid", "pass"].includes(statement.kind);
}

export function isDocstring(statement: ast.Statement): boolean {
  return statement.kind === "expression" && statement.value.kind === "string";
}

/** Whether the file runs its top-level statements in order. Otherwise they declare globals, and `main` runs. */
export function isScript(syntax: ast.Module): boolean {
  const statements = syntax.cells.flatMap((cell) => cell.body);
  const hasMain = statements.some((statement) => statement.kind === "function" && statement.name.text === "main");
  const acts = (statement: ast.Statement): boolean =>
    !isDeclaration(statement) && statement.kind !== "variable" && !isDocstring(statement);
  return !hasMain || syntax.cells.some((cell) => cell.python) || statements.some(acts);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** Where the module's imports properly find the library, each with the paths of the sources that belong to it. */
export function libraryRootsOf(session: Session, module: ModuleDecl): (ImportRoot & { readonly paths: string[] })[] {
  return dialectOf(session, module)
    .importRoots.filter(({ missingPrefix }) => !missingPrefix)
    .map((root) => ({
      ...root,
      paths: [...session.librarySources.keys()].filter(
        (path) => dialectOfLibrary(path) === dialectOfLibrary(root.folder),
      ),
    }));
}
