/** Decides how a function reaches the variables of others, and records that in its findings. */

import { notCaptured } from "../../messages/references.ts";
import type { FunctionDecl, Scope } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import type { Parameter } from "../../model/signatures.ts";
import type { Expression, Statement } from "../../model/typed-tree.ts";
import { sequence, variableAt } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import { isGlobalTo, isMutable, makeVariable } from "../../model/variables.ts";
import type { Span } from "../../source/source-file.ts";
import type * as ast from "../../syntax/ast.ts";
import { onlyFunction } from "../calls/function-values.ts";
import { captureOf } from "../calls/places.ts";
import { explicitCopy } from "../calls/temporaries.ts";
import { checkTransfer } from "../calls/transfer.ts";
import { addFunction, makeFunction } from "../resolve/declare.ts";
import { lookup } from "../resolve/lookup.ts";
import type { Context } from "../session/context.ts";
import { rulesOf } from "../session/context.ts";
import { observeName } from "../session/observations.ts";
import { allParameters, bodyOf, signatureOf } from "../session/queries.ts";
import { report } from "../session/session.ts";
import { openFunction } from "../types/candidates.ts";
import { can } from "../types/lifecycle.ts";
import { verifyDecorators } from "./decorators.ts";

/** The variable that stands for `original` in this function: itself, or a closure's copy of it. */
export function reach(context: Context, original: Variable, span: Span): Variable {
  if (original.owner === context.fn || context.isParameter) return original;
  if (!isGlobalTo(original, context.fn)) return capture(context, original, span);
  if (!original.span.file.isLibrary) context.session.project.staticVariables.add(original);
  context.body?.findings.globals.add(original);
  return original;
}

function capture(context: Context, original: Variable, span: Span): Variable {
  const { fn, body } = context;
  if (original.owner === fn || !body?.enclosing) return original;
  const outer = capture(body.enclosing, original, span);
  const used =
    body.findings.captures.get(outer) ??
    (capturesByCopy(context, outer, span) ? copyFor(body.enclosing, outer) : outer);
  body.findings.captures.set(outer, used);
  return used;
}

/** A `@parameter` closure uses the variable itself. Any other does as its dialect and its capture list say. */
function capturesByCopy(context: Context, variable: Variable, span: Span): boolean {
  const { fn } = context;
  const { syntax } = fn;
  const isCopyable = can(context, variableAt(variable, span).type, "copy");
  if (findDecorator(syntax, "parameter") || (syntax?.signature.capturing && rulesOf(context).captures === "listed")) {
    const copied = findDecorator(syntax, "__copy_capture")?.args ?? [];
    return isCopyable && copied.some(({ value }) => value.kind === "name" && value.name === variable.name);
  }
  if (rulesOf(context).captures === "copies" && !syntax?.signature.captures) return isCopyable && !variable.isTopLevel;
  const mode = captureOf(fn, variable.name)?.mode;
  if (!mode && !variable.isTopLevel && syntax?.signature.keyword === "def")
    report(context.session, notCaptured(span, variable, fn));
  return mode === "var" || mode === "move";
}

function copyFor(enclosing: Context, variable: Variable): Variable {
  const { name, span } = variable;
  const isChangeable = isMutable(variable) || rulesOf(enclosing).captures === "listed";
  const keywordSpan = variable.role === "let" ? variable.keywordSpan : undefined;
  return makeVariable(enclosing.fn, isChangeable ? "var" : "let", name, span, variableAt(variable, span).type, {
    keywordSpan,
  });
}

/** Whoever uses a closure must hand its captures on. */
export function inheritCaptures(context: Context, closure: FunctionDecl): void {
  const captured = context.session.answers.bodies.peek(closure)?.findings.captures.values() ?? [];
  for (const variable of captured) {
    for (let user: Context | undefined = context; user?.body && user.fn !== variable.owner; user = user.body.enclosing)
      if (!user.body.findings.captures.has(variable)) user.body.findings.captures.set(variable, variable);
  }
}

/** Checks a nested function where it stands, and gives the statements that make the copies which it captures. */
export function checkClosure(
  context: Context,
  syntax: ast.StatementOf<"function">,
  scope: Scope | undefined,
): [FunctionDecl, Statement[]] {
  const { session, fn, body } = context;
  const enclosing = body ? [...allParameters(session, fn), ...body.loopParameters] : parametersInScope(context.scope);
  const decl = makeFunction(session, syntax, context.scope, body && fn, enclosing);
  verifyDecorators(context, syntax);
  for (const { name } of syntax.signature.captures ?? []) {
    const entity = name && lookup(session, context.scope, name.text);
    if (entity) observeName(session, name.span, entity);
  }
  body?.findings.closures.push(decl);
  signatureOf(session, decl);
  if (scope) addFunction(session, scope.names, decl);
  const captures = [...(bodyOf(session, decl, context)?.findings.captures ?? [])];
  const copies = captures.flatMap(([original, variable]): Statement[] => {
    if (original === variable) return [];
    const { span } = decl;
    const place = variableAt(original, span);
    const value =
      captureOf(decl, original.name)?.mode === "move" ? checkTransfer(context, place, span) : explicitCopy(place);
    return [{ kind: "declare", span, variable, value }];
  });
  return [decl, copies];
}

function parametersInScope(scope: Scope | undefined): Parameter[] {
  const own = [...(scope?.parent ? scope.names.values() : [])].flatMap((entity) =>
    entity.kind === "parameter" ? entity.parameter : [],
  );
  return scope ? [...parametersInScope(scope.parent), ...own] : [];
}

/** A lambda without a capture list reads what it uses. */
export function checkLambda(context: Context, { function: syntax, span }: ast.ExpressionOf<"lambda">): Expression {
  const captures = syntax.signature.captures ?? [{ mode: "imm", span }];
  const [decl, copies] = checkClosure(context, { ...syntax, signature: { ...syntax.signature, captures } }, undefined);
  return sequence(
    copies,
    onlyFunction(context, {
      kind: "functions",
      name: decl.name,
      span,
      candidates: [openFunction(context.session, decl)],
    }),
  );
}
