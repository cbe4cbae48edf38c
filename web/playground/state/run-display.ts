import type { Diagnostic } from "../../../compiler/api.ts";
import type { SearchReport } from "../../../compiler/autotune/api.ts";
import type { Failure } from "../../../wasm-runtime/api.ts";
import type { OutputView } from "../../output/output-view.ts";
import { diagnosticElement, failureElement, type ProblemActions } from "../../output/problems.ts";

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
