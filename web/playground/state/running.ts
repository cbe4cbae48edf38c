import { batch, signal } from "@preact/signals";
import type { CompileResult } from "../../../compiler/api.ts";
import type { SearchReport } from "../../../compiler/autotune/api.ts";
import type { ProgressEvent } from "../../../wasm-runtime/api.ts";
import type { TestResult } from "../../../wasm-runtime/testing/run-tests.ts";
import type { Engine, Job, JobEvent, JobOptions, JobOutcome } from "../../engine/engine.ts";
import { html } from "../../output/dom.ts";
import { createOutputView, type OutputView } from "../../output/output-view.ts";
import { button, diagnosticElement, printedFrame } from "../../output/problems.ts";
import type { FrameLinker } from "../../output/transcript.ts";
import { hasFile, type Project } from "../../project/project.ts";
import type { Checking } from "./checking.ts";
import { explainFailure, REPORT_LABEL, saveReport } from "./failure-report.ts";
import type { FileActions } from "./file-actions.ts";
import { panelDisplay, type RunDisplay, verdictElement } from "./run-display.ts";
import { settleWrittenFiles } from "./written-files.ts";

export type RunState =
  | { readonly phase: "idle" | "compiling" | "running" }
  | { readonly phase: "ended"; readonly outcome: JobOutcome; readonly wasIdle: boolean };

export type RunSettings = Omit<JobOptions, "onEvent" | "onInput" | "onSearch">;

export interface RunRequest extends RunSettings {
  /** The mode that is in force, whether or not the project states it. */
  readonly checked: boolean;
  /** Makes what shows the run beneath a notebook's cells. Without it, the Output panel does. */
  readonly inCells?: () => RunDisplay;
}

/** The page's one run. Starting another ends it. */
export class Running {
  readonly linkFrame: FrameLinker = (frame) =>
    this.project && hasFile(this.project, frame.path) ? printedFrame(frame, this.#files.problemActions) : undefined;
  readonly output: OutputView = createOutputView(this.linkFrame);
  readonly isInCells = signal(false);
  readonly state = signal<RunState>({ phase: "idle" });
  readonly searches = signal<readonly SearchReport[]>([]);
  /** Of a run of tests, so far. */
  readonly testResults = signal<readonly TestResult[]>([]);
  readonly progress = signal<ProgressEvent | undefined>(undefined);
  /** Set while the program waits for a line. Giving it `undefined` ends the input. */
  readonly answerInput = signal<((line: string | undefined) => void) | undefined>(undefined);

  /** As it was when the run began. Places in `searches` and `testResults` refer to this text. */
  project: Project | undefined;

  readonly #engine: Engine;
  readonly #checking: Checking;
  readonly #files: FileActions;
  readonly #writtenFiles = new Map<string, Uint8Array<ArrayBuffer>>();
  #job: Job | undefined;
  #isIdle = false;
  /** Until the run has ended. */
  #display: RunDisplay | undefined;

  constructor(engine: Engine, checking: Checking, files: FileActions) {
    this.#engine = engine;
    this.#checking = checking;
    this.#files = files;
  }

  get isActive(): boolean {
    return ["compiling", "running"].includes(this.state.value.phase);
  }

  async start(project: Project, { checked, inCells, ...settings }: RunRequest): Promise<void> {
    this.reset();
    this.project = project;
    const display = inCells?.() ?? panelDisplay(this.output, this.#files.problemActions);
    this.#display = display;
    this.isInCells.value = inCells !== undefined;
    this.state.value = { phase: "compiling" };
    const job = this.#engine.run(
      { ...project, checked },
      {
        ...settings,
        onEvent: (event) => this.#job === job && this.#handle(event, project, display),
        onSearch: (report) => {
          display.onSearch?.(report);
          this.searches.value = [...this.searches.value, report];
        },
        // Input that was given beforehand ends where it ends, like a redirected file.
        onInput: project.stdin === "" ? () => this.#askForLine(display) : undefined,
      },
    );
    this.#job = job;
    const outcome = await job.outcome;
    if (this.#job === job) this.#finish(outcome, project, display);
  }

  stop(): void {
    this.#job?.stop();
  }

  /** A program that is still running goes on. */
  clearOutput(): void {
    this.output.clear();
    if (!this.isActive) this.state.value = { phase: "idle" };
  }

  reset(): void {
    this.stop();
    this.#display?.finish(false);
    this.#job = this.#display = undefined;
    this.#isIdle = false;
    this.#writtenFiles.clear();
    this.output.clear();
    batch(() => {
      this.state.value = { phase: "idle" };
      this.isInCells.value = false;
      this.searches.value = [];
      this.testResults.value = [];
      this.progress.value = this.answerInput.value = undefined;
    });
  }

  #handle(event: JobEvent, project: Project, display: RunDisplay): Promise<void> | undefined {
    switch (event.kind) {
      case "compiled":
        this.#showCompiled(event.result, project, display);
        return undefined;
      case "tested":
        if (event.result.outcome.kind === "failed") display.fail(event.result.outcome.failure);
        display.append(verdictElement(event.result, this.#files.problemActions));
        this.testResults.value = [...this.testResults.value, event.result];
        return undefined;
      case "progress":
        this.progress.value = event.fraction === 1 ? undefined : event;
        return undefined;
      case "file":
        if (event.bytes) this.#writtenFiles.set(event.path, event.bytes);
        else this.#writtenFiles.delete(event.path);
        return undefined;
      case "output":
      case "image":
      case "chart":
        return display.show(event);
      default:
        return undefined;
    }
  }

  /** Warnings stay in the Problems panel, so that the output of a program that runs is all its own. */
  #showCompiled(result: CompileResult, project: Project, display: RunDisplay): void {
    this.#checking.accept(project, result.diagnostics);
    if (result.program) {
      // A cell that only declares things has done its job.
      this.#isIdle = result.idleness !== undefined && !this.isInCells.peek();
      if (result.idleness && this.#isIdle)
        display.append(diagnosticElement(result.idleness, this.#files.problemActions));
      display.onStart?.();
      this.state.value = { phase: "running" };
    } else display.reject(result.diagnostics);
  }

  #askForLine(display: RunDisplay): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.answerInput.value = (line) => {
        this.answerInput.value = undefined;
        if (line !== undefined) display.show({ kind: "output", stream: "stdout", text: `${line}\n` });
        resolve(line === undefined ? undefined : `${line}\n`);
      };
    });
  }

  #finish(outcome: JobOutcome, project: Project, display: RunDisplay): void {
    if (outcome.kind === "failed") display.fail(outcome.failure);
    if (outcome.kind === "compiler-failed") {
      const { failure } = outcome;
      const block = html("div", "output-problem", html("div", "", explainFailure(failure)));
      const report = button("output-action", REPORT_LABEL, () => saveReport(failure, project));
      if (failure.reason !== "download") block.append(report);
      display.append(block);
    }
    if (this.#writtenFiles.size > 0) display.append(settleWrittenFiles(this.#writtenFiles, project, this.#files));
    display.finish(outcome.kind === "exited" && outcome.status === 0);
    this.#display = undefined;
    batch(() => {
      this.progress.value = this.answerInput.value = undefined;
      this.state.value = { phase: "ended", outcome, wasIdle: this.#isIdle };
    });
  }
}
