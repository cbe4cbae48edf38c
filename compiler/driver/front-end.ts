/** Takes a project as far as checked, parametric IR, against a library that is kept between projects. */

import { librarySources } from "../../stdlib/index.ts";
import type { Phase, Project, SourceOptions } from "../api.ts";
import type { CheckedProject, CheckingOptions } from "../check/check.ts";
import { checkProject } from "../check/check.ts";
import { PROVIDERS } from "../check/declarations/providers.ts";
import { folderOf } from "../check/resolve/modules.ts";
import type { ProjectState, Session } from "../check/session/session.ts";
import { beginProject, createSession, emptyProject } from "../check/session/session.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { DEFAULT_EDITION, dialectOfEdition, featuresOf } from "../dialects/editions.ts";
import { evaluate } from "../elaborate/evaluate.ts";
import { ElaborationError } from "../elaborate/failure.ts";
import { PRIMITIVES } from "../elaborate/primitives/table.ts";
import type { Shared, World } from "../elaborate/world.ts";
import { createShared, createWorld } from "../elaborate/world.ts";
import type { FlowFunction } from "../flow/flow.ts";
import { damagedNotebook, missingFile, nestingPastTheStack } from "../messages/files.ts";
import type { Term } from "../model/term.ts";
import { notebookToScript } from "../source/notebook.ts";
import type { Problem } from "../source/problem.ts";
import type { SourceFile } from "../source/source-file.ts";
import { PREBUILT_LIBRARIES, type PrebuiltLibraries } from "./prebuilt-libraries.ts";

export interface Analysis {
  readonly world: World;
  readonly state: ProjectState;
  /** Makes this the session's project again, after another has been analysed. */
  readonly resume: () => void;
  readonly entry: SourceFile;
  readonly project: CheckedProject;
  readonly functions: readonly FlowFunction[];
}

export interface AnalysisOptions extends SourceOptions, CheckingOptions {
  readonly checked?: boolean;
  readonly cellMark?: string;
  /** Records what each name means, for an editor. */
  readonly observe?: boolean;
}

export type Stopwatch = <Result>(phase: Phase, work: () => Result) => Result;

/** Past this many remembered values, the library is checked afresh, so that a long session does not grow for ever. */
const MOST_REMEMBERED = 200_000;
const MOST_LIBRARIES = 6;

/** One checked library for each edition and set of options that is in use. */
export class Libraries {
  readonly #byKey = new Map<string, { session: Session; shared: Shared }>();

  constructor(readonly prebuilt: PrebuiltLibraries = PREBUILT_LIBRARIES) {}

  worldFor(project: Project, checked: boolean): World {
    const { edition = DEFAULT_EDITION, defines = {} } = project;
    const key = JSON.stringify([edition, checked, defines]);
    let library = this.#byKey.get(key);
    // A fault in the library is reported only when it is first met, so such a library is not kept.
    const isSpoiled = library?.session.project.problems.some((problem) => problem.span.file.isLibrary);
    if (!library || isSpoiled || library.shared.library.values.size > MOST_REMEMBERED) {
      const [dialect, features] = [dialectOfEdition(edition), featuresOf(edition, checked)];
      const session = createSession({ librarySources, primitives: PRIMITIVES, dialect, features, defines }, PROVIDERS);
      const prebuilt = checked || Object.keys(defines).length > 0 ? undefined : this.prebuilt[edition];
      library = { session, shared: createShared(session, prebuilt) };
    }
    this.#byKey.delete(key);
    this.#byKey.set(key, library);
    for (const oldest of [...this.#byKey.keys()].slice(0, -MOST_LIBRARIES)) this.#byKey.delete(oldest);
    return createWorld(library.session, library.shared, true);
  }

  /** After an exception, some declaration may be left half resolved. */
  clear(): void {
    this.#byKey.clear();
  }
}

/** From nothing but the library. */
export function analyse(libraries: Libraries, project: Project, options: AnalysisOptions): Analysis {
  const state = openProject(project, readerOf(project, options), options.observe ?? false);
  return analyseIn(libraries.worldFor(project, options.checked ?? false), state, project, options, (_, work) => work());
}

export function openProject(project: Project, readFile: ProjectState["readFile"], observe: boolean): ProjectState {
  return emptyProject(readFile, [folderOf(project.entry), ...(project.importPaths ?? [])], observe);
}

/** Finds out what the world and the state do not yet know of the project. */
export function analyseIn(
  world: World,
  state: ProjectState,
  project: Project,
  options: AnalysisOptions,
  timed: Stopwatch,
): Analysis {
  const { session } = world;
  beginProject(session, state);
  state.knownPaths = Object.keys(project.files);
  state.cellMark = options.cellMark;
  const resume = (): void => {
    session.project = state;
    session.tryEvaluate = (term): Term | undefined => tryEvaluate(world, term);
  };
  resume();
  const loaded = [...state.modules.values()].find((module) => module?.isEntry)?.syntax?.file;
  const entry = loaded ?? entryFile(project.entry, state.readFile(project.entry), session.dialect, state.problems);
  const checked = timed("check", () => checkProject(session, entry, options));
  return {
    world,
    state,
    resume,
    entry,
    project: checked,
    functions: timed("ownership", () => world.shared.functions.allOwned(checked.functions)),
  };
}

export function readerOf({ files }: Project, { readFile }: SourceOptions): (path: string) => string | undefined {
  return (path) => (Object.hasOwn(files, path) ? files[path] : readFile?.(path));
}

function tryEvaluate(world: World, term: Term): Term | undefined {
  const { tuner } = world;
  // What `check` learns must hold under every choice, so it never sees one.
  world.tuner = undefined;
  try {
    return evaluate(world, term);
  } catch (failure) {
    if (failure instanceof ElaborationError) return undefined;
    throw failure;
  } finally {
    world.tuner = tuner;
  }
}

/**
 * The limits keep ordinary nesting off the end of the JavaScript stack; this catches what they combine to.
 * Rethrows anything else.
 */
export function refuseOverflow(libraries: Libraries, project: Project, failure: unknown): Problem {
  libraries.clear();
  if (!isStackOverflow(failure)) throw failure;
  const file = { path: project.entry, text: project.files[project.entry] ?? "", isLibrary: false };
  return nestingPastTheStack({ file, start: 0, end: 0 });
}

export function isStackOverflow(failure: unknown): boolean {
  return failure instanceof Error && /call stack size|too much recursion/.test(failure.message);
}

export function entryFile(path: string, text: string | undefined, dialect: Dialect, problems: Problem[]): SourceFile {
  const script = text !== undefined && path.endsWith(".ipynb") ? notebookToScript(text) : { text: text ?? "" };
  const file: SourceFile = {
    path,
    text: "text" in script ? script.text : "",
    isLibrary: false,
    era: dialect.grammar.era,
  };
  const start = { file, start: 0, end: 0 };
  if (text === undefined) problems.push(missingFile(start));
  if ("problem" in script) problems.push(damagedNotebook(start, script.problem));
  return file;
}
