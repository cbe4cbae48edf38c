/** Checks and runs projects, off the page's thread. The playground and the embeds share it. */

import { proxy, type Remote, wrap } from "comlink";
import type { CompileOptions, CompileResult, Diagnostic, Edition, EditionChoice, Upgrade } from "../../compiler/api.ts";
import type { SearchReport, TuningEvent } from "../../compiler/autotune/api.ts";
import type { EditorQueries } from "../../compiler/editor/api.ts";
import { outcomeUnless } from "../../wasm-runtime/abortable.ts";
import type { Capabilities, Outcome, ProgressEvent, RunEvent, RunOptions } from "../../wasm-runtime/api.ts";
import { createBrowserRunner } from "../../wasm-runtime/browser/index.ts";
import { runTests, type TestResult } from "../../wasm-runtime/testing/run-tests.ts";
import { replayEvaluator, runEvaluator } from "../../wasm-runtime/tuning/run-evaluator.ts";
import { type Project, sourcesOf } from "../project/project.ts";
import { sitePython } from "../python/site-python.ts";
import type { CompilerService, TuningCallbacks } from "./compiler-service.ts";
import { CompilerFailure, type Connection, downloadFailure, supervise } from "./supervisor.ts";
import { createTuningCache } from "./tuning-cache.ts";

export type BuildOptions = Pick<CompileOptions, "optimize" | "inspect" | "cellMark">;

/** Besides the program's own events, `compiled` comes once, before the program starts or is rejected. */
export type JobEvent =
  | RunEvent
  | { readonly kind: "compiled"; readonly result: CompileResult }
  | { readonly kind: "tested"; readonly result: TestResult };

export interface JobOptions extends BuildOptions, Pick<RunOptions, "onInput"> {
  /** Measures every search again, whatever is cached. */
  readonly retune?: boolean;
  /** Runs the entry's `test_` functions. Each ends in a `tested` event, and the status is 1 if any failed. */
  readonly tests?: boolean;
  readonly onSearch?: (report: SearchReport) => void;
  /** Called in order. While a promise that it returns is pending, the program's output waits. */
  readonly onEvent?: (event: JobEvent) => unknown;
}

export type JobOutcome =
  | Outcome
  /** The `compiled` event gave the errors. */
  | { readonly kind: "rejected" }
  | { readonly kind: "compiler-failed"; readonly failure: CompilerFailure };

export interface Job {
  /** Settles after the last event, and never rejects. */
  readonly outcome: Promise<JobOutcome>;
  /** Ends the job at once, while it compiles too. */
  stop(): void;
}

export type Answer<Query extends keyof EditorQueries> = Promise<ReturnType<EditorQueries[Query]>>;

export type LoadingStage = "compiler" | "code-generator";

/** Where the compiler itself fails, the methods that give promises reject with a `CompilerFailure`. */
export interface Engine {
  capabilities(): Promise<Capabilities>;
  /** Downloads and starts everything that a run needs. */
  warmUp(onStage?: (stage: LoadingStage) => void, edition?: Edition): Promise<void>;
  check(project: Project): Promise<readonly Diagnostic[]>;
  /** The project's own edition if the program is at home in it, and otherwise the one that it would be given. */
  chooseEdition(project: Project): Promise<EditionChoice>;
  upgrade(project: Project): Promise<Upgrade>;
  /** Runs nothing, not even an evaluator: a search that no run has measured yet gives `untuned`. */
  compile(project: Project, options?: BuildOptions, signal?: AbortSignal): Promise<CompileResult | "untuned">;
  run(project: Project, options?: JobOptions): Job;
  ask<Query extends keyof EditorQueries>(query: Query, ...args: Parameters<EditorQueries[Query]>): Answer<Query>;
  /** The text of a source file or a notebook, in any encoding. Rejects with the reason if there is none. */
  readSource(file: { readonly path: string; readonly bytes: Uint8Array }): Promise<string>;
  dispose(): void;
}

type Tuner = Pick<TuningCallbacks, "evaluate" | "onEvent">;

