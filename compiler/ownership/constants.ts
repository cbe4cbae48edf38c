/** Gives a callee its own copy of a constant that it would change, as a loop over a borrowed list can. */

import { signatureOf } from "../check/session/queries.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import type { Call, Instruction } from "../flow/flow.ts";
import { callOf, nodesOf, placeOfVariable } from "../flow/flow.ts";
import { makeVariable } from "../model/variables.ts";
import { calleeDeclOf } from "./callees.ts";
import type { Loans } from "./loans.ts";

/** Gives whether it made any copy. */
export function protectConstants(loans: Loans): boolean {
  if (loans.flow.decl.span.file.isLibrary) return false;
  let hasCopied = false;
  for (const block of loans.flow.blocks) {
    for (const node of nodesOf(block)) {
      const call = callOf(node);
      const copies = call?.args.some(({ kind }) => kind === "constant") ? copiesFor(loans, call) : [];
      if (copies.length === 0) continue;
      block.instructions = block.instructions.toSpliced(nodesOf(block).indexOf(node), 0, ...copies);
      hasCopied = true;
    }
  }
  return hasCopied;
}

function copiesFor({ callees, flow }: Loans, call: Call): Instruction[] {
  const { session } = callees;
  const { span } = call;
  const decl = calleeDeclOf(call);
  if (decl?.span.file.isLibrary || call.resultRefers) return [];
  return call.args.flatMap((arg, i): Instruction[] => {
    if (arg.kind !== "constant" || arg.type.kind !== "struct" || isTrivial(session, arg.type)) return [];
    if (decl) {
      const formal = signatureOf(session, decl).args[i]?.variable;
      if (
        !callees
          .summaryOf(decl, flow)
          .changes()
          ?.some(({ variable }) => variable === formal)
      )
        return [];
    }
    const target = placeOfVariable(makeVariable(flow.decl, "temporary", "", span, arg.type));
    call.args[i] = { kind: "read", place: target };
    return [{ kind: "constant", span, target, term: arg.term }];
  });
}
