/**
 * The optimizer: concrete IR in, faster concrete IR out.
 *
 * Invariant: the input is not changed, and the output prints, fails and rounds exactly as the input would. A stage
 * reuses what it made of a body only where it would make the same again.
 */
import type { IrFunction, IrProgram } from "../ir/ir.ts";
import { reachOf } from "../ir/references.ts";
import { Assembler } from "./calls/assemble.ts";
import { prepare } from "./calls/prepare.ts";
import { trimSignatures } from "./calls/signatures.ts";
import { inlineSingleCalls, specializeForCalls } from "./calls/specialize.ts";
import { type Body, bodyIn, componentsOf, type Draft, Stage, sameItems, workingCopy } from "./draft.ts";
import { CallCounts, type Outlined, outlineLongLoops } from "./loops/tier-up.ts";
import { Aliasing } from "./memory/aliasing.ts";
import { analyzeMemory, type MemoryFacts, originalPointers } from "./memory/facts.ts";
import { finish } from "./pipeline.ts";

export class Optimizer {
  readonly #assembler = new Assembler();

  /** The result is good until the next call, which may give its functions other bodies. */
  optimize(program: IrProgram): IrProgram {
    const { functions, entries } = reachOf(program, (fn) => prepare(fn).body);
    const bodies = new Map(functions.map((fn) => [fn, prepare(fn).body]));
    const draft: Draft = { exports: program.exports, entries, bodies };
    inlineSingleCalls(draft);
    specializeForCalls(draft);
    finishAll(draft);
    return this.#assembler.assemble(draft, trimSignatures(draft));
  }
}

interface Finished extends Outlined {
  readonly body: Body;
  readonly entries: number;
  /** Undefined where no pass asked. */
  readonly facts: MemoryFacts["key"] | undefined;
}

const finishing = new Stage<Finished>();

/** Callers go first, so that it is known how often each function is called. */
function finishAll(draft: Draft): void {
  const components = componentsOf(draft);
  const factsOf = analyzeMemory(draft, components);
  const counts = new CallCounts(draft);
  for (const { functions, recursive } of components.toReversed()) {
    for (const fn of functions) {
      const [body, entries] = [bodyIn(draft, fn), counts.of(fn, recursive)];
      const finished = finishing.of(
        body,
        (last) => last.entries === entries && (!last.facts || sameItems(last.facts, factsOf(body).key)),
        () => finishCopy(fn, body, entries, factsOf),
      );
      counts.add(finished, entries);
      draft.bodies.set(fn, finished.body);
      for (const loop of finished.loops) draft.bodies.set(loop, loop.blocks);
    }
  }
}

function finishCopy(fn: IrFunction, body: Body, entries: number, factsOf: (body: Body) => MemoryFacts): Finished {
  const copy = workingCopy(fn, body);
  const originals = originalPointers(body, copy.blocks);
  let facts: MemoryFacts | undefined;
  finish(copy, (current) => {
    facts ??= factsOf(body);
    return new Aliasing(current, facts, originals);
  });
  const outlined = outlineLongLoops(copy, entries);
  return { ...outlined, body: copy.blocks, entries, facts: facts?.key };
}