export function createEngine(): Engine {
  const compiler = supervise(connectCompiler);
  const runner = createBrowserRunner({ python: sitePython() });
  const cache = createTuningCache();

  async function build(
    project: Project,
    options: JobOptions,
    tuner: Tuner,
    signal?: AbortSignal,
  ): Promise<CompileResult> {
    const { threads, threadCount, relaxedSimd } = await runner.capabilities();
    const { optimize, inspect, cellMark, retune } = options;
    const { checked } = project;
    const device = `${navigator.userAgent} ${threadCount}`;
    const tests = options.tests ? ("functions" as const) : undefined;
    const settings = { tests, optimize, checked, inspect, cellMark, threads, relaxedSimd, device, retune };
    const callbacks = proxy({ ...cache, ...tuner });
    return compiler.work((service) => service.compile(sourcesOf(project), settings, callbacks), signal);
  }

  async function compileAndRun(project: Project, options: JobOptions, signal: AbortSignal): Promise<JobOutcome> {
    const { onEvent, onInput, onSearch } = options;
    const surroundings = { args: [project.entry, ...project.args], files: project.files, onEvent };
    const tuner: Tuner = {
      evaluate: (evaluator) => runEvaluator(runner, evaluator, surroundings, signal),
      onEvent(event): void {
        if (signal.aborted) return;
        onEvent?.(progressOf(event));
        replayEvaluator(event, surroundings);
        if (event.kind === "finished") onSearch?.(event.report);
      },
    };
    const result = await build(project, options, tuner, signal);
    await onEvent?.({ kind: "compiled", result });
    signal.throwIfAborted();
    if (!result.program) return { kind: "rejected" };
    const running = { ...surroundings, stdin: project.stdin, onInput };
    if (!options.tests) return outcomeUnless(runner.run(result.program, running), signal);
    let [status, milliseconds] = [0, 0];
    for await (const tested of runTests(runner, result.program, { ...running, signal })) {
      if (!tested.passed) status = 1;
      if (tested.outcome.kind === "exited") milliseconds += tested.outcome.milliseconds;
      await onEvent?.({ kind: "tested", result: tested });
    }
    signal.throwIfAborted();
    return { kind: "exited", status, milliseconds };
  }

  return {
    capabilities: () => runner.capabilities(),
    async warmUp(onStage, edition): Promise<void> {
      onStage?.("compiler");
      await compiler.work((service) => service.ping());
      onStage?.("code-generator");
      await Promise.all([compiler.work((service) => service.warmUp(edition)), runner.capabilities()]);
    },
    check: (project) => compiler.ask((service) => service.check(sourcesOf(project))),
    chooseEdition: (project) => compiler.ask((service) => service.chooseEdition(sourcesOf(project))),
    upgrade: (project) => compiler.work((service) => service.upgrade(sourcesOf(project))),
    async compile(project, options = {}, signal): Promise<CompileResult | "untuned"> {
      let isUntuned = false;
      const decline: Tuner["evaluate"] = async () => {
        isUntuned = true;
        return { failure: "it has not been run" };
      };
      const result = await build(project, options, { evaluate: decline, onEvent() {} }, signal);
      return isUntuned ? "untuned" : result;
    },
    run(project, options = {}): Job {
      const controller = new AbortController();
      const outcome = compileAndRun(project, options, controller.signal).catch(outcomeOfError);
      return { outcome, stop: () => controller.abort() };
    },
    ask: (query, ...args) => compiler.ask((service) => service.ask(query, args)) as Answer<typeof query>,
    async readSource({ path, bytes }): Promise<string> {
      const decoded = await compiler.ask(async (service) => service.readSource(path, bytes));
      if ("problem" in decoded) throw new Error(decoded.problem);
      return decoded.text;
    },
    dispose(): void {
      compiler.dispose();
      runner.dispose();
    },
  };
}

function progressOf(event: TuningEvent): ProgressEvent {
  if (event.kind !== "started") return { kind: "progress", message: "Tuned", fraction: 1 };
  return { kind: "progress", message: `Tuning ${event.title}: measuring ${event.candidateCount} candidates…` };
}

function outcomeOfError(thrown: unknown): JobOutcome {
  if (thrown instanceof CompilerFailure) return { kind: "compiler-failed", failure: thrown };
  if (thrown instanceof DOMException && thrown.name === "AbortError") return { kind: "stopped" };
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return { kind: "failed", failure: { cause: "host", message, frames: [] } };
}

function connectCompiler(): Connection<Remote<CompilerService>> {
  const worker = new Worker(new URL("./compiler-worker.ts", import.meta.url), { type: "module", name: "compiler" });
  const died = new Promise<CompilerFailure>((resolve) => {
    // A script that did not load gives a plain Event. One that threw gives an ErrorEvent.
    worker.addEventListener("error", ({ message }) => {
      resolve(message ? new CompilerFailure("internal", `The compiler failed: ${message}`) : downloadFailure());
    });
  });
  return { service: wrap<CompilerService>(worker), died, terminate: () => worker.terminate() };
}
