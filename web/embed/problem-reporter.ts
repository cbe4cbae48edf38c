import type { Diagnostic, Location, SourceFrame } from "../../compiler/api.ts";
import type { Failure } from "../../wasm-runtime/api.ts";
import type { Mark } from "../light-editor/painted-lines.ts";
import { diagnosticElement, failureElement, type ProblemActions, printedFrame } from "../output/problems.ts";
import { withFix } from "../project/edits.ts";
import { singleFileProject } from "../project/project.ts";
import type { ExampleProgram } from "./example-program.ts";
import { type Relocation, relocateDiagnostic, relocateFailure } from "./relocate.ts";
import type { RunnableExample } from "./running-loader.ts";

/** Words problems in the lines that the reader sees, and marks them in the example's editor. */
export class ProblemReporter {
  readonly #example: RunnableExample;
  readonly #program: ExampleProgram<RunnableExample>;
  /** The examples behind the names that stand where a file's path would. */
  readonly #named = new Map<string, RunnableExample>();
  readonly #actions: ProblemActions = {
    onNavigate: ({ path, line, column }) => this.#named.get(path)?.editor.reveal(line, column),
  };

  constructor(example: RunnableExample, program: ExampleProgram<RunnableExample>) {
    this.#example = example;
    this.#program = program;
  }

  /** Gives the diagnostics that concern the reader: another example's warnings do not. */
  mark(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const relocated = diagnostics.map((diagnostic) => relocateDiagnostic(diagnostic, this.#relocate));
    this.#setMarks(relocated);
    return relocated.filter(({ severity, location }) => severity === "error" || this.#isOwn(location));
  }

  reportDiagnostics(diagnostics: readonly Diagnostic[]): HTMLElement[] {
    const withFixes: ProblemActions = { ...this.#actions, onFix: (diagnostic) => this.#applyFix(diagnostic) };
    return this.mark(diagnostics).map((diagnostic) => {
      const places = [diagnostic, ...(diagnostic.fix?.edits ?? [])];
      const canFix = places.every(({ location }) => this.#isOwn(location));
      return diagnosticElement(diagnostic, canFix ? withFixes : this.#actions);
    });
  }

  reportFailure(failure: Failure): HTMLElement {
    const relocated = relocateFailure(failure, this.#relocate);
    const frame = relocated.frames.find((place) => this.#isOwn(place) && !place.isApproximate);
    if (frame) {
      const location = { path: frame.path, start: frame, end: { line: frame.line + 1, column: 1 } };
      this.#setMarks([{ severity: "error", message: failure.message, location }]);
    }
    return failureElement(relocated, this.#actions);
  }

  linkFrame(frame: SourceFrame): (Node | string)[] | undefined {
    const place = this.#relocate(frame.path, frame);
    return place && printedFrame({ ...frame, ...place }, this.#actions);
  }

  #applyFix(diagnostic: Diagnostic): void {
    const { editor } = this.#example;
    const entry = diagnostic.location.path;
    const fixed = withFix(singleFileProject(editor.text, { entry }), diagnostic)?.files[entry];
    if (typeof fixed === "string") editor.edit(fixed);
  }

  #setMarks(marks: readonly (Mark & { readonly location: Location })[]): void {
    this.#example.editor.setMarks(marks.filter(({ location }) => this.#isOwn(location)));
  }

  #isOwn({ path }: { readonly path: string }): boolean {
    return this.#named.get(path) === this.#example;
  }

  readonly #relocate: Relocation = (path, position) => {
    const origin = this.#program.originOf(path, position);
    if (origin === undefined) return undefined;
    const { example, line, column } = origin;
    if (origin.isHidden) return { path: "hidden lines", line: line + example.source.hiddenBefore.length, column };
    const isEarlierCell = example !== this.#example && !example.source.settings.has("file");
    const name = isEarlierCell ? `example ${this.#example.examplesSoFar().indexOf(example) + 1}` : path;
    this.#named.set(name, example);
    return { path: name, line, column };
  };
}
