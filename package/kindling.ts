import type {
  CheckOptions,
  CompileOptions,
  CompileResult,
  Compiler,
  Diagnostic,
  EditionChoice,
  Project,
} from "../compiler/api.ts";
import type { TuningHost } from "../compiler/autotune/api.ts";
import { createCompiler } from "../compiler/index.ts";
import { outcomeUnless } from "../wasm-runtime/abortable.ts";
import type { Outcome, Runner, RunOptions } from "../wasm-runtime/api.ts";
import { runTests, type TestOptions, type TestResult } from "../wasm-runtime/testing/run-tests.ts";
import { replayEvaluator, runEvaluator } from "../wasm-runtime/tuning/run-evaluator.ts";

/** A project, or the text of a program in one file. */
export type Source = Project | string;

export interface BuildOptions extends Omit<CompileOptions, "tuning"> {
  /** How `search` remembers and reports its results. Without a cache, each compile measures again. */
  readonly tuning?: Partial<Omit<TuningHost, "evaluate">>;
  /** For the evaluators of `search`, which run during the compile. */
  readonly evaluators?: RunOptions;
  /** Stops an evaluator, or the program. */
  readonly signal?: AbortSignal;
}

export type ExecuteOptions = RunOptions & Pick<BuildOptions, "readFile" | "optimize" | "checked" | "tuning" | "signal">;

export interface Execution {
  readonly diagnostics: readonly Diagnostic[];
  readonly edition: EditionChoice;
  /** `undefined` when errors kept the program from running. */
  readonly outcome: Outcome | undefined;
  /** What the program wrote. Both are empty if `onEvent` was given, which then receives the output instead. */
  readonly stdout: string;
  readonly stderr: string;
}

export type TestingOptions = TestOptions & Pick<BuildOptions, "readFile" | "optimize" | "checked" | "tuning">;

export interface Testing {
  readonly diagnostics: readonly Diagnostic[];
  /** In source order. `undefined` when errors kept the tests from running. */
  readonly results: readonly TestResult[] | undefined;
}

/** A compiler and a runner, both kept warm between calls. */
export interface Kindling {
  check(source: Source, options?: CheckOptions): readonly Diagnostic[];
  /** Compiles for what `runner` can do, unless `options` say otherwise. */
  compile(source: Source, options?: BuildOptions): Promise<CompileResult>;
  run(source: Source, options?: ExecuteOptions): Promise<Execution>;
  /** For all else that a compiler does, such as `chooseEdition` and `upgrade`. */
  readonly compiler: Compiler;
  /** Runs each `test_` function of a file without `main`, or else the program as one test. */
  test(source: Source, options?: TestingOptions): Promise<Testing>;
  /** Runs what `compile` gave, any number of times. */
  readonly runner: Runner;
  dispose(): void;
}

export function kindlingOver(runner: Runner): Kindling {
  const compiler = createCompiler();

  async function compile(source: Source, options: BuildOptions = {}): Promise<CompileResult> {
    const { threads, relaxedSimd } = await runner.capabilities();
    const { evaluators = {}, signal, ...settings } = options;
    const tuning: TuningHost = {
      device: "",
      ...settings.tuning,
      evaluate: (evaluator) => runEvaluator(runner, evaluator, evaluators, signal),
      onEvent(event) {
        settings.tuning?.onEvent?.(event);
        replayEvaluator(event, evaluators);
      },
    };
    return compiler.compile(projectOf(source), { threads, relaxedSimd, ...settings, tuning });
  }

  async function run(source: Source, options: ExecuteOptions = {}): Promise<Execution> {
    const { readFile, optimize, checked, tuning, signal, ...given } = options;
    const output = { stdout: "", stderr: "" };
    const runOptions: RunOptions = {
      ...given,
      args: given.args ?? [projectOf(source).entry],
      onEvent:
        given.onEvent ??
        ((event) => {
          if (event.kind === "output") output[event.stream] += event.text;
        }),
    };
    const { diagnostics, edition, program } = await compile(source, {
      readFile,
      optimize,
      checked,
      tuning,
      signal,
      evaluators: runOptions,
    });
    if (!program) return { diagnostics, edition, outcome: undefined, ...output };

    const outcome = await outcomeUnless(runner.run(program, runOptions), signal);
    return { diagnostics, edition, outcome, ...output };
  }

  async function test(source: Source, options: TestingOptions = {}): Promise<Testing> {
    const { readFile, optimize, checked, tuning, ...given } = options;
    const settings = { readFile, optimize, checked, tuning, signal: given.signal, evaluators: given };
    const { diagnostics, program } = await compile(source, { ...settings, tests: true });
    if (!program) return { diagnostics, results: undefined };
    const results: TestResult[] = [];
    for await (const result of runTests(runner, program, { args: [projectOf(source).entry], ...given }))
      results.push(result);
    return { diagnostics, results };
  }

  return {
    check: (source, options) => compiler.check(projectOf(source), options),
    compile,
    run,
    compiler,
    test,
    runner,
    dispose: () => runner.dispose(),
  };
}

function projectOf(source: Source): Project {
  return typeof source === "string" ? { files: { "main.mojo": source }, entry: "main.mojo" } : source;
}
