import type { Diagnostic } from "../../../compiler/api.ts";
import type { SearchReport } from "../../../compiler/autotune/api.ts";
import type { Failure } from "../../../wasm-runtime/api.ts";
import type { TestResult } from "../../../wasm-runtime/testing/run-tests.ts";
import { html } from "../../output/dom.ts";
import type { OutputView } from "../../output/output-view.ts";
import { button, diagnosticElement, failureElement, type ProblemActions } from "../../output/problems.ts";

/** Where a run's results go: to the Output panel, or beneath a notebook's cells. */
export interface RunDisplay extends Pick<OutputView, "show" | "append"> {
  /** A search has ended. What was shown since the one before is its evaluator's. */
  onSearch?(report: SearchReport): void;
  /** The program has compiled, and starts. */
  onStart?(): void;
  reject(diagnostics: readonly Diagnostic[]): void;
  fail(failure: Failure): void;
  /** Comes last, and once, however the run ended. */
  finish(ranToTheEnd: boolean): void;
}

export function panelDisplay(output: OutputView, actions: ProblemActions): RunDisplay {
  return {
    show: output.show,
    append: output.append,
    reject(diagnostics): void {
      for (const found of diagnostics) output.append(diagnosticElement(found, actions));
      output.element.scrollTop = 0;
    },
    fail: (failure) => output.append(failureElement(failure, actions)),
    finish: output.flush,
  };
}

/** It follows what the test printed, and leads to its function. */
export function verdictElement({ test: { name, location }, passed }: TestResult, actions: ProblemActions): HTMLElement {
  const link = button("output-link", name, () => actions.onNavigate({ path: location.path, ...location.start }));
  return html(
    "div",
    passed ? "test-verdict" : "test-verdict failed",
    passed ? "✓ " : "✗ ",
    link,
    passed ? " passed" : " failed",
  );
}
