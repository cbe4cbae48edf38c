/** Chooses the message for each fault of ownership. */

import type { Assuming } from "../check/session/context.ts";
import { can } from "../check/types/lifecycle.ts";
import type { Instruction } from "../flow/flow.ts";
import {
  emptyAtReturn,
  notCopyable,
  notImplicitlyCopyable,
  notMovable,
  partlyTransferred,
  useAfterTransfer,
  usedUninitialized,
} from "../messages/ownership.ts";
import type { Variable } from "../model/variables.ts";
import { isBorrowed } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import type { Access } from "./accesses.ts";
import type { State } from "./states.ts";

/** `name` is that of the variable or of its field, as in `pair.left`. */
export function usedWhileEmpty(
  variable: Variable,
  name: string,
  access: Access,
  state: State,
  hasFields: boolean,
): Problem {
  const transfer = state.takenBy?.span;
  if (access.kind === "destroy" && transfer) return partlyTransferred(transfer, variable, name);
  if (access.kind === "exit") return emptyAtReturn(access.span, variable, name, state.mayBeFull, transfer);
  if (transfer) return useAfterTransfer(access.span, name, state.mayBeFull, transfer);
  return usedUninitialized(access.span, variable, name, state.mayBeFull, hasFields);
}

export function cannotRelocate(
  context: Assuming,
  { kind, source, span }: Instruction & { kind: "copy" | "move" },
): Problem {
  if (kind === "move") return notMovable(span, source.type);
  const canTransfer =
    can(context, source.type, "move") && !source.pointee && !isBorrowed(source.variable) && source.variable.name !== "";
  if (can(context, source.type, "copy")) return notImplicitlyCopyable(span, source.type, canTransfer);
  return notCopyable(span, source.type, canTransfer);
}
