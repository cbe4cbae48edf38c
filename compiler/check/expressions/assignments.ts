/** Assignments of every form. Where the dialect allows, the first one to a name declares it. */

import { annotationWithoutVar, undeclaredVariable } from "../../messages/names.ts";
import { declaredByAssignment } from "../../messages/outdated.ts";
import { invalidWalrusTarget } from "../../messages/statements.ts";
import type { Scope } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { origin, UNTRACKED } from "../../model/origins.ts";
import { TRUE } from "../../model/term.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { evaluate, isPlace, sequence, someNode, variableAt } from "../../model/typed-tree.ts";
import { makeVariable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Accessor } from "../calls/accessors.ts";
import { setThrough } from "../calls/accessors.ts";
import { buildCall, methodSet } from "../calls/calls.ts";
import { convert, LENIENT, materialize, planConversion, STRICT } from "../calls/conversions.ts";
import { assignedBack, elementsReached, mayChange, settled } from "../calls/interference.ts";
import type { CallArgument, Value } from "../calls/operand.ts";
import { isExpression, positional } from "../calls/operand.ts";
import { chooseLeniently, chooseOverload } from "../calls/overloads.ts";
import { originOf } from "../calls/place-origins.ts";
import { assignTo, computeFirst, writable } from "../calls/places.ts";
import { evaluateOnce, explicitCopy, hold, release } from "../calls/temporaries.ts";
import { takenImplicitly } from "../calls/transfer.ts";
import { hasItem } from "../resolve/items.ts";
import { lookup, visibleNames } from "../resolve/lookup.ts";
import type { Context } from "../session/context.ts";
import { fail, rulesOf } from "../session/context.ts";
import { signatureOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { declOf } from "../types/candidates.ts";
import { isGeneric } from "../types/conformance.ts";
import { can, isTrivial } from "../types/lifecycle.ts";
import { methodsOf } from "../types/methods.ts";
import { checkAttribute, dynamicAttribute } from "./attributes.ts";
import { checkArguments, checkExpression, checkOperand, checkValue, toExpression } from "./expressions.ts";
import { checkName } from "./names.ts";
import { ARITHMETIC_METHODS, applyArithmetic } from "./operators.ts";
import { checkValueType } from "./parameter-expressions.ts";
import { isLoopItemInBrackets, subscriptValue } from "./subscripts.ts";
import { declarePattern, declareVariable, initialValue, literalAsList, unpack } from "./variables.ts";

export function checkAssignment(context: Context, syntax: ast.StatementOf<"assign">): Statement[] {
  const { targets, value } = syntax;
  if (syntax.type) return checkAnnotatedAssignment(context, syntax, syntax.type);
  if (!value) return [];
  const [first] = targets;
  if (context.body?.earlier?.lists?.includes(syntax))
    return assignToSyntax(context, first, literalAsList(context, first, value));
  // `_ = (a, b)` keeps several values alive. It makes no tuple, so they need not be copyable.
  if (
    targets.length === 1 &&
    first.kind === "name" &&
    first.name === "_" &&
    (value.kind === "tuple" || value.kind === "list")
  ) {
    return value.items.flatMap((item) => assignToName(context, first, checkValue(context, item)));
  }
  const statements: Statement[] = [];
  if (
    targets.length === 1 &&
    first.kind === "tuple" &&
    value.kind === "tuple" &&
    first.items.length === value.items.length
  ) {
    const stores = first.items.map((item) => prepareTarget(context, item, statements));
    // No tuple is made, so a swap needs no more of its values than that they can be held.
    const held = value.items.map((item) => {
      const element = checkValue(context, item);
      return element.kind === "parameter" || (element.kind === "pending" && !element.naturalType)
        ? element
        : release(variableAt(hold(context, toExpression(context, element), statements), element.span));
    });
    return [...statements, ...stores.flatMap((store, i) => store(held[i]))];
  }
  if (targets.length === 1) return assignToSyntax(context, first, checkValue(context, value));
  const last = targets[targets.length - 1];
  if (last.kind === "binding" && last.target.kind === "name") {
    // What stands to the left of a declaration gets the new variable.
    const declared = assignToSyntax(context, last, checkValue(context, value));
    return [...declared, ...checkAssignment(context, { ...syntax, targets: targets.slice(0, -1), value: last.target })];
  }
  const shared = checkExpression(context, value);
  const held = shared.kind === "parameter" ? shared : variableAt(hold(context, shared, statements), shared.span);
  return [...statements, ...targets.flatMap((target) => assignToSyntax(context, target, held))];
}

/** `x: Int = 1` declares, as Python would have it, in a `def`. */
function checkAnnotatedAssignment(
  context: Context,
  { targets: [target], value, span }: ast.StatementOf<"assign">,
  annotation: ast.Expression,
): Statement[] {
  const type = checkValueType(context, annotation);
  const given = value && initialValue(context, checkValue(context, value), type);
  if (target.kind !== "name") return given ? assignToSyntax(context, target, given) : [];
  const name = { text: target.name, span: target.span };
  if (!declaresByAssignment(context, name)) report(context.session, annotationWithoutVar(span, name.text));
  const scope = context.body?.functionScope ?? context.scope;
  if (!scope.names.has(name.text)) declareVariable(context, scope, name, type, { mode: "var" }, true);
  return given ? assignToSyntax(context, target, given) : [];
}

/** In later Mojo, the indices of each target are read before any is assigned, as in `i, a[i] = a[i], i`. */
function prepareTarget(context: Context, target: ast.Expression, before: Statement[]): (value: Value) => Statement[] {
  if (target.kind !== "subscript" || !hasItem(context, "origin"))
    return (value) => assignToSyntax(context, target, value);
  const args = checkArguments(context, target.args).map((arg) => {
    const { value } = arg;
    if (!isExpression(value) || value.kind === "parameter") return arg;
    const isIndex =
      isTrivial(context.session, value.type) || (isGeneric(value.type) && can(context, value.type, "copy"));
    return isIndex ? { ...arg, value: variableAt(hold(context, explicitCopy(value), before), value.span) } : arg;
  });
  return (value) => assignToItem(context, checkExpression(context, target.base), args, value, target.span);
}

/** Such a target changes no variable, so it can take the parts of a value where they lie. */
function declaresAll(target: ast.Expression): boolean {
  return target.kind === "tuple" || target.kind === "list"
    ? target.items.every(declaresAll)
    : target.kind === "binding";
}

function assignToSyntax(context: Context, target: ast.Expression, value: Value): Statement[] {
  const { span } = target;
  switch (target.kind) {
    case "name":
      return assignToName(context, target, value);
    case "binding":
      return declarePattern(context, target, initialValue(context, value, undefined), { mode: target.mode });
    case "tuple":
    case "list":
      return unpack(context, target, toExpression(context, value), declaresAll(target), (item, element) =>
        assignToSyntax(context, item, element),
      );
    case "subscript": {
      const base = checkExpression(context, target.base);
      return isLoopItemInBrackets(context, base, target)
        ? assignTo(context, { ...base, span }, value)
        : assignToItem(context, base, checkArguments(context, target.args), value, span);
    }
    case "attribute": {
      const base = checkOperand(context, target.base);
      const accessor = "type" in base ? dynamicAttribute(context, base, target.name, span, "__setattr__") : undefined;
      return accessor
        ? assignThrough(context, accessor, value)
        : assignTo(context, toExpression(context, checkAttribute(context, base, target.name, span)), value);
    }
    default: {
      // A call that gives the place may raise, and the value must then still be where it was.
      const before: Statement[] = [];
      const place = checkExpression(context, target);
      const isFirst =
        value.kind === "transfer" &&
        place.kind === "dereference" &&
        place.mode === "live" &&
        hasItem(context, "origin");
      const held = isFirst ? evaluateOnce(context, place, before) : place;
      return [...before, ...assignTo(context, held, value)];
    }
  }
}

function assignToItem(
  context: Context,
  base: Expression,
  written: readonly CallArgument[],
  value: Value,
  span: Span,
): Statement[] {
  const statements: Statement[] = [];
  const goesFirst =
    rulesOf(context).assignmentOrder === "targetFirst" &&
    isExpression(value) &&
    someNode(value, ({ kind }) => kind === "call");
  const args = written.map((arg) =>
    goesFirst && isExpression(arg.value) && !isPlace(arg.value)
      ? { ...arg, value: evaluateOnce(context, arg.value, statements) }
      : arg,
  );
  const accessor: Accessor = {
    kind: "item",
    base,
    args: args.map((arg) => (isExpression(arg.value) ? { ...arg, value: release(arg.value) } : arg)),
    span,
  };
  const setter = methodSet(context, base, "__setitem__", span);
  // A setter that does not fit leaves the assignment to a getter that gives a place.
  const isForGetter = (): boolean =>
    chooseLeniently(context, setter, [...args, { value, position: "last" }]).kind === "none" &&
    methodsOf(context, base.type, "__getitem__").some(({ head }) => signatureOf(context.session, head).resultOrigin);
  if (setter.candidates.length > 0 && !isItem(base.type, "reference") && !(hasItem(context, "origin") && isForGetter()))
    return [...statements, ...assignThrough(context, accessor, value)];
  return [...statements, ...assignTo(context, subscriptValue(context, base, args, span), value)];
}

/** Warns where the dialect has dropped that. */
function declaresByAssignment(context: Context, name: ast.Identifier): boolean {
  const { body, scope } = context;
  const rule = rulesOf(context).declarationByAssignment;
  if (rule === "outdated" && !body?.isDynamic)
    report(context.session, declaredByAssignment(name, scope === body?.functionScope));
  return rule !== "dynamicFunctions" || (body?.isDynamic ?? false);
}

function assignThrough(context: Context, accessor: Accessor, value: Value): Statement[] {
  const statements: Statement[] = [];
  const computed = computeFirst(context, value, statements);
  return [...statements, evaluate(setThrough(context, accessor, computed))];
}

function assignToName(context: Context, target: ast.ExpressionOf<"name">, value: Value): Statement[] {
  const { session, body } = context;
  const name = { text: target.name, span: target.span };
  if (name.text === "_") {
    const discarded = materialize(context, toExpression(context, value));
    // In today's Mojo, discarding is a use and no more, with or without `^`.
    return [
      evaluate(
        discarded.kind === "transfer" && hasItem(context, "deinitable") && discarded.place.kind !== "dereference"
          ? discarded.place
          : discarded,
      ),
    ];
  }
  if (isAssignedTo(context, name.text, value)) return assignTo(context, placeNamed(context, target), value);
  const initial = takenImplicitly(context, initialValue(context, value, undefined));
  const isAllowed = declaresByAssignment(context, name);
  if (!isAllowed) {
    const variables = visibleNames(session, context.scope).filter((known) => lookupIsVariable(context, known));
    report(session, undeclaredVariable(name, variables));
  }
  const scope = isAllowed && body ? body.functionScope : context.scope;
  if (scope.names.get(name.text)?.kind !== "variable") scope.names.delete(name.text);
  const declared = declareVariable(context, scope, name, initial.type, { mode: "var" }, true);
  return [{ kind: "assign", span: name.span, target: variableAt(declared, name.span), value: initial }];
}

/** A variable whose type holds a literal reads as that literal, but is still a place. */
function placeNamed(context: Context, target: ast.ExpressionOf<"name">): Expression {
  const value = checkExpression(context, target);
  return value.kind === "parameter" && lookupIsVariable(context, target.name)
    ? toExpression(context, checkName(context, target.name, target.span))
    : value;
}

/** Whether `name = value` means what the name already refers to. Otherwise it declares a variable that hides that. */
function isAssignedTo(context: Context, name: string, value: Value): boolean {
  const { body, fn } = context;
  const entity = lookup(context.session, context.scope, name);
  const isOfThisBody = body?.functionScope.names.has(name) ?? false;
  const mayHide = body?.isDynamic || rulesOf(context).declarationByAssignment !== "dynamicFunctions";
  const isOfStruct = fn.parent?.kind === "struct" && fn.parent.innerScope.names.get(name) === entity;
  if (entity?.kind === "parameter" && isOfStruct)
    return rulesOf(context).declarationByAssignment === "dynamicFunctions";
  if (entity?.kind === "alias") return !mayHide || isOfThisBody || !entity.scope.module.scopes.includes(entity.scope);
  if (entity?.kind !== "variable")
    return (
      entity?.kind === "global" ||
      entity?.kind === "parameter" ||
      entity?.kind === "constant" ||
      entity?.kind === "invalid"
    );
  const { variable } = entity;
  if (!variable.isTopLevel || isOfThisBody || !body?.isDynamic) return true;
  // A later cell may reuse a name for something else. As in Python, a `def` changes a script's variable only if
  // that was declared for it.
  const isChangeable = variable.role === "var" && (variable.owner === fn || variable.keywordSpan !== undefined);
  return (
    isChangeable &&
    planConversion(context, value, variable.type, { constructs: value.kind === "parameter", rebinds: false }) !==
      undefined
  );
}

function lookupIsVariable(context: Context, name: string): boolean {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const kind = scope.names.get(name)?.kind;
    if (kind) return kind === "variable" || kind === "global";
  }
  return false;
}

