/** The driver: syntax → check → ownership → elaborate → optimize → emit. */

import type {
  CheckOptions,
  CompileOptions,
  CompileResult,
  Compiler,
  Diagnostic,
  Edition,
  EditionChoice,
  Phase,
  Project,
  SourceOptions,
  TestCase,
} from "./api.ts";
import { elaborateUntuned, elaborateWithTuning } from "./autotune/search.ts";
import { DEFAULT_EDITION } from "./dialects/editions.ts";
import { BackEnd } from "./driver/back-end.ts";
import { type Attempt, inChosenEdition, isAtHome } from "./driver/choose-edition.ts";
import { type Analysis, type AnalysisOptions, Libraries, refuseOverflow, type Stopwatch } from "./driver/front-end.ts";
import { idlenessOf } from "./driver/idleness.ts";
import { Workspaces } from "./driver/workspaces.ts";
import { createEditor } from "./editor/editor.ts";
import { ElaborationError, UNAVAILABLE } from "./elaborate/failure.ts";
import type { IrProgram } from "./ir/ir.ts";
import { placeFailure } from "./messages/instantiation-chain.ts";
import { diagnosticsOf, locationOf } from "./source/locate.ts";
import { hasErrors } from "./source/problem.ts";
import { rivalEdition } from "./upgrade/rival-edition.ts";
import { upgradeProject } from "./upgrade/upgrade.ts";

/** It is valid in every edition. */
const WARM_UP: Project = {
  entry: "warm-up.mojo",
  files: {
    "warm-up.mojo":
      'def main():\n    for i in range(2):\n        print("text", i, i / 2, String(i) + "!", Float32(i) < 1)\n',
  },
};

/** Under these no assertion is passed over, and one that would only print stops its test. */
const TEST_DEFINES = { KINDLING_TEST: "", ASSERT: "all" };

export function createCompiler(): Compiler {
  const libraries = new Libraries();
  const backEnd = new BackEnd();
  const workspaces = new Workspaces(libraries);
  let compileCount = 0;
  const problemsOf = (project: Project, options: SourceOptions): Attempt => ({
    problems: workspaces.analyse(project, options).state.problems,
  });
  function chooseEdition(project: Project, options: SourceOptions = {}): EditionChoice {
    const { edition } = project;
    try {
      if (edition && isAtHome(problemsOf(project, options).problems)) return { edition, reason: "named" };
      return inChosenEdition({ ...project, edition: undefined }, options, (tried) => problemsOf(tried, options)).choice;
    } catch (failure) {
      refuseOverflow(libraries, project, failure);
      return { edition: edition ?? DEFAULT_EDITION, reason: "suggested" };
    }
  }
  const withEdition = (project: Project, options?: SourceOptions): Project & { edition: Edition } => ({
    ...project,
    edition: project.edition ?? chooseEdition(project, options).edition,
  });
  return {
    check(project: Project, options: CheckOptions = {}): Diagnostic[] {
      try {
        const { analysis } = analyseInEdition(workspaces, project, options);
        if (options.instantiate && !hasErrors(analysis.state.problems)) tryInstantiating(analysis);
        return diagnosticsOf(analysis.state.problems);
      } catch (failure) {
        return diagnosticsOf([refuseOverflow(libraries, project, failure)]);
      }
    },
    compile(project: Project, options: CompileOptions = {}): Promise<CompileResult> {
      compileCount++;
      return compile(workspaces, backEnd, project, options);
    },
    chooseEdition,
    rivalEdition: (project: Project, options: SourceOptions = {}) =>
      rivalEdition(libraries, withEdition(project, options), options),
    upgrade: (project: Project, options: SourceOptions = {}) =>
      upgradeProject(libraries, withEdition(project, options), options),
    editor: createEditor(libraries, withEdition),
    async warmUp(edition: Edition = DEFAULT_EDITION): Promise<void> {
      const countBefore = compileCount;
      await backEnd.load();
      // A program that is already waiting does as well as the sample, and should not wait for it.
      if (compileCount === countBefore) await compile(workspaces, backEnd, { ...WARM_UP, edition }, {});
    },
  };
}

