/**
 * Keeps a call from giving its callee one container under two names, where the callee holds an element under one and
 * changes the container under the other.
 *
 * Expects: a function straight from `flow`. An argument that the callee only reads is copied, if the callee cannot
 * tell. For any other, there is an error.
 */

import { signatureOf } from "../check/session/queries.ts";
import { isTrivial, isView } from "../check/types/lifecycle.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import type { Call, FlowBlock, FlowNode, Place, PlaceInput } from "../flow/flow.ts";
import { callOf, isPlaceInput, nodesOf, placeOfVariable } from "../flow/flow.ts";
import { elementMovedWhileHeld, emptyUnderOtherName } from "../messages/references.ts";
import { USER } from "../model/intern.ts";
import { loansOverlap } from "../model/origins.ts";
import { makeVariable } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { calleeDeclOf } from "./callees.ts";
import { concernsGlobals, invalidates, originsGivenBy } from "./changes.ts";
import type { Protection } from "./elements.ts";
import { type HoldAtCall, holdsAt, isChange } from "./holds.ts";
import { argumentsOf } from "./indirect-calls.ts";
import type { Loans } from "./loans.ts";

export function protectAliases(loans: Loans): Protection {
  const problems: Problem[] = [];
  const copies: [FlowBlock, FlowNode, PlaceInput][] = [];
  const hasGlobals = concernsGlobals(loans);
  for (const block of loans.flow.decl.span.file.isLibrary ? [] : loans.flow.blocks) {
    for (const node of nodesOf(block)) {
      const call = callOf(node);
      if (!call || !mayGiveTwoNames(loans, call, hasGlobals)) continue;
      const broken = holdsAt(loans, call).filter(
        ({ element, across }) => isChange(across) && invalidates(across, element),
      );
      const remedies = broken.map((hold) => argumentToCopy(loans, call, hold));
      const fatal = broken[remedies.indexOf(undefined)];
      const describe = fatal?.isVacancy ? emptyUnderOtherName : elementMovedWhileHeld;
      if (fatal) problems.push(describe(call.span, fatal.callee, fatal.element.variable, fatal));
      else for (const arg of new Set(remedies)) if (arg) copies.push([block, node, arg]);
    }
  }
  for (const [block, node, arg] of copies) {
    const { place: source } = arg;
    const { span, type } = source;
    const target = placeOfVariable(makeVariable(loans.flow.decl, "temporary", "", span, type));
    const position = nodesOf(block).indexOf(node);
    block.instructions = block.instructions.toSpliced(position, 0, {
      kind: "copy",
      span,
      target,
      source,
      isExplicit: true,
    });
    arg.place = target;
  }
  return { problems, hasCopied: copies.length > 0 };
}

/** What the call alone shows. Few pass this, so few callees are looked into. */
function mayGiveTwoNames(loans: Loans, call: Call, hasGlobals: boolean): boolean {
  const { session } = loans.callees;
  const { callee } = call;
  const places = call.args.filter(isPlaceInput).map(({ place }) => place);
  if (closuresUsedBy(call).length > 0 || places.some((place) => loans.closuresIn(place).length > 0)) return true;
  const isOfLibrary = calleeDeclOf(call)?.span.file.isLibrary === true;
  const isGivenFunction = places.some(({ type }) => type.kind === "functionType");
  if (isOfLibrary && callee.kind === "constant" && !(callee.term.flags & USER) && !isGivenFunction) return false;
  if (hasGlobals || isOfLibrary) return hasGlobals;
  const origins = originsGivenBy(loans, call);
  const isPlainOnce = ({ variable, pointee }: Place, i: number): boolean =>
    !pointee && loans.allOf(variable).length === 0 && places.findIndex((other) => other.variable === variable) === i;
  if (origins.length === 0 && places.every(isPlainOnce)) return false;
  const reached = [
    ...origins,
    ...places.flatMap((place) => {
      const wholes = isTrivial(session, place.type) && !isView(session, place.type) ? [] : loans.whereIs(place);
      return isView(session, place.type) ? wholes.flatMap(({ variable }) => loans.of(variable)) : wholes;
    }),
  ];
  return reached.some((loan, i) => reached.some((other, j) => j < i && loansOverlap(loan, other)));
}

function argumentToCopy(loans: Loans, call: Call, { callee, holder, seesChange }: HoldAtCall): PlaceInput | undefined {
  const { session } = loans.callees;
  const arg = argumentsOf(call)[signatureOf(session, callee).args.findIndex(({ variable }) => variable === holder)];
  if (arg?.kind !== "read" || call.resultRefers || seesChange()) return undefined;
  const { type } = arg.place;
  const isChanged = loans
    .summaryOf(callee)
    .changes()
    ?.some(({ variable }) => variable === holder);
  const mayBeLent = loans
    .summaryOf(callee)
    .loans()
    ?.lentArguments()
    .some(({ index }) => argumentsOf(call)[index] === arg);
  return !isChanged && !mayBeLent && !isView(session, type) && loans.canCopy(type) ? arg : undefined;
}
