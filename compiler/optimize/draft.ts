/**
 * A program between two stages of the optimizer.
 *
 * Invariant: a body is never changed once a stage has given it, and its calls name the functions as they were
 * elaborated. So a stage can tell by a body's identity that it has met it before.
 */
import type { Block, IrFunction, IrProgram } from "../ir/ir.ts";
import { referencesOf } from "../ir/references.ts";
import { bottomUp, type Component } from "./calls/call-graph.ts";
import { cloneBlocks } from "./edit/clone.ts";

export type Body = readonly Block[];

export interface Draft extends IrProgram {
  /** The functions that can be called other than by a `call`: exports, and those whose address is taken. */
  readonly entries: ReadonlySet<IrFunction>;
  readonly bodies: Map<IrFunction, Body>;
}

export function bodyIn({ bodies }: Draft, fn: IrFunction): Body {
  return bodies.get(fn) as Body;
}

/** Of the functions that are still called, callees first. */
export function componentsOf(draft: Draft): Component[] {
  return bottomUp(draft.entries, (fn) => referencesOf(bodyIn(draft, fn)).callees);
}

/** For passes, which change a function in place. */
export function workingCopy(fn: IrFunction, body: Body): IrFunction {
  return { ...fn, blocks: cloneBlocks(body) };
}

/** What one stage last made of each body. */
export class Stage<Result> {
  readonly #last = new WeakMap<Body, Result>();

  /** `stillHolds` says whether all else that the result rested on is as it was. */
  of(body: Body, stillHolds: (last: Result) => boolean, compute: () => Result): Result {
    const last = this.#last.get(body);
    if (last !== undefined && stillHolds(last)) return last;
    const result = compute();
    this.#last.set(body, result);
    return result;
  }
}

/** Remembers what depends on nothing but a body. */
export function perBody<Result>(compute: (body: Body) => Result): (body: Body) => Result {
  const stage = new Stage<Result>();
  return (body) =>
    stage.of(
      body,
      () => true,
      () => compute(body),
    );
}

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
