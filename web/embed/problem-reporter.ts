import type { Diagnostic, Excerpt, Location, SourceFrame } from "../../compiler/api.ts";
import type { Failure } from "../../wasm-runtime/api.ts";
import type { Mark } from "../light-editor/painted-lines.ts";
import { diagnosticElement, failureElement, type Place, type ProblemActions } from "../output/problems.ts";
import type { ExampleProgram, Origin } from "./example-program.ts";
import type { RunnableExample } from "./running-loader.ts";

/** Restates problems in the lines that the reader sees, and marks them in the example's editor. */
export class ProblemReporter {
  readonly #example: RunnableExample;
  readonly #program: ExampleProgram<RunnableExample>;
  /** The examples behind the names that stand where a file's path would. */
  readonly #named = new Map<string, RunnableExample>();
  readonly #actions: ProblemActions = {
    onNavigate: ({ path, line, column }: Place) => this.#named.get(path)?.editor.reveal(line, column),
  };

  constructor(example: RunnableExample, program: ExampleProgram<RunnableExample>) {
    this.#example = example;
    this.#program = program;
  }

  /** Gives the diagnostics that concern the reader: another example's warnings do not. */
  mark(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const restated = diagnostics.map((diagnostic) => ({
      ...diagnostic,
      location: this.#restateExcerpt(diagnostic.location),
      related: diagnostic.related.map((other) => ({ ...other, location: this.#restateExcerpt(other.location) })),
    }));
    this.#setMarks(restated);
    return restated.filter(({ severity, location }) => severity === "error" || this.#isOwn(location));
  }

  reportDiagnostics(diagnostics: readonly Diagnostic[]): HTMLElement[] {
    return this.mark(diagnostics).map((diagnostic) => diagnosticElement(diagnostic, this.#actions));
  }

  reportFailure(failure: Failure): HTMLElement {
    const frames = this.#restateFrames(failure.frames);
    const related = failure.related?.map((other) => ({ ...other, frames: this.#restateFrames(other.frames) }));
    this.#setMarks(
      frames.slice(0, 1).map(({ path, line, column }) => ({
        severity: "error",
        message: failure.message,
        location: { path, start: { line, column }, end: { line: line + 1, column: 1 } },
      })),
    );
    return failureElement({ ...failure, frames, related }, this.#actions);
  }

  #setMarks(marks: readonly (Mark & { readonly location: Location })[]): void {
    this.#example.editor.setMarks(marks.filter(({ location }) => this.#isOwn(location)));
  }

  #isOwn({ path }: Location): boolean {
    return this.#named.get(path) === this.#example;
  }

  #restateExcerpt(excerpt: Excerpt): Excerpt {
    const origin = this.#program.originOf(excerpt.path, excerpt.start);
    if (origin === undefined) return excerpt;
    const { line, column } = origin;
    const [lineShift, columnShift] = [excerpt.start.line - line, excerpt.start.column - column];
    return {
      path: this.#nameOf(origin, excerpt.path),
      start: origin.isHidden ? excerpt.start : { line, column },
      end: origin.isHidden
        ? excerpt.end
        : { line: excerpt.end.line - lineShift, column: excerpt.end.column - columnShift },
      lineText: excerpt.lineText.slice(columnShift),
    };
  }

  #restateFrames(frames: readonly SourceFrame[]): SourceFrame[] {
    return frames.map((frame) => {
      const origin = this.#program.originOf(frame.path, frame);
      if (origin === undefined) return frame;
      const { line, column } = origin.isHidden ? frame : origin;
      return { ...frame, path: this.#nameOf(origin, frame.path), line, column };
    });
  }

  #nameOf({ example, isHidden }: Origin<RunnableExample>, path: string): string {
    if (isHidden) return "hidden set-up";
    const isEarlierCell = example !== this.#example && !example.source.settings.has("file");
    const name = isEarlierCell ? `example ${this.#example.examplesSoFar().indexOf(example) + 1}` : path;
    this.#named.set(name, example);
    return name;
  }
}
