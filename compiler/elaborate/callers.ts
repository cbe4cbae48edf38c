/**
 * Lets an `@always_inline` function learn where it was called.
 *
 * A body that asks takes each caller's place as further arguments, so one instance serves every call. Calls that
 * cannot pass them, through a pointer or from within the body itself, give an unknown place.
 */

import { projectType } from "../check/resolve/items.ts";
import { type Block, type IrFunction, makeValue, type Value } from "../ir/ir.ts";
import { I64 } from "../ir/types.ts";
import { callerOutOfSight } from "../messages/instantiation.ts";
import { stringValue } from "../model/constant.ts";
import { startOf } from "../source/locate.ts";
import type { Span } from "../source/source-file.ts";
import { literalValues } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import type { Instance } from "./instances.ts";
import { lineOf, type Site, writeFunction } from "./site.ts";
import type { World } from "./world.ts";

export interface CallPlace {
  readonly line: Value;
  readonly column: Value;
  /** The scalars of a string literal. */
  readonly file: readonly Value[];
}

/** The form of an instance that takes the places of `count` callers, nearest first, after its other arguments. */
export interface Placed {
  readonly fn: IrFunction;
  readonly count: number;
}

export class Callers {
  /** Of the call that is being written. */
  current: Span | undefined;
  readonly #received: CallPlace[] = [];

  constructor(
    readonly site: Site,
    readonly instance: Instance,
  ) {}

  /** Depth 1 is where this function was called, and 2 where its caller was. */
  at(depth: number): CallPlace {
    if (depth === 0) return placeOf(this.site, this.current);
    if (!this.instance.seesCaller) throw new ElaborationError(callerOutOfSight(this.instance.term.head));
    const receive = ({ type }: Value): Value => makeValue("param", type, [], undefined);
    while (this.#received.length < depth) {
      const { line, column, file } = placeOf(this.site, undefined);
      this.#received.push({ line: receive(line), column: receive(column), file: file.map(receive) });
    }
    return this.#received[depth - 1];
  }

  /** Gives the instance's blocks. If the body asked for places, they only call it, with unknown ones. */
  finish(world: World, [entry, ...rest]: Block[]): Block[] {
    const { instance } = this;
    if (this.#received.length === 0) return [entry, ...rest];
    const params = [...entry.params, ...this.#received.flatMap(scalarsOf)];
    const fn = { ...instance.fn, params: params.map(({ type }) => type), blocks: [{ ...entry, params }, ...rest] };
    const placed = { fn, count: this.#received.length };
    instance.placed = placed;
    world.shared.instanceOf.set(fn, instance);
    return writeFunction(world, fn.name, instance.fn.params, fn.results, (site) => {
      const values = site.builder.call(fn, [...site.builder.params, ...placesFor(site, placed)]);
      site.builder.end({ kind: "return", values });
    }).blocks;
  }
}

export function placesFor(site: Site, { count }: Placed): Value[] {
  return Array.from({ length: count }, (_, depth) => scalarsOf(callPlaceAt(site, depth))).flat();
}

export function callPlaceAt(site: Site, depth: number): CallPlace {
  return site.callers?.at(depth) ?? placeOf(site, undefined);
}

function placeOf(site: Site, span: Span | undefined): CallPlace {
  const text = stringValue(span?.file.path ?? "<unknown location>");
  return {
    line: span ? lineOf(site, span, I64) : site.builder.zero(I64),
    column: site.builder.integer(I64, BigInt(span ? startOf(span).column : 0)),
    file: literalValues(site, text, projectType(site.world.session, "stringLiteral")),
  };
}

function scalarsOf({ line, column, file }: CallPlace): Value[] {
  return [line, column, ...file];
}
