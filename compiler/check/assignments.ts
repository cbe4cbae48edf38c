/** Assignments of every form. In a `def`, the first one to a name declares it. */

import { annotationWithoutVar, undeclaredVariable } from "../messages/names.ts";
import { invalidWalrusTarget } from "../messages/statements.ts";
import { makeVariable, type Scope } from "../model/declarations.ts";
import { type Expression, evaluate, isPlace, type Statement, sequence, variableAt } from "../model/typed-tree.ts";
import type * as ast from "../syntax/ast.ts";
import { type Access, hasSetter, setThrough } from "./accessors.ts";
import { checkAttribute, dynamicAttribute } from "./attributes.ts";
import { buildCall, methodSet } from "./calls.ts";
import { convert, LENIENT, materialize, planConversion, STRICT } from "./conversions.ts";
import { checkArguments, checkExpression, checkOperand, checkValue, toExpression } from "./expressions.ts";
import { lookup, visibleNames } from "./lookup.ts";
import { positional, type Value } from "./operand.ts";
import { ARITHMETIC_METHODS, applyArithmetic } from "./operators.ts";
import { chooseOverload } from "./overloads.ts";
import { checkValueType } from "./parameter-expressions.ts";
import { writable } from "./places.ts";
import { type Context, fail, report } from "./session.ts";
import { subscriptValue } from "./subscripts.ts";
import { hold, release } from "./temporaries.ts";
import { isTrivial } from "./types.ts";

import { declareVariable, initialValue, unpack } from "./variables.ts";

export function checkAssignment(context: Context, syntax: ast.StatementOf<"assign">): Statement[] {
  const { targets, value } = syntax;
  if (syntax.type) return checkAnnotatedAssignment(context, syntax, syntax.type);
  if (!value) return [];
  const [first] = targets;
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
    // No tuple is made, so a swap needs no more of its values than that they can be held.
    const held = value.items.map((item) => {
      const element = checkExpression(context, item);
      return element.kind === "parameter"
        ? element
        : release(variableAt(hold(context, element, statements), element.span));
    });
    return [...statements, ...first.items.flatMap((item, i) => assignToSyntax(context, item, held[i]))];
  }
  if (targets.length === 1) return assignToSyntax(context, first, checkValue(context, value));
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
  if (!context.body?.isDynamic) {
    report(context.session, annotationWithoutVar(span, name.text));
  }
  const scope = context.body?.functionScope ?? context.scope;
  if (!scope.names.has(name.text)) declareVariable(context, scope, name, type, { role: "var" }, true);
  return given ? assignToSyntax(context, target, given) : [];
}

function assignToSyntax(context: Context, target: ast.Expression, value: Value): Statement[] {
  const { span } = target;
  switch (target.kind) {
    case "name":
      return assignToName(context, target, value);
    case "tuple":
    case "list":
      return unpack(context, target, toExpression(context, value), (item, element) =>
        assignToSyntax(context, item, element),
      );
    case "subscript": {
      const base = checkExpression(context, target.base);
      const access: Access = { kind: "item", base, args: checkArguments(context, target.args), span };
      return hasSetter(context, access)
        ? assignThrough(context, access, value)
        : assignTo(context, subscriptValue(context, base, access.args, span), value);
    }
    case "attribute": {
      const base = checkOperand(context, target.base);
      const access = "type" in base ? dynamicAttribute(context, base, target.name, span, "__setattr__") : undefined;
      return access
        ? assignThrough(context, access, value)
        : assignTo(context, toExpression(context, checkAttribute(context, base, target.name, span)), value);
    }
    default:
      return assignTo(context, checkExpression(context, target), value);
  }
}

/** As in Python, the value is computed before the place that it goes to. */
function computeFirst(context: Context, value: Value, into: Statement[]): Value {
  if (
    value.kind === "functions" ||
    value.kind === "parameter" ||
    value.kind === "invalid" ||
    value.kind === "transfer" ||
    isPlace(value)
  )
    return value;
  return release(variableAt(hold(context, value, into), value.span));
}

function assignThrough(context: Context, access: Access, value: Value): Statement[] {
  const statements: Statement[] = [];
  const computed = computeFirst(context, value, statements);
  return [...statements, evaluate(setThrough(context, access, computed))];
}

export function assignTo(context: Context, target: Expression, given: Value): Statement[] {
  const { before, place, after } = writable(context, target, "assign");
  const statements: Statement[] = [];
  const converted = convert(context, given, target.type, { kind: "assignment" });
  const value = before.length === 0 ? converted : (computeFirst(context, converted, statements) as Expression);
  return [...statements, ...before, { kind: "assign", span: target.span, target: place, value }, ...after];
}

function assignToName(context: Context, target: ast.ExpressionOf<"name">, value: Value): Statement[] {
  const { session, body } = context;
  const name = { text: target.name, span: target.span };
  if (name.text === "_") return [evaluate(materialize(context, toExpression(context, value)))];
  if (isAssignedTo(context, name.text, value)) return assignTo(context, checkExpression(context, target), value);
  const initial = initialValue(context, value, undefined);
  if (!body?.isDynamic) {
    const variables = visibleNames(session, context.scope).filter((known) => lookupIsVariable(context, known));
    report(session, undeclaredVariable(name, variables));
  }
  const scope = body?.isDynamic ? body.functionScope : context.scope;
  if (scope.names.get(name.text)?.kind !== "variable") scope.names.delete(name.text);
  const declared = declareVariable(context, scope, name, initial.type, { role: "var" }, true);
  return [{ kind: "assign", span: name.span, target: variableAt(declared, name.span), value: initial }];
}

/** Whether `name = value` means what the name already refers to. Otherwise it declares a variable that hides that. */
function isAssignedTo(context: Context, name: string, value: Value): boolean {
  const { body, fn } = context;
  const entity = lookup(context.session, context.scope, name);
  const isOfThisBody = body?.functionScope.names.has(name) ?? false;
  if (entity?.kind === "alias")
    return !body?.isDynamic || isOfThisBody || !entity.scope.module.scopes.includes(entity.scope);
  if (entity?.kind !== "variable")
    return entity?.kind === "global" || entity?.kind === "parameter" || entity?.kind === "invalid";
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
  if (target.kind !== "name") return fail(context, invalidWalrusTarget(target.span));
  const statements = assignToName(context, target, checkValue(context, value));
  return { ...sequence(statements, checkExpression(context, target)), span };
}

/** `a += b` calls `__iadd__` if it can, and is otherwise `a = a + b` with `a` evaluated once. */
export function checkAugmentedAssignment(context: Context, syntax: ast.StatementOf<"augmentedAssign">): Statement[] {
  const { operator, span } = syntax;
  const { before, place, after } = writable(context, checkExpression(context, syntax.target), "mutate");
  const statements = [...before];
  const given = checkExpression(context, syntax.value);
  // Reading plain bits first keeps `x += x` from looking like one value passed twice.
  const value =
    given.kind === "variable" && isTrivial(context.session, given.type)
      ? { kind: "copy" as const, type: given.type, span: given.span, value: given }
      : given;
  // The target has been judged; as an unnamed place it will not be reported again.
  const reference = makeVariable(context.fn, "reference", "", place.span, place.type);
  statements.push({ kind: "bindPlace", span, variable: reference, place });
  const target = variableAt(reference, place.span);
  const set = methodSet(context, target, `__i${ARITHMETIC_METHODS[operator]}__`, span);
  for (const leniency of value.kind === "invalid" ? [] : [STRICT, LENIENT]) {
    const choice = chooseOverload(context, set, positional(value), leniency);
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
