/**
 * Makes what is known of a project hold for its edited text, by forgetting what the edit may have affected.
 *
 * Invariant: checking and elaborating the revised project give what they would from nothing. Where that cannot be
 * vouched for, there is no revision.
 */

import { isCheckedAsUsed } from "../../check/check.ts";
import { declareImports, declareTopLevel } from "../../check/resolve/declare.ts";
import { isDeclaration, isDocstring, isScript } from "../../check/resolve/modules.ts";
import { emptyProject, type ProjectState, type Session } from "../../check/session/session.ts";
import { factsStillHold } from "../../check/session/syntax-facts.ts";
import { forgetInstances, type World } from "../../elaborate/world.ts";
import type { ModuleDecl } from "../../model/declarations.ts";
import { latest } from "../../source/moves.ts";
import type { Problem } from "../../source/problem.ts";
import { spanText } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { bodyAt, type Chunk, chunkIndexAt, chunksOf, offsetsOf } from "./chunks.ts";
import { mentionsInBody, mentionsInOutline, namesDeclaredBy } from "./names.ts";
import { type ModuleText, reparse, type TextChanges } from "./reparse.ts";
import { type PlacedChunk, Staleness, type Unit } from "./staleness.ts";

type Texts = Map<ModuleDecl, ModuleText>;

/** They are cut when a module is first revised. */
const chunksBySyntax = new WeakMap<ast.Module, readonly Chunk[]>();

/** The session's project must be the old one. After a refusal, nothing of that project or its world is of use. */
export function revise(
  world: World,
  readFile: ProjectState["readFile"],
  onlyWhatRuns: boolean,
): ProjectState | undefined {
  const { session } = world;
  const old = session.project;
  const before = textsOf(old);
  const located = before && locateProblems(old, before);
  if (!before || !located) return undefined;

  const start = performance.now();
  const changes: TextChanges = { added: [], removed: [], rewritten: new Map() };
  const after: Texts = new Map();
  for (const [module, text] of before) {
    const { path, text: was } = text.syntax.file;
    const now = readFile(path) as string;
    const reparsed = now === was ? text : reparse(text, now, session.dialect.grammar, changes);
    if (!reparsed || scriptOf(module, reparsed.syntax) !== scriptOf(module, text.syntax)) return undefined;
    Object.assign(module, { syntax: reparsed.syntax });
    if (reparsed !== text && !factsStillHold(module)) return undefined;
    after.set(module, reparsed);
  }
  const parseMilliseconds = performance.now() - start;
  if (changesImports(changes, before.size > 1)) return undefined;

  const chunks = [...placed(before), ...placed(after)];
  const stale = new Staleness(world, [...new Map(chunks.map((each) => [each.chunk.statements, each])).values()]);
  const withGlobals = chunks.filter(({ chunk }) => chunk.statements.some(isRun));
  for (const { statements } of [...changes.added, ...changes.removed, ...withGlobals.map(({ chunk }) => chunk)])
    stale.add(statements);
  for (const { chunk } of placed(after))
    for (const fn of chunk.functions)
      if (changes.rewritten.has(fn)) stale.add(factsStillHold(fn) ? fn : chunk.statements);
  for (const { scopes } of before.keys())
    for (const [name, { kind }] of scopes[0].names) if (kind === "variable") stale.addName(name);
  for (const { problem, module, chunk, body } of located) {
    // An error's hints may rest on any name, and a package's warning on whether the program still gets there.
    const isRedone = problem.severity === "error" || (onlyWhatRuns && isCheckedAsUsed(session, module));
    if (isRedone) stale.add(body ?? chunk.statements);
  }
  settle(stale, located, withGlobals.length > 0);
  // An extension's members are found without its being named.
  const hasExtensions = chunks.some(({ chunk }) =>
    chunk.statements.some((node) => node.kind === "struct" && node.isExtension),
  );
  if (hasExtensions && stale.units.size > 0) return undefined;
  if (!forgetInstances(world, (decl) => stale.holds(decl))) return undefined;
  for (const decl of stale.functions()) world.shared.functions.forget(decl);

  const state: ProjectState = {
    ...emptyProject(readFile, old.roots, false),
    modules: old.modules,
    extensions: old.extensions,
    importOrder: old.importOrder,
    parseMilliseconds,
  };
  session.project = state;
  const kept = located.filter(({ chunk, body }) => !stale.units.has(body ?? chunk.statements));
  for (const { problem } of kept) state.problems.push(problem);
  for (const [module, text] of after) {
    chunksBySyntax.set(text.syntax, text.chunks);
    state.syntaxProblems.set(module, text.problems);
    for (const problem of text.problems.complete) state.problems.push(problem);
    const isStale = ({ statements }: Chunk): boolean => stale.units.has(statements);
    if (text.chunks.some(isStale) || before.get(module)?.chunks.some(isStale))
      redeclare(session, module, text.chunks, isStale);
  }
  return state;
}

