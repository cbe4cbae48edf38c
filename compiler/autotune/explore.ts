/**
 * Finds every combination of choices under which some code can be instantiated.
 *
 * Each attempt elaborates in a world of its own, so no instance ever has to be undone. A failed
 * constraint sends the search back to the latest fork that had a part in it, past any that did not.
 */
import { ElaborationError } from "../elaborate/failure.ts";
import { createWorld, type Tuner, type World } from "../elaborate/world.ts";
import { LIMITS } from "../limits.ts";
import { everyChoiceRuledOut, type TuningChoice, tooManyAttempts } from "../messages/tuning.ts";
import type { TermOf } from "../model/term.ts";

export interface Decision {
  readonly fork: TermOf<"fork">;
  index: number;
  /** The keys of the instantiations that were in progress when it was made, outermost first. */
  readonly within: readonly number[];
  /** The earlier decisions that its failed options also depended on. */
  readonly conflicts: Set<Decision>;
}

export interface Variant<Result> {
  readonly world: World;
  readonly result: Result;
  readonly choices: readonly { readonly fork: TermOf<"fork">; readonly index: number }[];
}

/** The first attempt uses `first`, which may already hold work that involves no fork. Throws if none is valid. */
export function* explore<Result>(
  first: World,
  search: Tuner["search"],
  attempt: (world: World) => Result,
): Generator<Variant<Result>> {
  const decisions: Decision[] = [];
  const hopeless = new Set<string>();
  const failures: { choices: readonly TuningChoice[]; error: ElaborationError }[] = [];
  let hasSucceeded = false;
  for (let attempts = 0; ; attempts++) {
    if (attempts > LIMITS.autotuneAttempts) {
      throw new ElaborationError(tooManyAttempts(), failures[0]?.error.frames);
    }
    const world = attempts === 0 ? first : createWorld(first.session, first.shared, first.tracesErrors);
    world.tuner = { search, choose: (fork) => decide(decisions, hopeless, fork, world) };
    let blamed: Decision[];
    try {
      const result = attempt(world);
      hasSucceeded = true;
      yield { world, result, choices: decisions.map(({ fork, index }) => ({ fork, index })) };
      blamed = [...decisions];
      for (const decision of decisions) decision.conflicts.add(decision);
    } catch (error) {
      if (!(error instanceof ElaborationError) || error.code !== "constraint-failed") throw error;
      const chain = new Set(error.frames.map((frame) => frame.instance));
      blamed = decisions.filter(
        (decision) => decision.fork.head.isGlobal || scopesOf(decision).some((key) => chain.has(key)),
      );
      if (blamed.length === 0 && failures.length === 0) throw error;
      failures.push({ choices: blamed.map(choiceOf), error });
    }
    if (!advance(decisions, hopeless, new Set(blamed))) break;
  }
  if (!hasSucceeded) throw new ElaborationError(everyChoiceRuledOut(failures), failures[0].error.frames);
}

function optionCount(fork: TermOf<"fork">): number {
  return fork.args.length - 1;
}

function nextOption(hopeless: ReadonlySet<string>, fork: TermOf<"fork">, from: number): number | undefined {
  for (let index = from; index < optionCount(fork); index++) if (!hopeless.has(`${index} ${fork.key}`)) return index;
  return undefined;
}

function decide(decisions: Decision[], hopeless: ReadonlySet<string>, fork: TermOf<"fork">, world: World): number {
  const known = decisions.find((decision) => decision.fork.key === fork.key);
  if (known) return known.index;
  const index = nextOption(hopeless, fork, 0) ?? 0;
  decisions.push({ fork, index, within: [...world.inProgress], conflicts: new Set() });
  return index;
}

/** The instantiations whose success the decision bears on, the one that it belongs to last. */
function scopesOf({ fork, index, within }: Decision): readonly number[] {
  return fork.head.isAdaptive ? [fork.args[1 + index].key] : within;
}

/** Moves to the next combination that the blamed decisions do not rule out. False when there is none. */
function advance(decisions: Decision[], hopeless: Set<string>, blamed: Set<Decision>): boolean {
  for (let latest = decisions.at(-1); latest; latest = decisions.at(-1)) {
    if (blamed.delete(latest)) {
      // An option that fails whatever else its own instantiation chose will fail in every world.
      const scope = scopesOf(latest).at(-1) ?? 0;
      const hasPeers = [...blamed].some((other) => other.fork.head.isGlobal || other.within.includes(scope));
      // A decision that has been part of a success lists itself as a conflict.
      if (!hasPeers && !latest.conflicts.has(latest) && !latest.fork.head.isGlobal)
        hopeless.add(`${latest.index} ${latest.fork.key}`);
      for (const other of blamed) latest.conflicts.add(other);
      const next = nextOption(hopeless, latest.fork, latest.index + 1);
      if (next !== undefined) {
        latest.index = next;
        return true;
      }
      for (const other of latest.conflicts) if (other !== latest) blamed.add(other);
    }
    decisions.pop();
  }
  return false;
}

function choiceOf({ fork, index }: Decision): TuningChoice {
  return { fork, index, alias: aliasNameOf(fork) };
}

/** Read from the source, as `alias name = autotune(…)` or `autotune_fork[… -> name]`. */
export function aliasNameOf({ head: { span } }: TermOf<"fork">): string | undefined {
  const { text } = span.file;
  const before = text.slice(text.lastIndexOf("\n", span.start) + 1, span.start);
  return (/->\s*(\w+)/.exec(text.slice(span.start, span.end)) ?? /alias\s+(\w+)[^=]*=\s*$/.exec(before))?.[1];
}
