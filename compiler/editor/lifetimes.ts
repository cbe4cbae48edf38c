/** Reads copies, moves and destructors straight off the graph that `ownership` left. */

import { fieldsOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import { type FlowBlock, type FlowFunction, inputsOf, type Place } from "../flow/flow.ts";
import { positionAt } from "../source/locate.ts";
import type { LifetimeHint } from "./api.ts";
import type { Document } from "./document.ts";

interface Hint {
  readonly kind: LifetimeHint["kind"];
  readonly place: Place;
  readonly offset: number;
}

export function lifetimeHints({ analysis, session, file }: Document): LifetimeHint[] {
  const hints = analysis.functions
    .filter((flow) => flow.decl.span.file === file)
    .flatMap((flow) => flow.blocks.flatMap((block) => (isErrorPath(block) ? [] : hintsIn(flow, block))))
    .filter(({ place }) => !isTrivial(session, place.type) && place.variable.name !== "_")
    .sort((a, b) => a.offset - b.offset)
    .map(
      ({ kind, place, offset }): LifetimeHint => ({
        kind,
        name: nameOf(session, place),
        position: positionAt(file, offset),
      }),
    );
  // A `finally` block is in the graph once for each way out. Temporaries have no names to tell them apart.
  return [...new Map(hints.map((hint) => [JSON.stringify(hint), hint])).values()];
}

/** Every call that may raise has its own clean-up, which would bury the ordinary path. */
function isErrorPath(block: FlowBlock): boolean {
  const from = block.predecessors[0]?.terminator;
  return from?.kind === "invoke" && from.onError === block;
}

function hintsIn(flow: FlowFunction, block: FlowBlock): Hint[] {
  const hints: Hint[] = [];
  const from = block.predecessors[0]?.terminator;
  let lastUse =
    from?.kind === "invoke"
      ? from.span.end
      : block === flow.blocks[0]
        ? (flow.decl.syntax?.signature.argsEnd.end ?? 0)
        : block.span.start;
  for (const node of [...block.instructions, block.terminator]) {
    if (node.kind === "destroy") {
      hints.push({ kind: "destroy", place: node.place, offset: node.isImplicit ? lastUse : node.span.end });
      continue;
    }
    lastUse = node.span.end;
    if (node.kind === "copy") hints.push({ kind: "copy", place: node.source, offset: node.span.end });
    for (const operand of inputsOf(node)) {
      // A temporary is made for the place that takes it, so that is no move that a reader wrote.
      if (operand.kind !== "take" || operand.place.variable.name === "") continue;
      hints.push({
        kind: "move",
        place: operand.place,
        offset: node.kind === "move" ? node.span.end : operand.place.span.end,
      });
    }
  }
  return hints;
}

function nameOf(session: Session, { variable, pointee, path }: Place): string | undefined {
  if (variable.name === "" || pointee) return undefined;
  let { name, type } = variable;
  for (const step of path) {
    if (step.kind === "field" && type.kind === "struct") name += `.${fieldsOf(session, type.head)[step.index].name}`;
    type = step.type;
  }
  return name;
}
