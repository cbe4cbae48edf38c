/** Checks a statement by its kind. */

import { aliasWithoutValue, nestedTypeDeclaration } from "../messages/declarations.ts";
import { closureOutlivesCaptures } from "../messages/ownership.ts";
import { wrongParamReturnCount } from "../messages/parameters.ts";
import { outsideLoop, returnOutsideFunction } from "../messages/statements.ts";
import { initializerReturnsValue } from "../messages/structs.ts";
import { findDecorator, makeScope } from "../model/declarations.ts";
import { isRaw } from "../model/term.ts";
import { evaluate, type Statement, variableAt } from "../model/typed-tree.ts";
import { joinSpans } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAssignment, checkAugmentedAssignment } from "./assignments.ts";
import { bodyOf } from "./bodies.ts";
import { checkFor, checkIf, checkWhile } from "./control-flow.ts";
import { convert, materialize } from "./conversions.ts";
import { addFunction, addName, declareImports, declareInvalid, makeAlias, makeFunction } from "./declare.ts";
import { verifyDecorators } from "./decorators.ts";
import { checkRaise, checkTry, checkWith } from "./error-handling.ts";
import { checkExpression, checkValue } from "./expressions.ts";
import { noneLiteral } from "./literals.ts";
import { resolveImport } from "./lookup.ts";
import { aliasValue, checkParameter, parameterContext } from "./parameter-expressions.ts";
import { type BodyContext, type Context, observe, report } from "./session.ts";
import { signatureOf } from "./signatures.ts";
import { checkDeclaration } from "./variables.ts";

export type InBody = Context & { readonly body: BodyContext };

export function withBody(context: InBody, changes: Partial<BodyContext>): InBody {
  return { ...context, body: { ...context.body, ...changes } };
}

export function nested(context: InBody, statements: readonly ast.Statement[]): InBody {
  const scope = makeScope(context.scope.module, context.scope);
  const last = statements.at(-1);
  if (last && context.session.project.observations)
    observe(context.session, { kind: "scope", span: joinSpans(statements[0].span, last.span), scope });
  return { ...context, scope };
}

export function checkBlock(context: InBody, statements: readonly ast.Statement[]): Statement[] {
  return checkStatements(nested(context, statements), statements);
}

export function checkStatements(context: InBody, statements: readonly ast.Statement[]): Statement[] {
  return statements.flatMap((statement) => checkStatement(context, statement));
}

export function checkStatement(context: InBody, syntax: ast.Statement): Statement[] {
  const { session, scope } = context;
  const { span } = syntax;
  switch (syntax.kind) {
    case "pass":
      return [];
    case "invalid":
      declareInvalid(scope.names, syntax);
      return [];
    case "expression":
      if (syntax.value.kind === "ellipsis" || syntax.value.kind === "string") return [];
      return [evaluate(materialize(context, checkExpression(context, syntax.value)))];
    case "variable":
      return checkDeclaration(context, syntax);
    case "assign":
      return checkAssignment(context, syntax);
    case "augmentedAssign":
      return checkAugmentedAssignment(context, syntax);
    case "alias": {
      const alias = makeAlias(syntax, scope);
      if (syntax.value) aliasValue(session, alias, span, parameterContext(context));
      else if (!syntax.type) report(session, aliasWithoutValue(span, alias.name));
      addName(session, scope.names, syntax.name, alias);
      return [];
    }
    case "break":
    case "continue":
      if (context.body.inLoop) return [{ kind: syntax.kind, span }];
      report(session, outsideLoop(span, syntax.kind));
      return [];
    case "return":
      return checkReturn(context, syntax);
    case "parameterReturn":
      return checkParameterReturn(context, syntax);
    case "raise":
      return checkRaise(context, syntax);
    case "if":
      return checkIf(context, syntax);
    case "while":
      return checkWhile(context, syntax);
    case "for":
      return checkFor(context, syntax);
    case "try":
      return checkTry(context, syntax);
    case "with":
      return checkWith(context, syntax);
    case "import":
    case "importFrom":
      for (const entry of declareImports(scope, syntax)) if (!span.file.isLibrary) resolveImport(session, scope, entry);
      return [];
    case "function":
      return checkNestedFunction(context, syntax);
    case "struct":
    case "trait":
      report(session, nestedTypeDeclaration(syntax.name.span, syntax.kind));
      scope.names.set(syntax.name.text, { kind: "invalid" });
      return [];
  }
}

function checkReturn(context: InBody, { value, span }: ast.StatementOf<"return">): Statement[] {
  const { session, fn, body } = context;
  if (!fn.syntax) {
    report(session, returnOutsideFunction(span));
    return [];
  }
  const given = value ? checkValue(context, value) : noneLiteral(span);
  const returned = given.kind === "parameter" && given.term.kind === "function" ? given.term.head : undefined;
  if (returned?.parent === fn && returned.capturesVariables && findDecorator(returned.syntax, "parameter")) {
    report(session, closureOutlivesCaptures(given.span, returned, fn));
  }
  if (!body.self) {
    return [
      {
        kind: "return",
        span,
        value: convert(context, given, body.resultType, { kind: "result", fn }),
      },
    ];
  }
  const isNone = given.kind !== "functions" && (isRaw(given.type, "none") || given.kind === "invalid");
  if (!isNone) report(session, initializerReturnsValue(given.span, fn));
  return [...(isNone ? [evaluate(given)] : []), { kind: "return", span, value: undefined }];
}

function checkParameterReturn(context: InBody, { values, span }: ast.StatementOf<"parameterReturn">): Statement[] {
  const declared = signatureOf(context.session, context.fn).resultParameters;
  if (declared.length === values.length) {
    return [
      {
        kind: "parameterReturn",
        span,
        values: values.map((value, i) => checkParameter(context, value, declared[i].type)),
      },
    ];
  }
  report(context.session, wrongParamReturnCount(span, context.fn, declared.length, values.length));
  return [];
}

/** Its body is checked here and now, while the enclosing scopes hold what it can see. */
function checkNestedFunction(context: InBody, syntax: ast.StatementOf<"function">): Statement[] {
  const { session, scope, fn } = context;
  const decl = makeFunction(syntax, scope, fn);
  verifyDecorators(session, syntax);
  fn.closures.push(decl);
  signatureOf(session, decl);
  addFunction(session, scope.names, decl);
  bodyOf(session, decl);
  return [...decl.capturedCopies].map(([original, variable]) => ({
    kind: "declare",
    span: decl.span,
    variable,
    value: variableAt(original, decl.span),
  }));
}
