/**
 * Checks a project: names, types, overloads, conversions and parameters.
 *
 * Expects: any text. Invariant: every function in the project's modules has a typed body, checked
 * once with its parameters symbolic, or else there is an error that says why not.
 */

import { mainWithArguments } from "../messages/declarations.ts";
import { statementInModule, statementOutsideMain } from "../messages/statements.ts";
import { type Entity, type FunctionDecl, findDecorator, type ModuleDecl } from "../model/declarations.ts";
import { evaluate, type Statement } from "../model/typed-tree.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";
import { defineImplicitFunction } from "./declarations/bodies.ts";
import { inOrderOfUse } from "./declarations/globals.ts";
import { planTests } from "./declarations/tests.ts";
import { verifyDeclaration } from "./declarations/verify-declarations.ts";
import { declarePythonNames, runPythonCell } from "./expressions/python-cells.ts";
import { resolveImport } from "./resolve/lookup.ts";
import { findModule, folderOf, isDeclaration, isDocstring, isScript, loadEntry } from "./resolve/modules.ts";
import type { InBody } from "./session/context.ts";
import { makeImplicitFunction } from "./session/context.ts";
import { observe } from "./session/observations.ts";
import { globalVariable, meaningOfAlias, signatureOf } from "./session/queries.ts";
import type { FunctionSyntax, Session } from "./session/session.ts";
import { report } from "./session/session.ts";
import { reportCellStart, reportCellValue } from "./statements/cell-reports.ts";
import { checkStatement } from "./statements/statements.ts";

export interface CheckedProject {
  /** What the program runs, in order: the initializers of its globals, then `main` or the top-level statements. */
  readonly startup: readonly FunctionDecl[];
  /** The part of that which the exports depend on. A script's top-level statements are what sets its globals. */
  readonly setup: readonly FunctionDecl[];
  readonly exports: readonly FunctionDecl[];
  /** If tests were asked for: a run calls one of these after `startup`. */
  readonly tests?: readonly FunctionDecl[];
  /** Every function of the project that is neither nested in another nor skipped. */
  readonly functions: readonly FunctionDecl[];
}

/** For a caller that will not compile: given the entry and what it imports, the bodies that it has no need of. */
export type BodyFilter = (modules: readonly ModuleDecl[]) => readonly FunctionSyntax[];

export interface CheckingOptions {
  readonly bodiesToSkip?: BodyFilter;
  /** Leaves a package to be checked as far as elaboration reaches into it, where the dialect does so. */
  readonly onlyWhatRuns?: boolean;
  readonly tests?: boolean | "functions";
}

export function checkProject(session: Session, file: SourceFile, options: CheckingOptions = {}): CheckedProject {
  const entry = loadEntry(session, file);
  const isLazy = (module: ModuleDecl): boolean => options.onlyWhatRuns === true && isCheckedAsUsed(session, module);
  const seen = new Set<ModuleDecl>();
  const modules = (session.project.importOrder ?? [entry]).flatMap((module) =>
    withImports(session, module, seen, isLazy),
  );
  session.project.importOrder = modules;
  session.project.skippedBodies = new Set(options.bodiesToSkip?.(modules));
  const asScript = entry.syntax !== undefined && isScript(entry.syntax);
  for (const module of modules) if (module !== entry || !asScript) checkGlobals(session, module, isLazy(module));
  const start = asScript ? checkScript(session, entry, file) : findMain(session, entry);

  const functions: FunctionDecl[] = [];
  // Checking a body may import further modules, which this loop then reaches too.
  for (const module of session.project.modules.values()) {
    if (module && !modules.includes(module))
      for (const late of withImports(session, module, new Set(modules), isLazy))
        checkGlobals(session, late, isLazy(late));
    if (!module || isLazy(module)) continue;
    const extensions = session.project.extensions.filter(({ scope }) => scope.module === module);
    for (const entity of [...module.scopes.flatMap(({ names }) => [...names.values()]), ...extensions])
      functions.push(...verifyDeclaration(session, entity));
  }
  const initializers = inOrderOfUse(session, session.project.initializers);
  const startup = [...initializers, ...(start ? [start] : [])];
  const implicit = startup.filter((decl) => !decl.syntax);
  const testing =
    options.tests && start ? planTests(entry, initializers, start, options.tests === "functions") : undefined;
  return {
    startup: testing?.startup ?? startup,
    tests: testing?.tests,
    setup: asScript ? startup : initializers,
    exports: functions.filter((decl) => findDecorator(decl.syntax, "export")),
    functions: [...functions, ...implicit],
  };
}

/** What a module exports, and the order of its globals, show only if all of it is checked. */
export function isCheckedAsUsed(session: Session, module: ModuleDecl): boolean {
  if (session.dialect.rules.packages !== "checkedAsUsed" || module.isEntry) return false;
  const isInPackage =
    module.isPackage || session.project.readFile(`${folderOf(module.location)}/__init__.mojo`) !== undefined;
  const statements = module.syntax?.cells.flatMap(({ body }) => body) ?? [];
  return (
    isInPackage &&
    !statements.some((node) => node.kind === "variable" || (node.kind === "function" && findDecorator(node, "export")))
  );
}

