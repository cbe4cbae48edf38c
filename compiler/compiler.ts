/** The driver: syntax → check → ownership → elaborate → optimize → emit. */
import type {
  CheckOptions,
  CompileOptions,
  CompileResult,
  Compiler,
  Diagnostic,
  Phase,
  Project,
  TestCase,
} from "./api.ts";
import { elaborateUntuned, elaborateWithTuning } from "./autotune/search.ts";
import { type Analysis, analyse, Libraries, refuseOverflow, type Stopwatch } from "./driver/front-end.ts";
import { tryAvoidingErrors } from "./driver/avoided-errors.ts";
import { idlenessOf } from "./driver/idleness.ts";
import { Rechecker } from "./driver/recheck.ts";
import { createEditor } from "./editor/editor.ts";
import { ElaborationError, UNAVAILABLE } from "./elaborate/failure.ts";
import { emitProgram, loadBinaryen } from "./emit/emit.ts";
import { instrumentProgram } from "./instrument/instrument.ts";
import type { IrProgram } from "./ir/ir.ts";
import { printProgram } from "./ir/print.ts";
import { placeFailure } from "./messages/instantiation-chain.ts";
import { optimizeProgram } from "./optimize/optimize.ts";
import { diagnosticsOf, locationOf } from "./source/locate.ts";
import type { Problem } from "./source/problem.ts";
import { hasErrors } from "./source/problem.ts";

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
  const rechecker = new Rechecker(libraries);
  return {
    check(project: Project, options: CheckOptions = {}): Diagnostic[] {
      try {
        // What `readFile` gives may change unseen, and instantiating needs every body.
        if (!options.readFile && !options.instantiate) return diagnosticsOf(rechecker.check(project));
        const analysis = analyse(libraries, project, options);
        if (options.instantiate) tryInstantiating(analysis);
        return diagnosticsOf(analysis.state.problems);
      } catch (failure) {
        return diagnosticsOf([refuseOverflow(libraries, project, failure)]);
      }
    },
    compile: (project: Project, options: CompileOptions = {}) => compile(libraries, project, options),
    editor: createEditor(libraries),
    async warmUp(): Promise<void> {
      await Promise.all([loadBinaryen(), compile(libraries, WARM_UP, {})]);
    },
  };
}

async function compile(libraries: Libraries, project: Project, options: CompileOptions): Promise<CompileResult> {
  const { threads = false, relaxedSimd = false, optimize = true, inspect = false } = options;
  const milliseconds: Record<Phase, number> = { syntax: 0, check: 0, ownership: 0, elaborate: 0, optimize: 0, emit: 0 };
  const timed: Stopwatch = (phase, work) => {
    const start = performance.now();
    try {
      return work();
    } finally {
      milliseconds[phase] += performance.now() - start;
    }
  };
  let problems: Problem[];
  let idle: Problem | undefined;
  let elaborated: IrProgram | undefined;
  let tests: TestCase[] | undefined;
  try {
    const defines = options.tests ? { ...TEST_DEFINES, ...project.defines } : project.defines;
    const analysis = analyse(libraries, { ...project, defines }, options, timed);
    tests = analysis.project.tests?.map(({ name, span, syntax }) => ({
      name: syntax ? name : "main",
      location: locationOf(span),
    }));
    problems = analysis.state.problems;
    idle = idlenessOf(analysis);
    // Files are parsed as `check` reaches them.
    milliseconds.syntax = analysis.state.parseMilliseconds;
    milliseconds.check -= milliseconds.syntax;
    elaborated = await elaborate(analysis, options, timed);
  } catch (failure) {
    problems = [refuseOverflow(libraries, project, failure)];
  }
  const diagnostics = diagnosticsOf(problems);
  if (!elaborated || hasErrors(problems)) return { diagnostics, milliseconds };

  const whole = elaborated;
  const watched = options.checked ? timed("optimize", () => instrumentProgram(whole)) : whole;
  const optimized = optimize ? timed("optimize", () => optimizeProgram(watched)) : watched;
  await loadBinaryen();
  const start = performance.now();
  const { program, wasmText = [] } = await emitProgram(optimized, { threads, relaxedSimd, optimize, inspect });
  milliseconds.emit = performance.now() - start;
  const inspection = inspect
    ? { irBefore: printProgram(whole), irAfter: printProgram(optimized), wasmText }
    : undefined;
  return {
    diagnostics,
    program: tests ? { ...program, tests } : program,
    milliseconds,
    inspection,
    idleness: idle && diagnosticsOf([idle])[0],
  };
}

async function elaborate(
  analysis: Analysis,
  options: CompileOptions,
  timed: Stopwatch,
): Promise<IrProgram | undefined> {
  const { threads = false, relaxedSimd = false } = options;
  const excuseErrors = tryAvoidingErrors(analysis);
  if (!excuseErrors) return undefined;
  try {
    const program = await elaborateWithTuning(analysis, {
      host: options.tuning,
      target: JSON.stringify([threads, relaxedSimd]),
      build: async (evaluator) =>
        (await emitProgram(optimizeProgram(evaluator), { threads, relaxedSimd, optimize: true, inspect: false }))
          .program,
      work: (stretch) => {
        // Other projects may have been checked while an evaluator ran.
        analysis.resume();
        return timed("elaborate", stretch);
      },
    });
    excuseErrors();
    return program;
  } catch (failure) {
    reportElaborationError(analysis, failure);
    return undefined;
  }
}

function tryInstantiating(analysis: Analysis): void {
  const excuseErrors = tryAvoidingErrors(analysis);
  if (!excuseErrors) return;
  try {
    elaborateUntuned(analysis);
    excuseErrors();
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