export function checkWalrus(context: Context, { target, value, span }: ast.ExpressionOf<"walrus">): Expression {
  if (target.kind === "binding")
    return {
      ...sequence(assignToSyntax(context, target, checkValue(context, value)), checkExpression(context, target.target)),
      span,
    };
  if (target.kind !== "name") {
    if (!hasItem(context, "origin")) return fail(context, invalidWalrusTarget(target.span));
    const before: Statement[] = [];
    const place = settled(context, checkExpression(context, target), before);
    return { ...sequence([...before, ...assignTo(context, place, checkValue(context, value))], place), span };
  }
  const statements = assignToName(context, target, checkValue(context, value));
  return { ...sequence(statements, checkExpression(context, target)), span };
}

/** `a += b` calls `__iadd__` if it can, and is otherwise `a = a + b` with `a` evaluated once. */
export function checkAugmentedAssignment(context: Context, syntax: ast.StatementOf<"augmentedAssign">): Statement[] {
  const { operator, span } = syntax;
  const statements: Statement[] = [];
  let written = checkExpression(context, syntax.target);
  const operand = checkValue(context, syntax.value);
  let value = operand.kind === "pending" ? operand : toExpression(context, operand);
  // Reading plain bits first keeps `x += x` from looking like one value passed twice.
  if (value.kind === "variable" && isTrivial(context.session, value.type)) value = explicitCopy(value);
  const elements = elementsReached(written);
  const isAtRisk = elements.length > 0 && isExpression(value) && mayChange(context, value, elements);
  const isReadFirst = isAtRisk && isTrivial(context.session, written.type);
  if (isAtRisk && !isReadFirst && isExpression(value)) {
    written = settled(context, written, statements);
    value = settled(context, value, statements, "read");
  }
  const { before, place, after } = isReadFirst ? assignedBack(context, written) : writable(context, written, "mutate");
  // The target has been judged; as an unnamed place it will not be reported again.
  const alias = makeVariable(context.fn, "place", "", place.span, place.type, {
    origin: origin(TRUE, [originOf(place) ?? UNTRACKED]),
  });
  statements.push(...before, { kind: "bindPlace", span, variable: alias, place });
  const target = variableAt(alias, place.span);
  const set = methodSet(context, target, `__i${ARITHMETIC_METHODS[operator]}__`, span);
  for (const leniency of value.kind === "invalid" ? [] : [STRICT, LENIENT]) {
    const choice = chooseOverload(context, set, positional(value), leniency);
    // Numbers have these methods only for calls by name: assigning the result is less code.
    if (choice.kind === "match" && findDecorator(declOf(choice.candidate)?.syntax, "__fallback")) break;
    if (choice.kind === "match") return [...statements, evaluate(buildCall(context, set, choice, span)), ...after];
  }
  const result = convert(
    context,
    applyArithmetic(context, operator, target, value, span, syntax.operatorSpan),
    target.type,
    { kind: "update", operator },
  );
  return [...statements, { kind: "assign", span, target, value: result }, ...after];
}
