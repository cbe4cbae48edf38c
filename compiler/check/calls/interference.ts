/**
 * Keeps the arguments of a call from spoiling each other.
 *
 * An element of a container is reached by its address, or through a copy that is written back. Neither survives a
 * change to the container, whether a later argument makes it or the call itself. So such an element is read early,
 * reached late, or copied in and assigned back, whichever keeps the meaning.
 */

import { CLOSURE, USER } from "../../model/intern.ts";
import type { Loan } from "../../model/origins.ts";
import { INTERIOR, loansIn, loansOverlap, startsWith, UNTRACKED } from "../../model/origins.ts";
import type { Convention } from "../../model/signatures.ts";
import { UNBOUND } from "../../model/term.ts";
import type { Expression, ExpressionOf, PassedArgument, Statement } from "../../model/typed-tree.ts";
import { isPlace, someNode, variableAt } from "../../model/typed-tree.ts";
import { isBorrowed } from "../../model/variables.ts";
import type { Context } from "../session/context.ts";
import { can, isTrivial, isView } from "../types/lifecycle.ts";
import { accessorOf, readThrough } from "./accessors.ts";
import { verifyExclusivity } from "./exclusivity.ts";
import { isExpression } from "./operand.ts";
import { originOf } from "./place-origins.ts";
import { assignTo, mutableArgument } from "./places.ts";
import { evaluateOnce, explicitCopy, hold, release } from "./temporaries.ts";

export interface Arrangement {
  readonly before: Statement[];
  readonly args: PassedArgument[];
  readonly order: readonly number[] | undefined;
}

/** `resultRefers` is set where the result may point into an argument, which a copy then cannot stand in for. */
export function arrangeArguments(
  context: Context,
  given: readonly PassedArgument[],
  order: readonly number[],
  hasReceiver: boolean,
  resultRefers: boolean,
): Arrangement {
  const before: Statement[] = [];
  const args = [...given];
  verifyExclusivity(context, given);
  const changesOrder = order.some((index, position) => index !== position);
  if (given.every(isHarmless)) return { before, args, order: changesOrder ? order : undefined };
  const mayCopy = ({ value, convention }: PassedArgument): boolean =>
    convention === "read" && !resultRefers && can(context, value.type, "copy");
  const copyIfWaiting: number[] = [];
  let mustWait = false;
  for (const [position, i] of given.length > 1 ? order.entries() : []) {
    const { value, convention } = given[i];
    const isReadAtOnce =
      convention === "own" || (convention === "read" && (!isPlace(value) || isTrivial(context.session, value.type)));
    const elements = isReadAtOnce ? [] : elementsReached(value);
    if (elements.length === 0) continue;
    const isChangedLater = order.slice(position + 1).some((later) => mayChange(context, given[later].value, elements));
    if (!mayCopy(given[i])) mustWait ||= isChangedLater;
    else if (changesContainerOf(given, i)) args[i] = { value: explicitCopy(value), convention };
    else if (isChangedLater) copyIfWaiting.push(i);
  }
  // Otherwise `ownership` copies them, which knows better whether there is need.
  for (const i of mustWait ? copyIfWaiting : []) args[i] = { ...args[i], value: explicitCopy(args[i].value) };
  if (mustWait)
    for (const i of order) args[i] = { ...args[i], value: settled(context, args[i].value, before, args[i].convention) };
  for (const [i, { value, convention }] of args.entries()) {
    if (convention !== "mutate") continue;
    const place = mutableArgument(context, value, hasReceiver && i === 0);
    const isWrittenBackInSteps =
      place.kind === "writeBack" && (place.after.length > 1 || place.place.kind !== "variable");
    const isAtRisk = changesContainerOf(given, i) || (isWrittenBackInSteps && sharesContainer(given, i));
    args[i] = {
      value: isAtRisk && can(context, value.type, "copy") ? assignedBack(context, value) : place,
      convention,
    };
  }
  return { before, args, order: changesOrder ? order : undefined };
}

/** It is neither changed nor an element. */
function isHarmless({ value, convention }: PassedArgument): boolean {
  return (
    convention !== "mutate" &&
    (convention === "own" || value.kind === "variable" || (convention === "read" && !isPlace(value)))
  );
}

/** The variables and their parts that a place or an accessor's value belongs to. */
export function reachOf(expression: Expression): Loan[] {
  const extended = (base: Expression, step: number): Loan[] =>
    reachOf(base).map((loan) => ({ ...loan, path: [...loan.path, step] }));
  const accessor = accessorOf(expression);
  if (accessor) return extended(accessor.base, INTERIOR);
  if (expression.kind === "field") return extended(expression.base, expression.index);
  if (expression.kind === "rebind" || expression.kind === "sequence") return reachOf(expression.value);
  return loansIn(originOf(expression) ?? UNTRACKED);
}

export function elementsReached(expression: Expression): Loan[] {
  return expression.kind === "variable" ? [] : reachOf(expression).filter(({ path }) => path.includes(INTERIOR));
}

function othersChanged(args: readonly PassedArgument[], index: number): Loan[] {
  return args.flatMap(({ value, convention }, i) => (i !== index && convention === "mutate" ? reachOf(value) : []));
}

/** Whether a change there may move the element, or write over it with an earlier copy. */
function holds(changed: Loan, element: Loan): boolean {
  return (
    changed.variable === element.variable &&
    startsWith(element.path.slice(0, element.path.lastIndexOf(INTERIOR)), changed.path)
  );
}

