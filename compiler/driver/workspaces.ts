/** Keeps the last analysis of a project, so that the next one has only the edit to deal with. */

import type { Project } from "../api.ts";
import { beginProject, type ProjectState, type Session } from "../check/session/session.ts";
import type { World } from "../elaborate/world.ts";
import { LIMITS } from "../limits.ts";
import {
  type Analysis,
  type AnalysisOptions,
  analyseIn,
  type Libraries,
  openProject,
  readerOf,
  type Stopwatch,
} from "./front-end.ts";
import { revise } from "./revision/revise.ts";

interface Workspace {
  readonly world: World;
  readonly state: ProjectState;
  /** For each path that has been read, whether a file was there. */
  readonly reads: Map<string, boolean>;
  readonly revisions: number;
}

const MOST_WORKSPACES = 3;
/** A revision leaves behind the terms and instances of the declarations that it replaces. */
const MOST_REVISIONS = 1000;
const MOST_INSTANCES = LIMITS.instantiationCount / 2;

export class Workspaces {
  /** They go with the library that they were checked against. */
  readonly #bySession = new WeakMap<Session, Map<string, Workspace>>();
  readonly #held = new Set<World>();

  constructor(readonly libraries: Libraries) {}

  /** This may undo any earlier analysis that is not held. */
  analyse(project: Project, options: AnalysisOptions, timed: Stopwatch = (_, work) => work()): Analysis {
    const fresh = this.libraries.worldFor(project, options.checked ?? false);
    const workspaces = this.#bySession.get(fresh.session) ?? new Map<string, Workspace>();
    this.#bySession.set(fresh.session, workspaces);
    const read = readerOf(project, options);
    const paths = Object.keys(project.files);
    const mayHavePackages = options.readFile !== undefined || paths.some((path) => /(^|\/)__init__\.[^/]*$/.test(path));
    const onlyWhatRuns = mayHavePackages && options.onlyWhatRuns === true;
    const key = JSON.stringify([project.entry, project.importPaths, paths, options.cellMark, onlyWhatRuns]);

    const last = workspaces.get(key);
    workspaces.delete(key);
    const revised = last && timed("check", () => this.#revised(last, read, onlyWhatRuns));
    const reads = new Map<string, boolean>();
    const workspace = revised ?? {
      world: fresh,
      state: openProject(project, recording(read, reads), false),
      reads,
      revisions: 0,
    };
    const analysis = analyseIn(workspace.world, workspace.state, project, options, timed);
    workspaces.set(key, workspace);
    for (const oldest of [...workspaces.keys()].slice(0, -MOST_WORKSPACES)) workspaces.delete(oldest);
    return analysis;
  }

  /** Keeps an analysis as it is while work on it waits, and other projects are analysed. */
  async holding<Result>({ world }: Analysis, work: () => Promise<Result>): Promise<Result> {
    this.#held.add(world);
    try {
      return await work();
    } finally {
      this.#held.delete(world);
    }
  }

  #revised(
    { world, state, reads, revisions }: Workspace,
    read: ProjectState["readFile"],
    onlyWhatRuns: boolean,
  ): Workspace | undefined {
    const isWorn = revisions >= MOST_REVISIONS || world.user.instances.size > MOST_INSTANCES;
    if (isWorn || world.isTuned || this.#held.has(world)) return undefined;
    // A file that has come or gone may change what an import finds.
    for (const [path, existed] of reads) if (existed !== (read(path) !== undefined)) return undefined;
    beginProject(world.session, state);
    const next = revise(world, recording(read, reads), onlyWhatRuns);
    return next && { world, state: next, reads, revisions: revisions + 1 };
  }
}

function recording(read: ProjectState["readFile"], reads: Workspace["reads"]): ProjectState["readFile"] {
  return (path) => {
    const text = read(path);
    reads.set(path, text !== undefined);
    return text;
  };
}
