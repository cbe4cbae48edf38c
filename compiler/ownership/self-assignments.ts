/** Makes `x = r[]` go through a temporary where `r` may point into `x`, which `flow` cannot tell for a view. */

import { isTrivial } from "../check/types/lifecycle.ts";
import { type Instruction, placeOfVariable } from "../flow/flow.ts";
import { loansOverlap } from "../model/origins.ts";
import { makeVariable } from "../model/variables.ts";
import type { Protection } from "./elements.ts";
import type { Loans } from "./loans.ts";

export function protectSelfAssignments(loans: Loans): Protection {
  const { callees, flow } = loans;
  let hasCopied = false;
  const protect = (node: Instruction): Instruction[] => {
    if (
      node.kind !== "copy" ||
      !node.source.pointee ||
      node.target.pointee ||
      isTrivial(callees.session, node.source.type)
    )
      return [node];
    const { span, source, target } = node;
    const targets = loans.whereIs(target);
    if (!loans.whereIs(source).some((loan) => !loan.isGuess && targets.some((other) => loansOverlap(loan, other))))
      return [node];
    hasCopied = true;
    const copy = placeOfVariable(makeVariable(flow.decl, "temporary", "", span, source.type));
    return [
      { ...node, target: copy },
      { kind: "move", span, target, source: copy },
    ];
  };
  const hasViews = !flow.decl.span.file.isLibrary && [...loans.views()].length > 0;
  for (const block of hasViews ? flow.blocks : []) block.instructions = block.instructions.flatMap(protect);
  return { problems: [], hasCopied };
}