/** The module and the project's modules that it imports, those first. A lazy one may import what is missing, unused. */
function withImports(
  session: Session,
  module: ModuleDecl,
  seen: Set<ModuleDecl>,
  isLazy: (module: ModuleDecl) => boolean,
): ModuleDecl[] {
  if (module.isLibrary || seen.has(module)) return [];
  seen.add(module);
  const before = new Set(session.project.modules.values());
  for (const scope of module.scopes) {
    for (const entry of [...[...scope.imports.values()].flat(), ...scope.starImports]) {
      const found = isLazy(module) ? findModule(session, module, entry.path)?.module : undefined;
      if (!isLazy(module) || (found && !found.isLibrary)) resolveImport(session, scope, entry);
    }
  }
  const loaded = [...session.project.modules.values()].filter(
    (other) => other !== undefined && !before.has(other),
  ) as ModuleDecl[];
  observeCells(session, module);
  return [...loaded.flatMap((other) => withImports(session, other, seen, isLazy)), module];
}

function observeCells(session: Session, { syntax, scopes }: ModuleDecl): void {
  for (const [i, cell] of syntax?.cells.entries() ?? []) {
    const file = (syntax as ast.Module).file;
    const start = i === 0 ? 0 : (cell.body[0]?.span.start ?? file.text.length);
    observe(session, { kind: "scope", span: { file, start, end: file.text.length }, scope: scopes[i] });
  }
}

function checkGlobals(session: Session, module: ModuleDecl, isLazy: boolean): void {
  for (const statement of module.syntax?.cells.flatMap((cell) => cell.body) ?? []) {
    if (isDeclaration(statement) || isDocstring(statement) || statement.kind === "variable") continue;
    report(session, statementInModule(statement.span));
  }
  for (const scope of isLazy ? [] : module.scopes) {
    for (const entity of scope.names.values()) resolveInOrder(session, entity);
  }
}

function findMain(session: Session, entry: ModuleDecl): FunctionDecl | undefined {
  const entity = entry.scopes.findLast((scope) => scope.names.has("main"))?.names.get("main");
  if (entity?.kind !== "overloads") return undefined;
  const takesNothing = (decl: FunctionDecl): boolean =>
    signatureOf(session, decl).args.length + signatureOf(session, decl).parameters.length === 0;
  const main = entity.functions.find(takesNothing);
  if (!main) {
    report(session, mainWithArguments(entity.functions[0].span));
  }
  return main;
}

function checkScript(session: Session, entry: ModuleDecl, file: SourceFile): FunctionDecl {
  const { cells, hasCellMarkers } = entry.syntax as ast.Module;
  const top: Span = { file, start: 0, end: 0 };
  const script = makeImplicitFunction("<top level>", top, entry.scopes[0]);
  if (!hasCellMarkers) verifyMainIsNotForgotten(session, entry, cells[0]?.body ?? []);
  defineImplicitFunction(session, script, (contextIn) =>
    cells.flatMap((cell, i) => checkCell(contextIn(entry.scopes[i]), cell)),
  );
  return script;
}

function checkCell(context: InBody, cell: ast.Cell): Statement[] {
  const { body, python } = cell;
  const start = reportCellStart(context, cell);
  if (python) {
    declarePythonNames(context.scope, python.source);
    return [...start, evaluate(runPythonCell(context, python.source, python.span))];
  }
  const check = (statement: ast.Statement): Statement[] =>
    (statement === body.at(-1) ? reportCellValue(context, statement) : undefined) ?? checkTopLevel(context, statement);
  return [...start, ...body.flatMap(check)];
}

function checkTopLevel(context: InBody, statement: ast.Statement): Statement[] {
  const entity = statement.kind === "alias" ? context.scope.names.get(statement.name.text) : undefined;
  if (entity) resolveInOrder(context.session, entity);
  return isDeclaration(statement) ? [] : checkStatement(context, statement);
}

/** Resolving on demand would recurse once for each link of a long chain of aliases. */
function resolveInOrder(session: Session, entity: Entity): void {
  if (entity.kind === "global") globalVariable(session, entity, entity.span);
  if (entity.kind === "alias") meaningOfAlias(session, entity, entity.span);
}

/** With both a `main` and top-level statements, it would be a guess which of them is the program. */
function verifyMainIsNotForgotten(session: Session, entry: ModuleDecl, body: readonly ast.Statement[]): void {
  const main = entry.scopes[0]?.names.get("main");
  const actions = body.filter(
    (statement) => !isDeclaration(statement) && !isDocstring(statement) && statement.kind !== "variable",
  );
  let callsMain = false;
  walk(actions, (node) => {
    callsMain ||= node.kind === "name" && node.name === "main";
  });
  if (main?.kind !== "overloads" || callsMain || actions.length === 0) return;
  report(session, statementOutsideMain(actions[0].span, main.functions[0]));
}
