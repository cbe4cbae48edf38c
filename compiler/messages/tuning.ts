/** Forks and searches. */

import { LIMITS } from "../limits.ts";
import type { Term, TermOf } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { error, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { type Failure, failure } from "./forms.ts";
import { spell } from "./spelling.ts";

export function forkWithoutOptions(span: Span, intrinsic: string): Problem {
  return error("invalid-call", span, `'${intrinsic}' needs the values to choose among, written out`);
}

export function noAdaptiveOverload(span: Span, name: string): Problem {
  return error("invalid-parameters", span, `no overload of '${name}' takes these parameters`);
}

export function notTunedYet(): Failure {
  return failure("unavailable", "this is chosen by autotuning");
}

export function searchAmongClosures(type: Term): Failure {
  return failure(
    "invalid-search",
    `'search' chooses among functions that capture nothing, not values of '${spell(type)}'`,
  );
}

export function tooManyCandidates(): Failure {
  return failure("limit", `this search is past the limit of ${LIMITS.autotuneCandidates} candidates`, [
    "the forks of a function and of its callees multiply",
  ]);
}

export function everyFunctionRuledOut(failures: readonly Failure[]): Failure {
  const reasons = failures.flatMap(({ message, notes }, i) =>
    (notes.length > 0 ? notes : [message]).map((reason) => `function ${i + 1}: ${reason}`),
  );
  return failure("no-valid-candidate", "every candidate of this search is ruled out", reasons);
}

export function candidateNotAFunction(term: Term): Failure {
  return failure("invalid-search", `'${spell(term)}' is not a function`);
}

export function evaluatorNotAFunction(): Failure {
  return failure("invalid-search", "the evaluator must be a function");
}

export function searchUsesTopLevelVariable(variable: Variable): Failure {
  return failure(
    "invalid-search",
    `this search uses '${variable.name}', which has no value until the top-level statements run`,
    ["a search runs while the program is compiled; make it an 'alias'"],
  );
}

export function tooManyAttempts(): Failure {
  return failure("limit", `autotuning is past the limit of ${LIMITS.autotuneAttempts} combinations tried`);
}

export function searchNeedsItself(): Failure {
  return failure("invalid-search", "this search needs its own result");
}

export function searchWithoutHost(): Failure {
  return failure(
    "unsupported",
    "'search' runs its evaluator while compiling, so it needs the compiler's 'tuning' option",
  );
}

export function evaluatorFailed(evaluator: Term, output: string): Failure {
  const [reason, ...details] = output.trimEnd().split("\n");
  return failure("evaluator-failed", `the evaluator '${spell(evaluator)}' failed: ${reason}`, details);
}

export function winnerOutOfRange(evaluator: Term, index: number, count: number): Failure {
  return failure(
    "evaluator-failed",
    `the evaluator '${spell(evaluator)}' returned the index ${index}, which is out of range for ${count} candidates`,
  );
}

/** One option of a fork, and the alias that receives it. */
export interface TuningChoice {
  readonly fork: TermOf<"fork">;
  readonly index: number;
  readonly alias: string | undefined;
}

function describeChoice({ fork, index, alias }: TuningChoice): string {
  const option = spell(fork.args[1 + index]);
  return fork.head.isAdaptive ? `overload ${index + 1} of ${option}` : `${alias ?? "the choice"} = ${option}`;
}

const MOST_REASONS = 16;

export function everyChoiceRuledOut(
  failures: readonly { choices: readonly TuningChoice[]; error: Failure }[],
): Failure {
  const [first] = failures;
  const reasons = failures
    .slice(0, MOST_REASONS)
    .map(({ choices, error }) => `with ${choices.map(describeChoice).join(", ") || "any choice"}: ${error.message}`);
  if (failures.length > MOST_REASONS) reasons.push(`and ${failures.length - MOST_REASONS} more`);
  return failure(
    "no-valid-candidate",
    `every candidate is ruled out, the first because of this: ${first.error.message}`,
    reasons,
  );
}
