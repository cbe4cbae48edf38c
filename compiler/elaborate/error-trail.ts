/**
 * Lets an error that nothing catches name the user's lines that it came through. Paths without an error pay
 * nothing.
 */

import { projectType, runtimeFunction } from "../check/resolve/items.ts";
import { signatureOf } from "../check/session/queries.ts";
import { I32, VOID } from "../ir/types.ts";
import { stringValue } from "../model/constant.ts";
import { qualifiedName } from "../model/declarations.ts";
import { constant } from "../model/term.ts";
import { startOf } from "../source/locate.ts";
import type { Span } from "../source/source-file.ts";
import { type CallInput, callRuntime } from "./calls.ts";
import type { Frame } from "./frame.ts";
import { layoutOf } from "./layout.ts";
import { lineOf } from "./site.ts";
import { copyBits, type Located, type Memory, memoryAt, newSlot } from "./storage.ts";

export class ErrorTrail {
  /** The line and column at which the latest error arose. */
  #position: Memory | undefined;

  constructor(readonly frame: Frame) {}

  arise(span: Span): void {
    const { builder, world } = this.frame;
    if (span.file.isLibrary || !world.tracesErrors) return;
    this.#position ??= newSlot(this.frame, { size: 8, align: 4 });
    const position = [lineOf(this.frame, span, I32), builder.integer(I32, BigInt(startOf(span).column))];
    for (const [i, number] of position.entries()) builder.add("store", VOID, [this.#position.address, number], 4 * i);
  }

  /** Gives the error with this function's step added. */
  leave(error: Located): Located {
    const { frame } = this;
    const address = this.#position?.address;
    const { session } = frame.world;
    // Only the library's own `Error` has room for a trail.
    if (!address || error.type !== projectType(session, "error")) return error;
    const [, { type: nameType }, { type: int32 }] = signatureOf(
      session,
      runtimeFunction(session, "leaveFunction"),
    ).args;
    const decl = frame.instance.term.head;
    const traced = { type: error.type, storage: newSlot(frame, layoutOf(frame.world, error.type)) };
    copyBits(frame, traced.storage, error);
    const name = constant(nameType, stringValue(`${qualifiedName(decl)} (${decl.span.file.path}`));
    const position = [0, 4].map(
      (offset): CallInput => ({ type: int32, storage: memoryAt(address, offset), mode: "read" }),
    );
    callRuntime(frame, "leaveFunction", [{ ...traced, mode: "mutate" }, { mode: "constant", term: name }, ...position]);
    return traced;
  }
}