function analyseInEdition(
  workspaces: Workspaces,
  project: Project,
  options: AnalysisOptions,
  timed?: Stopwatch,
): { analysis: Analysis; choice: EditionChoice } {
  const { choice, result } = inChosenEdition(project, options, (tried, isGuess) => {
    // A guess rests on all of the program, as that of `check` does.
    const analysis = workspaces.analyse(tried, isGuess ? { ...options, onlyWhatRuns: false } : options, timed);
    return { analysis, problems: analysis.state.problems };
  });
  const mayStillRun = choice.reason === "suggested" && options.onlyWhatRuns;
  const partial = mayStillRun ? workspaces.analyse({ ...project, edition: choice.edition }, options, timed) : undefined;
  const analysis = partial && !hasErrors(partial.state.problems) ? partial : result.analysis;
  analysis.resume();
  return { analysis, choice };
}

async function compile(
  workspaces: Workspaces,
  backEnd: BackEnd,
  project: Project,
  options: CompileOptions,
): Promise<CompileResult> {
  const milliseconds: Record<Phase, number> = { syntax: 0, check: 0, ownership: 0, elaborate: 0, optimize: 0, emit: 0 };
  const timed: Stopwatch = (phase, work) => {
    const start = performance.now();
    try {
      return work();
    } finally {
      milliseconds[phase] += performance.now() - start;
    }
  };
  let edition: EditionChoice = {
    edition: project.edition ?? DEFAULT_EDITION,
    reason: project.edition ? "named" : "suggested",
  };
  try {
    const defines = options.tests ? { ...TEST_DEFINES, ...project.defines } : project.defines;
    const wanted = { ...options, onlyWhatRuns: !options.inspect };
    const { analysis, choice } = analyseInEdition(workspaces, { ...project, defines }, wanted, timed);
    edition = choice;
    // Files are parsed as `check` reaches them.
    milliseconds.syntax = analysis.state.parseMilliseconds;
    milliseconds.check -= milliseconds.syntax;
    return {
      ...(await workspaces.holding(analysis, () => build(analysis, backEnd, options, timed))),
      edition,
      milliseconds,
    };
  } catch (failure) {
    return {
      diagnostics: diagnosticsOf([refuseOverflow(workspaces.libraries, project, failure)]),
      edition,
      milliseconds,
    };
  }
}

async function build(
  analysis: Analysis,
  backEnd: BackEnd,
  options: CompileOptions,
  timed: Stopwatch,
): Promise<Omit<CompileResult, "edition" | "milliseconds">> {
  const { problems } = analysis.state;
  const elaborated = hasErrors(problems) ? undefined : await elaborate(analysis, backEnd, options, timed);
  const diagnostics = diagnosticsOf(problems);
  if (!elaborated || hasErrors(problems)) return { diagnostics };

  const tests = analysis.project.tests?.map(
    ({ name, span, syntax }): TestCase => ({
      name: syntax ? name : "main",
      location: locationOf(span),
    }),
  );
  const idle = tests?.length ? undefined : idlenessOf(analysis);
  const { program, inspection } = await backEnd.build(elaborated, options, timed);
  return {
    diagnostics,
    program: tests ? { ...program, tests } : program,
    inspection,
    idleness: idle && diagnosticsOf([idle])[0],
  };
}

async function elaborate(
  analysis: Analysis,
  backEnd: BackEnd,
  options: CompileOptions,
  timed: Stopwatch,
): Promise<IrProgram | undefined> {
  const { threads = false, relaxedSimd = false } = options;
  try {
    return await elaborateWithTuning(analysis, {
      host: options.tuning,
      target: JSON.stringify([threads, relaxedSimd]),
      build: async (evaluator) => (await backEnd.build(evaluator, { threads, relaxedSimd })).program,
      work: (stretch) => {
        // Other projects may have been checked while an evaluator ran.
        analysis.resume();
        return timed("elaborate", stretch);
      },
    });
  } catch (failure) {
    reportElaborationError(analysis, failure);
    return undefined;
  }
}

function tryInstantiating(analysis: Analysis): void {
  try {
    elaborateUntuned(analysis);
  } catch (failure) {
    reportElaborationError(analysis, failure);
  }
}

/** Rethrows anything else. */
function reportElaborationError({ state, entry }: Analysis, failure: unknown): void {
  if (!(failure instanceof ElaborationError)) throw failure;
  const isReported = failure.code === UNAVAILABLE && hasErrors(state.problems);
  if (!isReported) state.problems.push(placeFailure(failure, failure.frames, { file: entry, start: 0, end: 0 }));
}
