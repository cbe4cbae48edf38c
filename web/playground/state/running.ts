import { batch, signal } from "@preact/signals";
import type { CompileResult } from "../../../compiler/api.ts";
import type { SearchReport } from "../../../compiler/autotune/api.ts";
import type { ProgressEvent } from "../../../wasm-runtime/api.ts";
import type { Engine, Job, JobEvent, JobOptions, JobOutcome } from "../../engine/engine.ts";
import { html } from "../../output/dom.ts";
import { createOutputView, type OutputView } from "../../output/output-view.ts";
import { button, diagnosticElement, failureElement, type ProblemActions, printedFrame } from "../../output/problems.ts";
import { hasFile, type Project } from "../../project/project.ts";
import type { Checking } from "./checking.ts";
import { explainFailure, REPORT_LABEL, saveReport } from "./failure-report.ts";
import type { FileActions } from "./file-actions.ts";
import { settleWrittenFiles } from "./written-files.ts";

export type RunState =
  { readonly phase: "idle" | "compiling" | "running" } | { readonly phase: "ended"; readonly outcome: JobOutcome };

export type RunSettings = Omit<JobOptions, "onEvent" | "onInput" | "onSearch">;

/** The run that the Output panel shows. Starting another ends it. */
export class Running {
  readonly output: OutputView = createOutputView((frame) =>
    this.project && hasFile(this.project, frame.path) ? printedFrame(frame, this.#problemActions) : undefined,
  );
  readonly state = signal<RunState>({ phase: "idle" });
  readonly searches = signal<readonly SearchReport[]>([]);
  readonly progress = signal<ProgressEvent | undefined>(undefined);
  /** Set while the program waits for a line. Giving it `undefined` ends the input. */
  readonly answerInput = signal<((line: string | undefined) => void) | undefined>(undefined);

  /** As it was when the run began. Places in `searches` refer to this text. */
  project: Project | undefined;

  readonly #engine: Engine;
  readonly #checking: Checking;
  readonly #files: FileActions;
  readonly #problemActions: ProblemActions;
  readonly #writtenFiles = new Map<string, Uint8Array<ArrayBuffer>>();
  #job: Job | undefined;

  constructor(engine: Engine, checking: Checking, files: FileActions) {
    this.#engine = engine;
    this.#checking = checking;
    this.#files = files;
    this.#problemActions = { onNavigate: files.navigate, onFix: files.applyFix };
  }

  get isActive(): boolean {
    return ["compiling", "running"].includes(this.state.value.phase);
  }

  /** `checked` is the mode that is in force, whether or not the project states it. */
  async start(project: Project, checked: boolean, settings: RunSettings): Promise<void> {
    this.reset();
    this.project = project;
    this.state.value = { phase: "compiling" };
    const job = this.#engine.run(
      { ...project, checked },
      {
        ...settings,
        onEvent: (event) => this.#job === job && this.#handle(event, project),
        onSearch: (report) => {
          this.searches.value = [...this.searches.value, report];
        },
        // Input that was given beforehand ends where it ends, like a redirected file.
        onInput: project.stdin === "" ? () => this.#askForLine() : undefined,
      },
    );
    this.#job = job;
    const outcome = await job.outcome;
    if (this.#job === job) this.#finish(outcome, project);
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
    this.#job = undefined;
    this.#writtenFiles.clear();
    this.output.clear();
    batch(() => {
      this.state.value = { phase: "idle" };
      this.searches.value = [];
      this.progress.value = this.answerInput.value = undefined;
    });
  }

  #handle(event: JobEvent, project: Project): Promise<void> | undefined {
    switch (event.kind) {
      case "compiled":
        this.#showCompiled(event.result, project);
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
        return this.output.show(event);
      default:
        return undefined;
    }
  }

  /** Warnings stay in the Problems panel, so that the output of a program that runs is all its own. */
  #showCompiled(result: CompileResult, project: Project): void {
    this.#checking.accept(project, result.diagnostics);
    if (result.program) {
      this.state.value = { phase: "running" };
      return;
    }
    for (const found of result.diagnostics) this.output.append(diagnosticElement(found, this.#problemActions));
    this.output.element.scrollTop = 0;
  }

  #askForLine(): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.answerInput.value = (line) => {
        this.answerInput.value = undefined;
        if (line !== undefined) this.output.show({ kind: "output", stream: "stdout", text: `${line}\n` });
        resolve(line === undefined ? undefined : `${line}\n`);
      };
    });
  }

  #finish(outcome: JobOutcome, project: Project): void {
    this.output.flush();
    if (outcome.kind === "failed") this.output.append(failureElement(outcome.failure, this.#problemActions));
    if (outcome.kind === "compiler-failed") {
      const { failure } = outcome;
      const block = html("div", "output-problem", html("div", "", explainFailure(failure)));
      const report = button("output-action", REPORT_LABEL, () => saveReport(failure, project));
      if (failure.reason !== "download") block.append(report);
      this.output.append(block);
    }
    if (this.#writtenFiles.size > 0) this.output.append(settleWrittenFiles(this.#writtenFiles, project, this.#files));
    batch(() => {
      this.progress.value = this.answerInput.value = undefined;
      this.state.value = { phase: "ended", outcome };
    });
  }
}