function textsOf({ syntaxProblems }: ProjectState): Texts | undefined {
  const texts: Texts = new Map();
  for (const [module, problems] of syntaxProblems) {
    const syntax = module.syntax as ast.Module;
    if (hasCells(syntax)) return undefined;
    const { file, cells } = syntax;
    const chunks = chunksBySyntax.get(syntax) ?? chunksOf(cells[0].body, { file, start: 0, end: file.text.length });
    texts.set(module, { syntax, chunks, problems });
  }
  return texts;
}

/** Each cell has a scope of its own. */
function hasCells({ hasCellMarkers, cells, file }: ast.Module): boolean {
  return hasCellMarkers || cells[0].python !== undefined || file.path.endsWith(".ipynb");
}

/** A script's statements declare names as they go, so any function may rest on any of them. */
function scriptOf({ isEntry }: ModuleDecl, syntax: ast.Module): string {
  const statements = isEntry && isScript(syntax) ? syntax.cells[0].body.filter(isRun) : [];
  return statements.map(({ span }) => spanText(span)).join("\n");
}

/** Whether it is checked anew each time, as a global is. */
function isRun(statement: ast.Statement): boolean {
  return !isDeclaration(statement) && !isDocstring(statement);
}

function placed(texts: Texts): PlacedChunk[] {
  return [...texts].flatMap(([module, { chunks }]) => chunks.map((chunk) => ({ module, chunk })));
}

interface LocatedProblem extends PlacedChunk {
  readonly problem: Problem;
  readonly body: Chunk["functions"][number] | undefined;
}

/** Those that are not the parser's, each once. Undefined if one lies outside the project's modules. */
function locateProblems({ problems }: ProjectState, texts: Texts): LocatedProblem[] | undefined {
  const ofSyntax = new Set([...texts.values()].flatMap((text) => text.problems.complete));
  const byFile = new Map(
    [...texts].map(([module, { syntax, chunks }]) => [syntax.file, { module, chunks, offsets: offsetsOf(chunks) }]),
  );
  const located = new Map<string, LocatedProblem>();
  for (const problem of problems.filter((each) => !ofSyntax.has(each))) {
    const { file, start, end } = latest(problem.span);
    const home = byFile.get(file);
    if (!home) return undefined;
    const index = chunkIndexAt(home.offsets, start);
    const chunk = home.chunks[index];
    const body = bodyAt(chunk, start - home.offsets[index]);
    located.set([file.path, start, end, problem.message].join(), { problem, module: home.module, chunk, body });
  }
  return [...located.values()];
}

/** Checking a body may have given a warning that stands in its function's heading. */
function settle(stale: Staleness, problems: readonly LocatedProblem[], hasGlobals: boolean): void {
  const warned = problems.filter(({ body }) => !body).map(({ chunk }) => chunk);
  const isStale = (unit: Unit): boolean => stale.units.has(unit);
  for (let count = 0; count < stale.units.size; ) {
    stale.spread(hasGlobals);
    count = stale.units.size;
    for (const chunk of warned) if (chunk.functions.some(isStale)) stale.add(chunk.statements);
  }
}

/** Whether the project may have lost a module, or any name may mean something else. */
function changesImports({ added, removed, rewritten }: TextChanges, hasSeveralModules: boolean): boolean {
  const spell = (chunks: readonly Chunk[], bodies: readonly (readonly ast.Statement[])[]): string => {
    const all = [...bodies, ...chunks.flatMap(({ functions }) => functions.map(({ body }) => body))];
    return [...chunks.map(mentionsInOutline), ...all.map(mentionsInBody)]
      .flatMap(({ imports }) => imports)
      .filter((statement) => hasSeveralModules || (statement.kind === "importFrom" && statement.names === "all"))
      .map(({ span }) => spanText(span))
      .join("\n");
  };
  return (
    spell(removed, [...rewritten.values()]) !==
    spell(
      added,
      [...rewritten.keys()].map(({ body }) => body),
    )
  );
}

/** Fills the module's scope anew, since its order is that of the source. */
function redeclare(
  session: Session,
  module: ModuleDecl,
  chunks: readonly Chunk[],
  isStale: (chunk: Chunk) => boolean,
): void {
  const [scope] = module.scopes;
  const [names, imports] = [new Map(scope.names), new Map(scope.imports)];
  scope.names.clear();
  scope.imports.clear();
  scope.starImports.length = scope.assumptions.length = 0;
  const asScript = module.isEntry && isScript(module.syntax as ast.Module);
  for (const chunk of chunks) {
    if (isStale(chunk)) {
      declareTopLevel(session, scope, { body: chunk.statements }, asScript);
      continue;
    }
    for (const name of namesDeclaredBy(chunk)) {
      const [entity, entries] = [names.get(name), imports.get(name)];
      if (entity) scope.names.set(name, entity);
      if (entries) scope.imports.set(name, entries);
    }
    for (const node of chunk.statements)
      if (node.kind === "importFrom" && node.names === "all") declareImports(scope, node);
  }
}
