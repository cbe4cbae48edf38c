/**
 * Elaborates a project that may search.
 *
 * Measuring takes time and elaboration does not wait, so it stops at each search that has no winner
 * yet, and starts again once there is one. Invariant: only winners reach the final program.
 */
import type { Program } from "../api.ts";
import type { Analysis } from "../driver/front-end.ts";
import { elaborateProject } from "../elaborate/elaborate.ts";
import { ElaborationError } from "../elaborate/failure.ts";
import { createWorld, type Tuner, type World } from "../elaborate/world.ts";
import type { IrProgram } from "../ir/ir.ts";
import type { FailureFrame } from "../messages/instantiation-chain.ts";
import { spell } from "../messages/spelling.ts";
import { evaluatorFailed, searchNeedsItself, searchWithoutHost, winnerOutOfRange } from "../messages/tuning.ts";
import { constant, type Term, type TermOf } from "../model/term.ts";
import { locate } from "../source/locate.ts";
import type { Evaluation, TuningHost } from "./api.ts";
import { type Version, versionsOf } from "./candidates.ts";
import { evaluatorProgram } from "./evaluator-program.ts";
import { explore } from "./explore.ts";
import { fingerprint } from "./fingerprint.ts";

export interface TuningOptions {
  readonly host: TuningHost | undefined;
  /** Optimizes and emits an evaluator. */
  readonly build: (program: IrProgram) => Promise<Program>;
  /** Whatever else decides the code that `build` makes. */
  readonly target: string;
  /** Runs a stretch of elaboration. */
  readonly work: <Result>(elaborate: () => Result) => Result;
}

interface Tuning extends TuningOptions {
  readonly analysis: Analysis;
  readonly winners: Map<number, Term>;
  readonly inProgress: Set<number>;
}

class Undecided extends Error {
  constructor(
    readonly search: TermOf<"search">,
    readonly title: string,
  ) {
    super("a search has no winner yet");
  }
}

const CACHE_FORMAT = 2;

export function elaborateWithTuning(analysis: Analysis, options: TuningOptions): Promise<IrProgram> {
  const tuning: Tuning = { ...options, analysis, winners: new Map(), inProgress: new Set() };
  let first: World | undefined = analysis.world;
  return untilDecided(tuning, (resolve) => {
    const world = first ?? createWorld(analysis.world.session, analysis.world.shared, true);
    first = undefined;
    const [{ result }] = explore(world, resolve, (attempt) => elaborateProject(attempt, analysis.project));
    return result;
  });
}

/** Finds the errors that a compile would, without measuring: each search takes its first candidate. */
export function elaborateUntuned({ world, project }: Analysis): IrProgram {
  const inProgress = new Set<number>();
  const takeFirst: Tuner["search"] = (search) => {
    if (inProgress.has(search.key)) throw selfDependence();
    inProgress.add(search.key);
    try {
      return candidateValue(search, versionsOf(world, search, takeFirst)[0]);
    } finally {
      inProgress.delete(search.key);
    }
  };
  const [{ result }] = explore(world, takeFirst, (attempt) => elaborateProject(attempt, project));
  return result;
}

function selfDependence(): ElaborationError {
  return new ElaborationError(searchNeedsItself());
}

function candidateValue(search: TermOf<"search">, { fn }: Version): Term {
  return constant(search.args[0], { literals: [fn] });
}

async function untilDecided<Result>(tuning: Tuning, elaborate: (resolve: Tuner["search"]) => Result): Promise<Result> {
  const resolve: Tuner["search"] = (search, world) => {
    const winner = tuning.winners.get(search.key);
    if (winner) return winner;
    if (tuning.inProgress.has(search.key)) throw selfDependence();
    throw new Undecided(search, spell(world.user.instances.get(world.inProgress.at(-1) ?? 0)?.term ?? search.args[1]));
  };
  for (;;) {
    try {
      return tuning.work(() => elaborate(resolve));
    } catch (stop) {
      if (!(stop instanceof Undecided)) throw stop;
      const frame: FailureFrame = { span: stop.search.head.span, within: () => stop.title };
      tuning.inProgress.add(stop.search.key);
      await decide(tuning, stop).catch((error: unknown) =>
        Promise.reject(error instanceof ElaborationError ? error.through([frame]) : error),
      );
      tuning.inProgress.delete(stop.search.key);
    }
  }
}

async function decide(tuning: Tuning, { search, title }: Undecided): Promise<void> {
  const { host, analysis } = tuning;
  if (!host) throw new ElaborationError(searchWithoutHost());
  const { world: base, project } = analysis;
  const versions = await untilDecided(tuning, (resolve) => versionsOf(base, search, resolve));
  const program = await untilDecided(tuning, (resolve) => {
    const candidates = versions.map(({ fn }) => fn);
    const [{ result }] = explore(createWorld(base.session, base.shared, false), resolve, (world) =>
      evaluatorProgram(world, project, search, candidates),
    );
    return result;
  });

  const key = `${CACHE_FORMAT} ${fingerprint(program)} ${tuning.target} ${host.device}`;
  const remembered = host.retune ? undefined : parseEvaluation(await host.cache?.get(key), versions.length);
  if (remembered) host.onEvent?.({ kind: "recalled", title, output: remembered.output ?? "" });
  else host.onEvent?.({ kind: "started", title, candidateCount: versions.length });
  const evaluation = remembered ?? (await measure(host, await tuning.build(program), search, versions));
  if (!remembered) await host.cache?.set(key, JSON.stringify(evaluation));

  const { winner, nanoseconds } = evaluation;
  const candidates = versions.map(({ description }, i) => ({
    ...description,
    nanoseconds: nanoseconds[i] ?? undefined,
  }));
  host.onEvent?.({
    kind: "finished",
    report: { location: locate(search.head.span), title, candidates, winner, cached: remembered !== undefined },
  });
  tuning.winners.set(search.key, candidateValue(search, versions[winner]));
}

type Success = Exclude<Evaluation, { failure: string }>;

async function measure(
  host: TuningHost,
  program: Program,
  search: TermOf<"search">,
  versions: readonly Version[],
): Promise<Success> {
  const evaluation = await host.evaluate(program);
  if ("failure" in evaluation) {
    throw new ElaborationError(evaluatorFailed(search.args[2], evaluation.failure));
  }
  if (evaluation.winner >= 0 && evaluation.winner < versions.length) return evaluation;
  throw new ElaborationError(winnerOutOfRange(search.args[2], evaluation.winner, versions.length));
}

/** A cache may hold anything; what is not a result for this many candidates counts as absent. */
function parseEvaluation(text: string | undefined, count: number): Success | undefined {
  try {
    const { winner, nanoseconds, output } = JSON.parse(text ?? "") as Success;
    return Number.isInteger(winner) && winner >= 0 && winner < count && Array.isArray(nanoseconds)
      ? { winner, nanoseconds, output: typeof output === "string" ? output : undefined }
      : undefined;
  } catch {
    return undefined;
  }
}
