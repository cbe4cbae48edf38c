/** The driver: syntax → check → ownership → elaborate → optimize → emit. */
import type { CheckOptions, CompileOptions, CompileResult, Compiler, Diagnostic, Phase, Project } from "./api.ts";
import { elaborateProject } from "./elaborate/elaborate.ts";
import { ElaborationError, toProblem, UNAVAILABLE } from "./elaborate/failure.ts";
import { emitProgram, loadBinaryen } from "./emit/emit.ts";
import { type Analysis, analyse, Libraries, type Stopwatch } from "./front-end.ts";
import { instrumentProgram } from "./instrument/instrument.ts";
import type { IrProgram } from "./ir/ir.ts";
import { printProgram } from "./ir/print.ts";
import { optimizeProgram } from "./optimize/optimize.ts";
import { toDiagnostic } from "./source/locate.ts";
import { error, type Problem } from "./source/problem.ts";

const WARM_UP: Project = {
  entry: "warm-up.mojo",
  files: {
    "warm-up.mojo":
      'def main():\n    for i in range(2):\n        print("text", i, i / 2, String(i) + "!", Float32(i) < 1)\n',
  },
};

export function createCompiler(): Compiler {
  const libraries = new Libraries();
  const compile = (project: Project, options: CompileOptions = {}): Promise<CompileResult> =>
    compileProject(libraries, project, options);
  return {
    check: (project: Project, options: CheckOptions = {}) =>
      guarded(
        libraries,
        project,
        () => diagnosticsOf(analyse(libraries, project, options)),
        (found) => found,
      ),
    compile,
    warmUp: async () => {
      await Promise.all([loadBinaryen(), compile(WARM_UP)]);
    },
  };
}

async function compileProject(libraries: Libraries, project: Project, options: CompileOptions): Promise<CompileResult> {
  const { threads = false, relaxedSimd = false, optimize = true, inspect = false } = options;
  const milliseconds: Record<Phase, number> = { syntax: 0, check: 0, ownership: 0, elaborate: 0, optimize: 0, emit: 0 };
  const timed: Stopwatch = (phase, work) => {
    const start = performance.now();
    const result = work();
    milliseconds[phase] += performance.now() - start;
    return result;
  };
  const { diagnostics, elaborated } = guarded<{ diagnostics: Diagnostic[]; elaborated?: IrProgram }>(
    libraries,
    project,
    () => {
      const analysis = analyse(libraries, project, options, timed);
      const program = hasErrors(analysis) ? undefined : timed("elaborate", () => tryElaborating(analysis));
      // Files are parsed as `check` reaches them.
      milliseconds.syntax = analysis.world.session.project.parseMilliseconds;
      milliseconds.check = Math.max(0, milliseconds.check - milliseconds.syntax);
      return { diagnostics: diagnosticsOf(analysis), elaborated: hasErrors(analysis) ? undefined : program };
    },
    (found) => ({ diagnostics: found }),
  );
  if (!elaborated) return { diagnostics, milliseconds };

  const watched = options.checked ? timed("optimize", () => instrumentProgram(elaborated)) : elaborated;
  const optimized = optimize ? timed("optimize", () => optimizeProgram(watched)) : watched;
  await loadBinaryen();
  const start = performance.now();
  const { program, wasmText = [] } = await emitProgram(optimized, { threads, relaxedSimd, optimize, inspect });
  milliseconds.emit = performance.now() - start;
  const inspection = inspect
    ? { irBefore: printProgram(elaborated), irAfter: printProgram(optimized), wasmText }
    : undefined;
  return { diagnostics, program, milliseconds, inspection };
}

function tryElaborating(analysis: Analysis): IrProgram | undefined {
  const { world, project, entry } = analysis;
  world.tuner = {
    choose: () => 0,
    search: () => {
      throw new ElaborationError("unsupported", "'search' is not supported");
    },
  };
  try {
    return elaborateProject(world, project);
  } catch (failure) {
    if (!(failure instanceof ElaborationError)) throw failure;
    const isReported = failure.code === UNAVAILABLE && hasErrors(analysis);
    if (!isReported) world.session.project.problems.push(toProblem(failure, { file: entry, start: 0, end: 0 }));
    return undefined;
  }
}

function hasErrors({ world }: Analysis): boolean {
  return world.session.project.problems.some((problem) => problem.severity === "error");
}

/** In the order of the source, each once: an annotation that `@value` reuses is checked twice. */
function diagnosticsOf({ world }: Analysis): Diagnostic[] {
  const place = ({ span }: Problem): string => `${span.file.path}:${span.start}:${span.end}`;
  const unique = new Map(
    world.session.project.problems.map((problem) => [`${place(problem)} ${problem.message}`, problem]),
  );
  const sorted = [...unique.values()].sort(
    (a, b) => a.span.file.path.localeCompare(b.span.file.path) || a.span.start - b.span.start,
  );
  return sorted.map(toDiagnostic);
}

/** The limits keep ordinary nesting off the end of the JavaScript stack; this catches what they combine to. */
function guarded<Result>(
  libraries: Libraries,
  project: Project,
  work: () => Result,
  refuse: (diagnostics: Diagnostic[]) => Result,
): Result {
  try {
    return work();
  } catch (failure) {
    libraries.clear();
    const isOverflow = failure instanceof Error && /call stack size|too much recursion/.test(failure.message);
    if (!isOverflow) throw failure;
    const file = { path: project.entry, text: project.files[project.entry] ?? "", isLibrary: false };
    return refuse([
      toDiagnostic(
        error("limit", { file, start: 0, end: 0 }, "declarations depend on each other past the limit on nesting"),
      ),
    ]);
  }
}
