/** Checks the body of a function, once, with its parameters symbolic. */
import {
  type FunctionDecl,
  makeScope,
  makeVariable,
  passingConvention,
  type Scope,
  type Variable,
} from "../model/declarations.ts";
import { isRaw, NONE_TYPE } from "../model/term.ts";
import type { Statement, TypedBody } from "../model/typed-tree.ts";
import type * as ast from "../syntax/ast.ts";
import { convert } from "./conversions.ts";
import { noneLiteral } from "./literals.ts";
import { isKnownType, knownType } from "./lookup.ts";
import { observe, observeName, type Session } from "./session.ts";
import { initializesSelf, signatureOf } from "./signatures.ts";
import { checkStatements, type InBody } from "./statements.ts";

/** Undefined while that same body is being checked, as when a type in it needs the function's result. */
export function bodyOf(session: Session, decl: FunctionDecl): TypedBody | undefined {
  const known = session.bodies.get(decl);
  if (known || !decl.syntax) return known === "checking" ? undefined : known;
  session.bodies.set(decl, "checking");
  const body = checkBody(session, decl, decl.syntax);
  session.bodies.set(decl, body);
  return body;
}

function checkBody(session: Session, decl: FunctionDecl, syntax: ast.StatementOf<"function">): TypedBody {
  const signature = signatureOf(session, decl);
  const scope = makeScope(decl.scope.module, decl.parameterScope);
  const declare = (variable: Variable): Variable => {
    scope.names.set(variable.name, { kind: "variable", variable });
    observeName(session, variable.span, { kind: "variable", variable }, variable.type);
    return variable;
  };
  const formals = syntax.signature.args;
  const selfName = initializesSelf(decl) ? (formals[0]?.name ?? { text: "self", span: decl.span }) : undefined;
  const self =
    selfName &&
    declare(makeVariable(decl, "result", selfName.text, selfName.span, signature.result, { startsEmpty: true }));
  const args = signature.args.map((arg, i) => {
    const formal = formals[i + Number(self !== undefined)];
    const keywordSpan = formal && !formal.convention && !arg.variadic ? formal.span : undefined;
    // The list is read-only, but what it refers to is not.
    const role = arg.variadic && isKnownType(arg.type, "VariadicListMem") ? "owned" : passingConvention(arg);
    return declare(makeVariable(decl, role, arg.name, arg.span, arg.type, { keywordSpan }));
  });
  observeName(session, decl.span, decl);

  const { isDynamic } = syntax.signature;
  const canRaise = isDynamic || syntax.signature.raises;
  // In an `fn` a local may shadow an argument, which is how it gets a mutable copy under the same name.
  const context = bodyContext(session, decl, makeScope(scope.module, scope), {
    isDynamic,
    resultType: signature.result,
    self,
    canRaise,
  });
  observe(session, { kind: "scope", span: syntax.span, scope: context.scope });
  const statements = checkStatements(context, syntax.body);

  const end = { ...syntax.span, start: syntax.span.end };
  const returnsNone = isRaw(signature.result, "none") || (isDynamic && isKnownType(signature.result, "object"));
  let implicitReturn: Statement | undefined;
  if (self) implicitReturn = { kind: "return", span: decl.span, value: undefined };
  else if (returnsNone)
    implicitReturn = { kind: "return", span: decl.span, value: convert(context, noneLiteral(end), signature.result) };
  return {
    decl,
    args,
    self,
    canRaise,
    resultType: signature.result,
    errorType: knownType(session, "Error"),
    statements,
    implicitReturn,
  };
}

function bodyContext(
  session: Session,
  fn: FunctionDecl,
  scope: Scope,
  body: Pick<InBody["body"], "isDynamic" | "resultType" | "self" | "canRaise">,
): InBody {
  return {
    session,
    scope,
    fn,
    isParameter: false,
    body: { ...body, functionScope: scope, inLoop: false, caught: undefined, guards: [] },
  };
}

/** Top-level code is the body of a function that takes nothing and may raise. */
export function defineImplicitFunction(
  session: Session,
  decl: FunctionDecl,
  check: (contextIn: (scope: Scope) => InBody) => Statement[],
): void {
  decl.signature = { parameters: [], resultParameters: [], args: [], result: NONE_TYPE, raises: true, closure: "thin" };
  session.bodies.set(decl, "checking");
  const statements = check((scope) =>
    bodyContext(session, decl, scope, { isDynamic: true, resultType: NONE_TYPE, self: undefined, canRaise: true }),
  );
  const implicitReturn: Statement = { kind: "return", span: decl.span, value: noneLiteral(decl.span) };
  session.bodies.set(decl, {
    decl,
    args: [],
    self: undefined,
    canRaise: true,
    resultType: NONE_TYPE,
    errorType: knownType(session, "Error"),
    statements,
    implicitReturn,
  });
}