function changesContainerOf(args: readonly PassedArgument[], index: number): boolean {
  const changed = othersChanged(args, index);
  return (
    changed.length > 0 &&
    elementsReached(args[index].value).some((element) => changed.some((loan) => holds(loan, element)))
  );
}

function sharesContainer(args: readonly PassedArgument[], index: number): boolean {
  const outermost = elementsReached(args[index].value).map((loan) => ({
    ...loan,
    path: loan.path.slice(0, loan.path.indexOf(INTERIOR)),
  }));
  return othersChanged(args, index).some((changed) => outermost.some((container) => loansOverlap(container, changed)));
}

/** The places that a node itself changes, replaces or empties. */
export function placesChangedBy(node: Expression | Statement): Expression[] {
  if (node.kind === "assign") return [node.target];
  if (node.kind === "transfer") return [node.place];
  const passed = node.kind === "call" ? node.args : node.kind === "view" ? node.items : [];
  return passed.flatMap(({ value, convention }) => (convention === "mutate" ? value : []));
}

/** Whether evaluating the expression may change what one of these lies in. */
export function mayChange({ session, fn }: Context, expression: Expression, loans: readonly Loan[]): boolean {
  // What a reference points into is not known yet, and what a function is lent may have other names.
  const hasOtherNames = ({ variable }: Loan): boolean =>
    variable.isTopLevel || variable.owner !== fn || isBorrowed(variable) || isView(session, variable.type);
  const isThroughView = ({ variable, path }: Loan): boolean =>
    path.includes(INTERIOR) && isView(session, variable.type);
  const mayBeSame = (changed: Loan, loan: Loan): boolean =>
    loansOverlap(changed, loan) ||
    isThroughView(changed) ||
    isThroughView(loan) ||
    (changed.variable.type === loan.variable.type && hasOtherNames(changed) && hasOtherNames(loan));
  const isShared = loans.some((loan) => loan.variable.isTopLevel || loan.variable.owner !== fn || isThroughView(loan));
  return someNode(expression, (node) => {
    if (node.kind === "parameter" && node.term.flags & CLOSURE) return true;
    const callee = node.kind !== "call" ? undefined : node.callee.kind === "parameter" ? node.callee.term : UNBOUND;
    // A closure may have captured anything, and any function of the program may use a global.
    if (callee && (callee.kind !== "function" || callee.flags & CLOSURE || (isShared && callee.flags & USER)))
      return true;
    return placesChangedBy(node).some((place) =>
      reachOf(place).some((changed) => loans.some((loan) => mayBeSame(changed, loan))),
    );
  });
}

/**
 * Evaluates all of an argument but the steps that lead to its place, so that those can be taken later, or again.
 * What is evaluated goes `into` the statements.
 */
export function settled(
  context: Context,
  value: Expression,
  into: Statement[],
  convention: Convention = "mutate",
): Expression {
  const accessor = accessorOf(value);
  if (accessor && (convention === "mutate" || (convention !== "own" && isPlace(value)))) {
    const base = settled(context, accessor.base, into);
    const args = accessor.args.map((arg) =>
      isExpression(arg.value) ? { ...arg, value: heldValue(context, arg.value, into) } : arg,
    );
    return readThrough(context, { ...accessor, base, args });
  }
  if (value.kind === "parameter" || value.kind === "invalid") return value;
  if (value.kind === "view") {
    const items = value.items.map((item) => ({
      ...item,
      value:
        item.convention === "read"
          ? heldValue(context, item.value, into)
          : settled(context, item.value, into, item.convention),
    }));
    return { ...value, items };
  }
  if (convention === "own" || !(isPlace(value) || elementsReached(value).length > 0))
    return release(variableAt(hold(context, value, into), value.span));
  switch (value.kind) {
    case "field":
    case "element":
      return { ...value, base: settled(context, value.base, into) };
    case "rebind":
      return { ...value, value: settled(context, value.value, into) };
    case "sequence":
      into.push(...value.statements);
      return settled(context, value.value, into, convention);
    case "dereference": {
      const { pointer } = value;
      if (pointer.kind !== "call") return value;
      const args = pointer.args.map((arg) => ({
        ...arg,
        value:
          arg.convention === "read" || arg.convention === "own"
            ? heldValue(context, arg.value, into)
            : settled(context, arg.value, into),
      }));
      return { ...value, pointer: { ...pointer, args } };
    }
    default:
      return convention === "read" ? heldValue(context, value, into) : value;
  }
}

/** Plain bits are read now. Any other variable stays where it is. */
function heldValue(context: Context, value: Expression, into: Statement[]): Expression {
  if (value.kind === "parameter" || value.kind === "invalid") return value;
  const isPlain = isTrivial(context.session, value.type);
  const stays =
    isPlace(value) && !isPlain && (elementsReached(value).length === 0 || !can(context, value.type, "copy"));
  return stays ? evaluateOnce(context, value, into) : variableAt(hold(context, explicitCopy(value), into), value.span);
}

/** A copy of the element for the call to change, which is then assigned to whatever is in the element's place. */
export function assignedBack(context: Context, element: Expression): ExpressionOf<"writeBack"> {
  const before: Statement[] = [];
  const target = settled(context, element, before);
  const place = variableAt(hold(context, explicitCopy(target), before), element.span);
  return {
    kind: "writeBack",
    type: place.type,
    span: place.span,
    before,
    place,
    after: assignTo(context, target, release(place)),
  };
}
