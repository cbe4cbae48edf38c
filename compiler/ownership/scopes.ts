/** Finds the variables that a pointer of any origin keeps alive, and how far. */

import { isTrivial } from "../check/types/lifecycle.ts";
import { inputsOf, isPlaceInput, nodesOf, targetOf } from "../flow/flow.ts";
import type { Variable, VariableRole } from "../model/variables.ts";
import { type Span, startsWithin } from "../source/source-file.ts";
import { type SyntaxNode, walk } from "../syntax/walk.ts";
import type { Loans } from "./loans.ts";

const DISCARD = "_";
const OWNING_ROLES: readonly VariableRole[] = ["let", "var", "own", "dismantle"];
const COMPOUND_STATEMENTS: readonly string[] = ["if", "for", "while", "try", "with", "match"];

/**
 * Each value that the function owns by name, with the innermost compound statement that declares it, if any.
 * One that borrows from a value with a lifetime is left out, as it might then outlast that value. So is one that
 * the program discards.
 */
export function scopesOfVariables(loans: Loans): Map<Variable, Span | undefined> {
  const { session } = loans.callees;
  const { decl, args, blocks } = loans.flow;
  const statements: Span[] = [];
  const discards: Span[] = [];
  walk(decl.syntax ? [decl.syntax] : [], (node) => {
    if (COMPOUND_STATEMENTS.includes(node.kind)) statements.push(node.span);
    if (givesUpVariable(node)) discards.push(node.span);
  });
  const nodes = blocks.flatMap(nodesOf);
  const places = nodes
    .flatMap(inputsOf)
    .filter(isPlaceInput)
    .map(({ place }) => place);
  const givenUp = new Set(
    places
      .filter(({ span }) => discards.some((discard) => startsWithin(span, discard)))
      .map(({ variable }) => variable),
  );
  const isKept = (variable: Variable): boolean =>
    variable.owner === decl &&
    !variable.isTopLevel &&
    variable.name !== DISCARD &&
    !givenUp.has(variable) &&
    OWNING_ROLES.includes(variable.role) &&
    !isTrivial(session, variable.type) &&
    loans.allOf(variable).every(({ variable: lender }) => lender === variable || isTrivial(session, lender.type));
  const assigned = nodes.flatMap((node) => targetOf(node)?.variable ?? []);
  return new Map(
    [...new Set([...args, ...assigned])]
      .filter(isKept)
      .map((variable) => [variable, statements.findLast((statement) => startsWithin(variable.span, statement))]),
  );
}

/** `_ = name^` */
function givesUpVariable(node: SyntaxNode): boolean {
  if (node.kind !== "assign" || node.value?.kind !== "transfer") return false;
  const [target] = node.targets;
  return target.kind === "name" && target.name === DISCARD && node.value.operand.kind === "name";
}
